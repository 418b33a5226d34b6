"""What the functions return, and what they raise."""

from __future__ import annotations

import html
import json
import os
import pathlib
import shutil
import uuid
from typing import TYPE_CHECKING, Any, Literal

from . import _native
from ._numbers import Point, Scalar, Solution, points, scalar, solutions

if TYPE_CHECKING:
    from ._native import Answer

Format = Literal["text", "json", "latex", "html", "sage", "magma", "gp"]


class Theorem:
    """What a verified certificate proves.

    Attributes:
        assumes: Some of "GRH" and "rank". An unconditional theorem has [].
        guessed: Whether an assumed rank is neither proved nor stated, but a guess.
        cites: The published theorems that the proof uses beyond the textbooks.
        rank_bounds: The lower bound, and the upper bound of a descent or None.
        disc, ainvs: The field's discriminant, which is 1 for Q, and the Weierstrass model. A proof
            that needs no curve has the empty list.
        certificate, sha256: The bytes of the file, and their digest.
        work: The least `work` with which `check` verifies the certificate.
        report: All that the command's --json prints.
    """

    def __init__(self, answer: Answer) -> None:
        report = json.loads(answer["report"])
        self.report: dict[str, Any] = report
        self.assumes: list[str] = report["assumes"]
        self.guessed: bool = report["guessed"]
        self.cites: list[str] = report["cites"]
        self.rank_bounds: tuple[int, int | None] = tuple(report.get("rank_bounds", (0, None)))
        self.disc: int = report["disc"]
        self.ainvs: list[Scalar] = [scalar(a, self.disc) for a in report["ainvs"] or []]
        self.certificate: bytes = answer["certificate"] or b""
        self.sha256: str = report["sha256"]
        self.work: int = report.get("work", 1)
        self._text, self._html = answer["text"], answer["html"]

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the certificate. The file is replaced all at once, and keeps its permissions."""
        target = pathlib.Path(path).resolve()
        temporary = target.with_name(f".ecint{uuid.uuid4().hex}")
        try:
            temporary.write_bytes(self.certificate)
            if target.is_file():
                shutil.copymode(target, temporary)
            temporary.replace(target)
        except OSError as error:
            raise OSError(error.errno, error.strerror, os.fspath(path)) from None
        finally:
            temporary.unlink(missing_ok=True)

    def show(self, format: Format = "text") -> str:
        """The certificate in one of the formats of `ecint show`."""
        return _native.show(self.certificate, self.work, format)

    def __repr__(self) -> str:
        return self._text.rstrip()

    def _repr_html_(self) -> str:
        return self._html


class Proof(Theorem):
    """A complete list of solutions.

    Attributes:
        variables, solutions: The unknowns in alphabetical order, and their values at each solution
            of the equation as it was given, in the ring that was given.
        primes: The prime numbers that a denominator may hold.
        where: The conditions that the solutions meet, as text, or None.

    These are there only for a Weierstrass equation, with no primes and no conditions:
        points: Those of the Weierstrass model over the ring of integers, sorted, with both signs.
        method: "chabauty", "logarithms" or "both".

    This is there if the proof uses one curve:
        rank: The bound on its rank on which the list rests.
    """

    def __init__(self, answer: Answer) -> None:
        super().__init__(answer)
        self.variables: tuple[str, ...] = tuple(self.report["variables"])
        self.solutions: list[Solution] = solutions(self.report["solutions"], self.disc)
        self.primes: list[int] = self.report.get("primes", [])
        self.where: str | None = self.report.get("where")
        if "points" in self.report:
            self.points: list[Point] = points(self.report["points"], self.disc)
            self.method: str = self.report["method"]
        if "rank" in self.report:
            self.rank: int = self.report["rank"]

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any:
            if name == "points":
                raise AttributeError("points are all integral points of a curve; use solutions")
            return object.__getattribute__(self, name)


class Rank(Theorem):
    """A lower and an upper bound on the rank.

    Attributes:
        rank: The rank if the two bounds meet, and otherwise None.
        gens: Independent points of the Weierstrass model, as many as the lower bound.
    """

    def __init__(self, answer: Answer) -> None:
        super().__init__(answer)
        self.rank: int | None = self.report.get("rank")
        self.gens: list[Point] = points(self.report["gens"], self.disc)


class Audit:
    """The verdict on a claimed list. It is true if the claim is proved right.

    Attributes:
        verdict: "right", "wrong", or "unproved" if there is neither a fault nor a proof.
        missing: The solutions that the claim leaves out.
        spurious, faults: The entries that do not belong, and why not. An x alone is (x, None).
        proof: The proof of the true list, or None. A right claim assumes what the proof does.
        report: All that the command's --json prints.
    """

    def __init__(self, answer: Answer) -> None:
        report = json.loads(answer["report"])
        self.report: dict[str, Any] = report
        self.proof: Proof | None = Proof(answer) if answer["certificate"] else None
        self.missing: list[Solution] = solutions(report["missing"], report["disc"])
        self.spurious: list[tuple[Scalar | None, ...]] = [
            tuple(number and scalar(number, report["disc"]) for number in entry)
            for entry in report["spurious"]
        ]
        self.faults: list[str] = report["faults"]
        self.verdict: Literal["right", "wrong", "unproved"] = (
            "wrong" if self.missing or self.spurious else "right" if self.proof else "unproved"
        )
        self._text = f"{answer['text']}\n{answer['findings']}"

    def __bool__(self) -> bool:
        return self.verdict == "right"

    def __repr__(self) -> str:
        return self._text.rstrip()

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(self._text)}</pre>"


class Error(Exception):
    """There is no theorem. `reason` says why."""

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason


class InvalidInput(Error, ValueError):
    """The input is wrong. The reason gives the cause and the place."""


class Rejected(Error):
    """A certificate does not verify. The reason names the condition that fails."""


class NotProved(Error):
    """The curve is out of reach, or the time ran out.

    Attributes:
        points, solutions: As in a Proof, but there may be more.
        rank_bounds: What was learnt of the rank.
        report: All that the command's --json prints.
    """

    def __init__(self, reason: str, report: dict[str, Any]) -> None:
        super().__init__(reason)
        self.report = report
        self.points: list[Point] = points(report.get("points_found", []), report["disc"])
        self.solutions: list[Solution] = solutions(
            report.get("solutions_found", []), report["disc"]
        )
        self.rank_bounds: tuple[int, int | None] = tuple(report.get("rank_bounds", (0, None)))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.reason, self.report)


class GuessedRank(NotProved):
    """The list would rest on a guess at the rank. `proof` is the theorem under that guess."""

    def __init__(self, proof: Proof) -> None:
        reason = (
            f"the list is complete only if the rank is {proof.rank_bounds[0]}, which is a guess; "
            "state it with rank=, or accept it with allow_guess=True"
        )
        found = {f"{key}_found": proof.report.get(key, []) for key in ("points", "solutions")}
        super().__init__(reason, proof.report | found)
        self.proof = proof

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.proof,)


class HypothesisWarning(UserWarning):
    """A bare list of points rests on a hypothesis."""
