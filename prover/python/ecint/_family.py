"""A whole family. It runs as the command does, in a process of its own."""

from __future__ import annotations

import json
import operator
import os
import pathlib
import subprocess
import sys
from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any, Literal

from ._numbers import Scalar, Solution, scalar, solutions
from ._request import Options, request
from ._results import Error, InvalidInput, Rejected

if TYPE_CHECKING:
    from typing_extensions import Unpack

TableFormat = Literal["text", "latex", "csv", "html", "json"]
Values = tuple[int, ...]

# Each key of a request that the command takes, with its option.
_VALUED = {
    "field": "--field",
    "primes": "--primes",
    "conditions": "--where",
    "tables": "--tables",
    "allow": "--allow",
    "method": "--method",
    "timeout": "--timeout",
}
_FLAGS = {"unconditional": "--unconditional", "assume_rank": "--assume-rank"}


class Member:
    """The result for one value of the parameters.

    Attributes:
        parameters: The value of each parameter, by its name.
        status: "proved", "singular", or why there is no theorem, as in the command's JSON.
        solutions, assumes, guessed: As in a Proof. They are None unless it is proved.
        reason: Why it is not proved, or None.
        verdict, missing, spurious: As in the command's JSON, if a claim was judged.
        report: All that the command's --json prints.
    """

    def __init__(self, report: dict[str, Any]) -> None:
        disc = report["disc"]
        self.report = report
        self.parameters = {name: int(value) for name, value in report["parameters"].items()}
        self.status: str = report["status"]
        self.solutions: list[Solution] | None = (
            solutions(report["solutions"], disc) if self.status == "proved" else None
        )
        self.assumes: list[str] | None = report.get("assumes")
        self.guessed: bool | None = report.get("guessed")
        self.reason: str | None = report.get("reason")
        self.verdict: str | None = report.get("verdict")
        self.missing: list[Solution] = solutions(report.get("missing", []), disc)
        self.spurious: list[tuple[Scalar | None, ...]] = [
            tuple(number and scalar(number, disc) for number in entry)
            for entry in report.get("spurious", [])
        ]

    def __repr__(self) -> str:
        assumes = f" under {self.assumes}" if self.assumes else ""
        result = self.status if self.solutions is None else f"{self.solutions}{assumes}"
        return f"<{self.report['label']}: {result}>"


class Family:
    """The members in order. `family[3]` or `family[1, 2]` is the one with those values.

    Attributes:
        folder: Where the certificates and the table are, or None.
    """

    def __init__(self, members: Iterable[Member], folder: pathlib.Path | None) -> None:
        self._members = {tuple(member.parameters.values()): member for member in members}
        self.folder = folder

    def __getitem__(self, values: int | Values) -> Member:
        return self._members[values if isinstance(values, tuple) else (values,)]

    def __iter__(self) -> Iterator[Member]:
        return iter(self._members.values())

    def __len__(self) -> int:
        return len(self._members)

    def show(self, format: TableFormat = "text") -> str:
        """Verifies the folder, and gives its table. Raises Rejected."""
        if self.folder is None:
            raise InvalidInput("a table is written from the certificates; keep them with out=")
        run = _run("show", f"--format={format}", "--work=all", "--", os.fspath(self.folder))
        if run.returncode != 0:
            raise Rejected(_reason(run.stderr))
        return run.stdout


def family(
    equation: str,
    parameters: Mapping[str, int | Iterable[int]],
    field: Any = None,
    *,
    out: str | os.PathLike[str] | None = None,
    claim: str | os.PathLike[str] | None = None,
    jobs: int | None = None,
    **options: Unpack[Options],
) -> Family:
    """Proves an equation for each value of its parameters, as `ecint family` does.

    `parameters` is such as {"k": range(-10, 11)}. `out` is the folder to keep, and `claim` the path
    of a table to judge. The options are those of `prove`, but for gens, rank and prime.

    A member that is not proved raises nothing: see its `status`. Raises InvalidInput.
    """
    for name in options.keys() & {"gens", "rank", "prime"}:
        raise TypeError(f"a family has no option {name!r}")
    asked: Mapping[str, Any] = request(equation, field, options)
    valued = {option: asked[key] for key, option in _VALUED.items()}
    valued |= {"--out": out, "--claim": claim, "--jobs": jobs}
    valued["--factors"] = ",".join(asked["factors"]) or None
    line = [f"--for={name}={_ranges(values)}" for name, values in parameters.items()]
    line += [f"{option}={value}" for option, value in valued.items() if value is not None]
    line += [option for key, option in _FLAGS.items() if asked[key]]

    run = _run("family", "--json", *line, "--", asked["curve"])
    if run.returncode < 0:
        raise Error(f"the run was ended by the signal {-run.returncode}")
    if any(message.startswith("error: ") for message in run.stderr.splitlines()):
        raise InvalidInput(_reason(run.stderr))
    members = (Member(json.loads(report)) for report in run.stdout.splitlines())
    return Family(members, None if out is None else pathlib.Path(out).resolve())


def _ranges(values: int | Iterable[int]) -> str:
    """Such as `1..3,7`."""
    runs: list[list[int]] = []
    for value in sorted(map(operator.index, values if isinstance(values, Iterable) else [values])):
        if runs and runs[-1][1] + 1 == value:
            runs[-1][1] = value
        else:
            runs.append([value, value])
    return ",".join(str(first) if first == last else f"{first}..{last}" for first, last in runs)


def _run(*arguments: str) -> subprocess.CompletedProcess[str]:
    # The child finds this very package, wherever it was installed.
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
    command = [sys.executable, "-m", "ecint", *arguments]
    return subprocess.run(
        command, capture_output=True, encoding="utf-8", env=environment, check=False
    )


def _reason(messages: str) -> str:
    return messages.partition("error: ")[2].strip() or messages.strip()
