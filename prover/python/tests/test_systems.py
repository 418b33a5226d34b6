"""Primes, conditions and other shapes of equation."""

import pickle
from fractions import Fraction

import pytest

import ecint

FERMAT = "y^2 = x^3 - 2"
DOUBLE = (Fraction(129, 100), Fraction(383, 1000))


class Rationals:
    """As much of Sage's QQ as the package uses."""

    def __call__(self, value):
        return Fraction(value)

    def characteristic(self):
        return 0

    def fraction_field(self):
        return self

    def absolute_degree(self):
        return 1


class Fermat:
    """As much of a Sage curve as the package uses. Its points are marked pairs."""

    def __call__(self, x, y):
        return ("point", x, y)

    def a_invariants(self):
        return (0, 0, 0, 0, -2)

    def base_ring(self):
        return Rationals()


def test_primes_give_fractions_and_no_points():
    proof = ecint.prove(FERMAT, primes=[5, 2])
    assert DOUBLE in proof.solutions and (3, 5) in proof.solutions
    assert (proof.primes, proof.where, proof.rank) == ([2, 5], None, 1)
    with pytest.raises(AttributeError, match="use solutions"):
        _ = proof.points
    for copy in (ecint.check(proof.certificate), pickle.loads(pickle.dumps(proof))):
        assert (copy.solutions, copy.primes) == (proof.solutions, [2, 5])
    assert ecint.audit(FERMAT, proof.solutions, primes="2, 5")
    assert ecint.prove(FERMAT, primes=[]).points == [(3, -5), (3, 5)]


def test_conditions_may_be_a_list():
    # Ljunggren, 1942.
    proof = ecint.prove("x^2 + 1 = 2y^4", where=["x > 0", "y > 0"])
    assert (proof.solutions, proof.where) == ([(1, 1), (239, 13)], "x > 0, y > 0")
    assert "exactly 2 solutions" in proof.show("latex") and "239" in proof._repr_html_()


def test_a_solution_may_have_three_entries():
    # Baker and Davenport, 1969.
    pair = "3x^2 - 2 = y^2, 8x^2 - 7 = z^2"
    audit = ecint.audit(pair, [(1, 1, 1)], where="x > 0, y > 0, z > 0")
    assert (audit.missing, audit.proof.variables) == ([(11, 19, 31)], ("x", "y", "z"))


def test_a_failure_keeps_the_solutions_found():
    with pytest.raises(ecint.NotProved) as caught:
        ecint.prove(FERMAT, where="y > 0", assume_rank=True, allow=[])
    assert (caught.value.solutions, caught.value.points) == ([(3, 5)], [])


def test_s_integral_points_are_built_by_the_curve():
    points = ecint.S_integral_points(Fermat(), [2, 5], both_signs=False)
    assert sorted(points) == [("point", *DOUBLE), ("point", 3, 5)]
    assert len(ecint.S_integral_points(Fermat(), [])) == 2
    with pytest.raises(ecint.GuessedRank):
        ecint.S_integral_points(Fermat(), [2], assume_rank=True)
    with pytest.raises(ecint.InvalidInput, match="prime numbers"):
        ecint.S_integral_points(Fermat(), [object()])
