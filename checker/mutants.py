"""Tests the checker's tests: each small change to the checker should fail one of them.

    python3 checker/mutants.py [PATTERN]

It copies the workspace to target/mutants, and there wraps each mutated expression in a `match` on
the variable MUTANT, so that one build holds every mutant. It prints a line for each mutant whose
description matches the pattern. Constants, patterns and types are not mutated.
"""

import json
import os
import re
import shutil
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

ROOT = Path(__file__).resolve().parent.parent
COPY = ROOT / "target" / "mutants"
SECONDS, KILOBYTES = 15, 2 << 20

# The tests that face the mutants of a file, by the first pattern that its path matches. Each is a
# target and a filter. The quickest to fail come first.
FROZEN, RANKS, JOINS = (("rules", part) for part in ("frozen::", "ranks::", "joins::"))
LOGARITHMS = [("logarithms", "each_kept"), ("logarithms", ""), JOINS]
TESTS = {
    r"descent/": [
        ("descent", "kept::"),
        ("descent", ""),
        ("logarithms", "joints::"),
        FROZEN,
        RANKS,
    ],
    r"pairing/": [("pairing", "kept::"), ("pairing", ""), ("rules", "edits::pairing")],
    r"s_integral/": [
        ("rules", "edits::s_integral"),
        *(("s_integral", part) for part in ("top::", "limits::", "forgeries::", "logarithm::")),
    ],
    r"equations/|polynomial\.rs": [
        ("equations", "bounds::"),
        ("rules", "edits::equations"),
        *(("equations", part) for part in ("conditions::", "forged::", "limits::", "examples::")),
        *(("rules", part) for part in ("families::", "systems::", "edits::solutions")),
        ("checker", "arithmetic::"),
    ],
    r"family": [
        *(
            ("rules", part)
            for part in ("members::", "families::", "frozen_family", "edits::family")
        ),
        *(("family", part) for part in ("rejections::", "questions::", "tables::")),
    ],
    r"solutions/|theorem/": [
        FROZEN,
        *(
            ("rules", part)
            for part in ("typed::", "systems::", "edits::solutions", "edits::family")
        ),
        ("checker", ""),
        ("logarithms", "joints::"),
    ],
    r"report/|command/": [
        *(("checker", part) for part in ("command::", "tally::")),
        FROZEN,
        *(("family", part) for part in ("rejections::", "questions::")),
    ],
    r"proof/(steps|rule|table|discharge)": [
        JOINS,
        FROZEN,
        ("rules", "premises::"),
        ("checker", ""),
    ],
    r"basis/|logarithms/|ball\.rs|interval\.rs|curve/(finite|saturation)": LOGARITHMS,
    r"matrix\.rs": [*LOGARITHMS, ("descent", "")],
    r"list/|released/|lib\.rs": [("checker", "document::"), *LOGARITHMS, ("checker", "")],
    r"": [("checker", ""), *LOGARITHMS, FROZEN, RANKS],
}
SELECTIONS = sorted({selection for selections in TESTS.values() for selection in selections})

OPERATORS = {
    "+": ["-"],
    "-": ["+"],
    "*": ["+"],
    "/": ["*"],
    "%": ["/"],
    "<<": [">>"],
    ">>": ["<<"],
    "&": ["|"],
    "|": ["&"],
    "^": ["&"],
    "==": ["!="],
    "!=": ["=="],
    "<": ["<=", ">"],
    ">": [">=", "<"],
    "<=": ["<", ">"],
    ">=": [">", "<"],
    "&&": ["||"],
    "||": ["&&"],
    "+=": ["-="],
    "-=": ["+="],
    "*=": ["+="],
    "/=": ["*="],
    "&=": ["|="],
    "<<=": [">>="],
    ">>=": ["<<="],
}

# Each name is exchanged for its partner: the other rounding, the other bound, the other quantifier.
METHODS = [
    ("min", "max"),
    ("all", "any"),
    ("is_some", "is_none"),
    ("ceiling_sqrt", "floor_sqrt"),
    ("ceiling_log_base_2", "floor_log_base_2"),
    ("true", "false"),
]
NAMES = [
    ("low", "high"),
    ("least", "most"),
    ("below", "above"),
    ("short", "long"),
    ("least", "area"),
]

# Other changes, as a pattern and its replacement.
REWRITES = [
    (r"\.div_ceil\b", ".div_euclid"),
    (r"\.div_euclid\b", ".wrapping_div"),
    (r"\.div_mod\b", ".ceiling_div_mod"),
    (r"&(self|other)\.radius\b(?! *[,)])", "&Natural::from(0u32)"),
    (r"\.ceiling\(\)", ".floor()"),
    (r"\.(widened|shifted)\(((?:[^()]|\([^()]*\))*)\)", ""),
    (r"(?<![\w)\]])!(?=[\w(])", ""),
    (r"(?<![\w)\]])-(?=[\w(&])", ""),
]

PRELUDE = """
#[allow(unused_imports)]
use malachite::base::num::arithmetic::traits::{
    CeilingDivMod as _, CeilingLogBase2 as _, CeilingSqrt as _, Floor as _, FloorLogBase2 as _,
    FloorSqrt as _,
};
"""
SWITCH = """
pub fn mutant() -> usize {
    static ID: std::sync::LazyLock<usize> =
        std::sync::LazyLock::new(|| std::env::var("MUTANT").map_or(0, |id| id.parse().unwrap()));
    *ID
}
"""

FUNCTION = re.compile(r"^( *)(?:pub\S* )?fn .*?\{\n(.*?)^\1\}", re.M | re.S)
OPAQUE = re.compile(r'//.*|r#".*?"#|"(?:[^"\\]|\\[\s\S])*"|\'\\?.\'|::<[\w<>, ]*>|#\[.*\]')
# What stands before an expression, and what after it, at its own depth of brackets.
BEFORE = re.compile(r"(?:[(\[{,;]|=>|\s=\s|\w:\s|\S\||\}\n|\b(?:if|while|in|return|match)\s)\Z")
AFTER = re.compile(r"[,;]| =>| else \{ (?:return|continue)")
HEADS = ("if", "while", "in", "match")


@dataclass(frozen=True)
class Mutant:
    """The expression at start..end of a file becomes this text."""

    file: str
    start: int
    end: int
    text: str
    description: str


def expression(code: str, start: int, end: int) -> tuple[int, int]:
    """The smallest whole expression around a piece of code."""
    depth = 0
    while depth > 0 or not (before := BEFORE.search(code, max(start - 8, 0), start)):
        depth += (code[start - 1] in ")]}") - (code[start - 1] in "([{")
        start -= 1
    closers = ")]}{" if before[0].strip() in HEADS else ")]}"
    depth = 0
    while depth > 0 or not (AFTER.match(code, end) or code[end] in closers):
        depth += (code[end] in "([{") - (code[end] in ")]}")
        end += 1
    piece = code[start:end]
    return end - len(piece.lstrip()), start + len(piece.rstrip())


def changes(code: str, start: int, end: int) -> Iterator[tuple[int, int, str]]:
    """Each piece of a function's body that can be changed, with its new text."""

    def found(pattern: str) -> Iterator[re.Match[str]]:
        return re.compile(pattern).finditer(code, start, end)

    for match in found(r"(?<=\s)[-+*/%<>&|^=!]+(?=\s)"):
        yield from ((*match.span(), new) for new in OPERATORS.get(match[0], []))
    for old, new in [pair[::step] for pair in METHODS + NAMES for step in (1, -1)]:
        if new in code[start:end] or (old, new) not in NAMES and (new, old) not in NAMES:
            yield from ((*match.span(), new) for match in found(rf"\b{old}\b"))
    for pattern, new in REWRITES:
        yield from ((*match.span(), new) for match in found(pattern))
    # A number is lowered, which shrinks an error term or exchanges the ends of an interval.
    for match in found(r"(?<![\w])(?<!\w\.)(?<![)\]]\.)\d+(?=u32|u64|\b)"):
        yield *match.span(), str(abs(int(match[0]) - 1))
    # The bounds of an interval change places.
    for match in found(r"\[([\w &+.()-]+), ([\w &+.()-]+)\](?=\.map|\)\);)"):
        yield *match.span(), f"[{match[2]}, {match[1]}]"
    # A range loses its last member.
    for match in found(r"\.\.=([\w.]+(?:\(\))?)"):
        yield *match.span(), f"..={match[1]} - 1"
    # A term of a sum, one side of a condition, or a whole check is dropped.
    term = r"&?[\w.:]+(?:\((?:[^()]|\([^()]*\))*\))?"
    for match in found(rf" (\+|-|&&) ({term})(?=[,;)\n]| [-+] | &&)"):
        if match[2][0] == "&":
            # Without a borrowed term the sum may have another type, so it is taken back instead.
            yield *match.span(), f"{match[0]} {OPERATORS[match[1]][0]} {match[2]}"
        elif not (match[1] == "&&" and code[match.end() + 1] in "+-"):
            yield *match.span(), ""
    for match in found(r"ensure!\("):
        yield match.end(), match.end(), "true || "


def listed(file: str, source: str) -> Iterator[Mutant]:
    code = OPAQUE.sub(lambda match: (" " if match[0][0] in "/#" else "_") * len(match[0]), source)
    # The amounts of work can only reject, and the words of a rejection change no verdict.
    meter = r"work::(?:spend|record)\((?:[^;()]|\((?:[^;()]|\((?:[^;()]|\([^;()]*\))*\))*\))*\)"
    code = re.sub(meter, lambda match: "_" * len(match[0]), code)
    for function in FUNCTION.finditer(code):
        for first, last, new in changes(code, *function.span(2)):
            start, end = expression(code, first, last)
            # A lone name may be a binding, and a lone number a length or a pattern.
            is_name = code[start:end].isidentifier() and not new.startswith(("true", "false"))
            is_pattern = (
                "=>" in code[end : code.find("\n", end)] and code[start - 3 : start] != "if "
            )
            is_length = code[start - 2 : start] == "; " and code[end] == "]"
            if (
                is_name
                or is_pattern
                or is_length
                or re.match(r"(let|for|const)\b", code[start:end])
            ):
                continue
            line, column = source.count("\n", 0, first) + 1, first - source.rfind("\n", 0, first)
            description = f"{file}:{line}:{column}: `{source[first:last].strip()}` to `{new}`"
            text = source[start:first] + new + source[last:end]
            yield Mutant(file, start, end, text, description)


def rewritten(
    source: str, mutants: dict[int, Mutant]
) -> tuple[bytes, list[tuple[range, set[int]]]]:
    """The source with its switches, and the mutants that each range of its bytes belongs to."""
    places: dict[tuple[int, int], set[int]] = defaultdict(set)
    for number, mutant in mutants.items():
        places[mutant.start, mutant.end].add(number)
    out, owners = bytearray(), []
    waiting = sorted(places, key=lambda place: (-place[0], place[1]))

    def copy(done: int, limit: int) -> None:
        while waiting and waiting[-1][0] < limit:
            start, end = waiting.pop()
            if start < done or end > limit:
                continue
            out.extend(source[done:start].encode())
            opening = len(out)
            # The original comes first, so that it sets the type of the arms.
            others = " | ".join(map(str, sorted(places[start, end])))
            out.extend(f"(match crate::mutant() {{ id_ if !matches!(id_, {others}) => ".encode())
            copy(start, end)
            out.extend(b",")
            for number in sorted(places[start, end]):
                arm = f" {number} => {mutants[number].text},".encode()
                owners.append((range(len(out), len(out) + len(arm)), {number}))
                out.extend(arm)
            out.extend(b" _ => unreachable!() })")
            owners.append((range(opening, len(out)), places[start, end]))
            done = end
        out.extend(source[done:limit].encode())

    copy(0, len(source))
    return bytes(out), owners


def build(sources: dict[str, str], mutants: dict[int, Mutant]) -> dict[str, str]:
    """Drops the mutants that do not compile, and gives the binary of each test target."""
    while True:
        owners = {}
        for file, source in sources.items():
            own = {number: mutant for number, mutant in mutants.items() if mutant.file == file}
            text, owners[file] = rewritten(source, own)
            ending = PRELUDE + SWITCH * file.endswith("lib.rs")
            (COPY / file).write_bytes(text + ending.encode())
        # The tests are built only once the checker compiles.
        targets = [f"--test={target}" for target, _ in SELECTIONS]
        for selection in (["--bin=ecint-check"], targets):
            command = ["cargo", "build", "--workspace", "--message-format=json", *selection]
            result = subprocess.run(command, cwd=COPY, capture_output=True, text=True, check=False)
            if result.returncode != 0:
                break
        lines = [json.loads(line) for line in result.stdout.splitlines()]
        if result.returncode == 0:
            built = {n for file in owners.values() for _, numbers in file for n in numbers}
            for number in set(mutants) - built:
                print("unviable", mutants.pop(number).description, flush=True)
            # Two crates have a test named `descent`. The checker's own is meant.
            tests = [it for it in lines if it.get("executable")]
            tests.sort(key=lambda test: "checker" in Path(test["manifest_path"]).parts[-2:])
            return {it["target"]["name"]: it["executable"] for it in tests}

        errors = [it["message"] for it in lines if it.get("message", {}).get("level") == "error"]
        broken: set[int] = set()
        for error in errors:
            # The innermost switch or arm around a place that the error names takes the blame.
            blamed = [
                (not span["is_primary"], len(place), numbers)
                for span in error["spans"]
                for place, numbers in owners.get(span["file_name"], [])
                if span["byte_start"] in place and span["byte_end"] - 1 in place
            ]
            broken |= min(blamed, key=lambda blame: blame[:2])[2] if blamed else set()
        if not broken:
            sys.exit("".join(error["rendered"] for error in errors) + result.stderr)
        for number in sorted(broken):
            print("unviable", mutants.pop(number).description, flush=True)


def failure(binary: str, selection: str, number: int) -> Optional[str]:
    """How the selected tests fail under a mutant, if they do."""
    limited = ["sh", "-c", f'ulimit -t {SECONDS}; ulimit -v {KILOBYTES}; exec "$@"', "sh"]
    command = [*limited, binary, selection, "--test-threads=1", "-Zunstable-options", "--fail-fast"]
    env = {**os.environ, "MUTANT": str(number), "RUSTC_BOOTSTRAP": "1", "RUST_BACKTRACE": "0"}
    result = subprocess.run(command, env=env, capture_output=True, text=True, check=False)
    if result.returncode < 0:
        return "exhausted"
    failed = re.search(r"test (\S+) \.\.\. FAILED", result.stdout)
    return f"caught({failed[1] if failed else '?'})" if result.returncode else None


def verdict(binaries: dict[str, str], number: int, mutant: Mutant) -> str:
    tests = next(tests for pattern, tests in TESTS.items() if re.search(pattern, mutant.file))
    failures = (failure(binaries[target], selection, number) for target, selection in tests)
    return f"{next(filter(None, failures), 'missed')} {number} {mutant.description}"


def main(pattern: str) -> None:
    shutil.copytree(ROOT, COPY, ignore=shutil.ignore_patterns("target", ".git"), dirs_exist_ok=True)
    files = sorted(ROOT.glob("checker/src/**/*.rs"))
    sources = {str(it.relative_to(ROOT)): it.read_text() for it in files if it.name != "main.rs"}
    everything = (mutant for file, source in sources.items() for mutant in listed(file, source))
    mutants = dict(enumerate((it for it in everything if re.search(pattern, it.description)), 1))
    binaries = build(sources, mutants)
    for target, selection in SELECTIONS:
        if how := failure(binaries[target], selection, 0):
            sys.exit(f"{target} {selection} fails with no mutant: {how}")
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for line in pool.map(lambda item: verdict(binaries, *item), mutants.items()):
            print(line, flush=True)


if __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) > 1 else "")
