"""The package's functions."""

from __future__ import annotations

import json
import os
import pathlib
import warnings
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from . import _native, _sage
from ._request import TIMEOUT, Options, allowed, entries, request
from ._results import (
    Audit,
    GuessedRank,
    HypothesisWarning,
    InvalidInput,
    NotProved,
    Proof,
    Rank,
    Rejected,
)

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._native import Answer


def prove(curve: Any, field: Any = None, **options: Unpack[Options]) -> Proof:
    """Lists the integral solutions of an equation, and proves the list complete.

    `curve` is any text that `ecint prove` reads, a Path to such text, a list of a-invariants, or a
    Sage curve. `field` is such as -4, "Q(i)" or "Z[sqrt(-3)]", and by default Q. The options are
    those of the command: gens, rank, primes, where, allow, tables, method, unconditional,
    assume_rank, prime, factors, timeout.

    The result says what it assumes. Raises InvalidInput or NotProved.
    """
    return Proof(_proved(_native.prove(request(curve, field, options))))


def rank(
    curve: Any,
    field: Any = None,
    *,
    gens: str | Iterable[Any] | None = None,
    unconditional: bool = False,
    factors: Iterable[int] = (),
    timeout: float = TIMEOUT,
    tables: str | os.PathLike[str] | None = None,
) -> Rank:
    """Proves a lower and an upper bound on the rank. They need not meet.

    Raises InvalidInput, or NotProved if there is no upper bound.
    """
    options = Options(gens=gens, unconditional=unconditional, factors=factors, timeout=timeout)
    options["tables"] = tables
    return Rank(_proved(_native.rank(request(curve, field, options))))


def audit(curve: Any, claim: Any, field: Any = None, **options: Unpack[Options]) -> Audit:
    """Compares a claimed list with the proved one.

    `claim` is text, a Path, or a list of points or of x-coordinates. The rest is as in `prove`.
    Raises InvalidInput.
    """
    return Audit(_valid(_native.audit(request(curve, field, options), entries(claim, curve))))


def check(
    certificate: bytes | str | os.PathLike[str],
    *,
    work: int = 1,
    allow: str | Iterable[str] | None = None,
) -> Proof | Rank:
    """Verifies a certificate, given as bytes or by its path, as `ecint-check` does.

    Raises Rejected, or OSError if the file cannot be read.
    """
    if isinstance(certificate, (str, os.PathLike)):
        certificate = pathlib.Path(certificate).read_bytes()
    try:
        answer = _native.check(bytes(memoryview(certificate)), work, allowed(allow))
    except ValueError as error:
        raise Rejected(str(error)) from None
    return Proof(answer) if "solutions" in json.loads(answer["report"]) else Rank(answer)


def integral_points(
    curve: Any, *, both_signs: bool = True, allow_guess: bool = False, **options: Unpack[Options]
) -> list[Any]:
    """All points of a Sage curve whose coordinates are integers of its field, as Sage's points.

    Without `both_signs`, only one of P and -P is listed. The options are those of `prove`.
    Raises GuessedRank where the rank would be a guess, unless `allow_guess` is set. A list that
    rests on any hypothesis comes with a HypothesisWarning.
    """
    if not _sage.is_curve(curve):
        raise TypeError("integral_points takes a Sage curve; prove takes text too")
    return _sage_points(curve, both_signs, allow_guess, options)


def S_integral_points(
    curve: Any,
    S: Iterable[int],
    *,
    both_signs: bool = True,
    allow_guess: bool = False,
    **options: Unpack[Options],
) -> list[Any]:
    """All points of a Sage curve whose denominators hold only primes of S, as Sage's points.

    S has prime numbers. Over K each stands for all the primes above it. The rest is as in
    `integral_points`.
    """
    if not _sage.is_curve(curve):
        raise TypeError("S_integral_points takes a Sage curve; prove takes text too")
    if "primes" in options:
        raise TypeError("the primes are given by S")
    options["primes"] = S
    return _sage_points(curve, both_signs, allow_guess, options)


def _sage_points(curve: Any, both_signs: bool, allow_guess: bool, options: Options) -> list[Any]:
    proof = prove(curve, None, **options)
    if proof.guessed and not allow_guess:
        raise GuessedRank(proof)
    if proof.assumes:
        warnings.warn(repr(proof).splitlines()[0], HypothesisWarning, stacklevel=3)
    points = (
        proof.solutions if both_signs else {point[0]: point for point in proof.solutions}.values()
    )
    return list(map(_sage.Curve(curve).from_point, points))


def _valid(answer: Answer) -> Answer:
    report = json.loads(answer["report"])
    if report["status"] == "invalid":
        raise InvalidInput("\n".join([report["reason"], *report.get("notes", [])]))
    if report["disc"] is None:
        raise NotProved(report["reason"], report)
    return answer


def _proved(answer: Answer) -> Answer:
    if _valid(answer)["certificate"] is None:
        report = json.loads(answer["report"])
        raise NotProved(report["reason"], report)
    return answer
