"""The names that commit 7e5ea10 released. A test here that has to change breaks a promise."""

import inspect
from collections.abc import Callable
from typing import Any

import pytest

import ecint

THEOREM = "assumes rank_bounds disc ainvs certificate sha256 work report save show"


@pytest.mark.parametrize(
    ("name", "base"),
    [
        ("Audit", object),
        ("Error", Exception),
        ("GuessedRank", ecint.NotProved),
        ("HypothesisWarning", UserWarning),
        ("InvalidInput", ecint.Error),
        ("InvalidInput", ValueError),
        ("NotProved", ecint.Error),
        ("Number", tuple),
        ("Proof", ecint.Theorem),
        ("Rank", ecint.Theorem),
        ("Rejected", ecint.Error),
        ("Theorem", object),
    ],
)
def test_classes_keep_their_bases(name: str, base: type) -> None:
    assert name in ecint.__all__
    assert issubclass(getattr(ecint, name), base)


@pytest.mark.parametrize(
    ("function", "positional", "keywords"),
    [
        (ecint.prove, "curve field", ""),
        (ecint.rank, "curve field", "gens unconditional factors timeout"),
        (ecint.audit, "curve claim field", ""),
        (ecint.check, "certificate", "work"),
        (ecint.integral_points, "curve", "both_signs allow_guess"),
        (ecint.Theorem.save, "self path", ""),
        (ecint.Theorem.show, "self format", ""),
    ],
)
def test_functions_keep_their_parameters(
    function: Callable[..., Any], positional: str, keywords: str
) -> None:
    parameters = inspect.signature(function).parameters
    assert list(parameters)[: len(positional.split())] == positional.split()
    assert set(keywords.split()) <= parameters.keys()


def missing(value: object, names: str) -> list[str]:
    return [name for name in names.split() if not hasattr(value, name)]


def test_results_keep_their_attributes() -> None:
    proof = ecint.prove(
        "y^2 = x^3 - 2",
        "Q(i)",
        gens="(3, 5), (1, i)",
        rank=2,
        method="chabauty",
        unconditional=False,
        assume_rank=True,
        prime=13,
        factors=[2],
        timeout=600,
    )
    assert not missing(proof, f"{THEOREM} points variables solutions rank guessed method")
    assert not missing(proof.points[0][0], "u v")
    assert not missing(ecint.rank("y^2 = x^3 - 2"), f"{THEOREM} rank gens")
    audit = ecint.audit("y^2 = x^3 - 2", "(3, 5)")
    assert not missing(audit, "verdict missing spurious faults proof report")
    assert not missing(ecint.GuessedRank(proof), "proof reason points solutions rank_bounds report")
    assert isinstance(ecint.__version__, str)
