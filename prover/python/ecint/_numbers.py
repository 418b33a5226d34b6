"""Numbers and points, from the commands' JSON and back to text."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple, NoReturn, Union

Rational = Union[int, Fraction]


class Number(NamedTuple):
    """The number u + v*a, where a is (1 + sqrt(D))/2 for an odd discriminant D, else sqrt(D)/2."""

    u: Rational
    v: Rational

    def __repr__(self) -> str:
        if self.v == 0:
            return digits(self.u)
        multiple = {"1": "a", "-1": "-a"}.get(digits(self.v), f"{digits(self.v)}*a")
        if self.u == 0:
            return multiple
        return f"{multiple} + {digits(self.u)}".replace("+ -", "- ")

    def __add__(self, other: object) -> NoReturn:
        # As a tuple, it would be joined or repeated in silence.
        raise TypeError("a Number has no arithmetic; use its u and v")

    def __mul__(self, other: object) -> NoReturn:
        self.__add__(other)

    def __rmul__(self, other: object) -> NoReturn:
        self.__add__(other)


Scalar = Union[int, Fraction, Number]
Point = tuple[Scalar, Scalar]
Solution = tuple[Scalar, ...]


# Decimal has no limit on the digits that it converts, unlike int.
def rational(text: str) -> Rational:
    numerator, _, denominator = text.partition("/")
    whole = int(Decimal(numerator))
    return Fraction(whole, int(Decimal(denominator))) if denominator else whole


def digits(value: Rational) -> str:
    numerator = str(Decimal(value.numerator))
    return numerator if value.denominator == 1 else f"{numerator}/{Decimal(value.denominator)}"


def scalar(pair: Sequence[str], disc: int) -> Scalar:
    """Over Q a plain int or Fraction, and otherwise a Number."""
    u, v = map(rational, pair)
    return u if disc == 1 else Number(u, v)


def points(listed: Sequence[Sequence[Sequence[str]]], disc: int) -> list[Point]:
    return [(scalar(x, disc), scalar(y, disc)) for x, y in listed]


def solutions(listed: Sequence[Sequence[Sequence[str]]], disc: int) -> list[Solution]:
    return [tuple(scalar(number, disc) for number in solution) for solution in listed]


def written(value: object) -> str:
    """A number as the readers take it. A quoted pair does not depend on what `a` means."""
    if isinstance(value, (tuple, list)) and len(value) == 2:
        return f'["{written(value[0])}", "{written(value[1])}"]'
    return digits(value) if isinstance(value, (int, Fraction)) else str(value)
