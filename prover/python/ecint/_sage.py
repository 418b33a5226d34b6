"""Sage's curves and points, to text and back. Nothing here imports Sage."""

from __future__ import annotations

import math
from fractions import Fraction
from typing import Any

from ._numbers import Number, Scalar, Solution, digits, rational
from ._results import InvalidInput


def is_curve(value: object) -> bool:
    return hasattr(value, "a_invariants")


def _fraction(value: object) -> Fraction:
    return Fraction(rational(str(value)))


class Field:
    """Q or an imaginary quadratic field, with the user's generator g as a Number."""

    def __init__(self, ring: Any) -> None:
        field: Any = ring.fraction_field() if ring.characteristic() == 0 else None
        degree = field.absolute_degree() if hasattr(field, "absolute_degree") else None
        if not (degree == 1 or degree == 2 and field.is_absolute() and field.discriminant() < 0):
            raise InvalidInput(f"the field must be Q or imaginary quadratic, not {ring}")
        self.sage: Any = field
        self.disc = 1 if degree == 1 else int(field.discriminant())
        if degree == 2:
            # g = centre + half*sqrt(D) in the upper half plane, and sqrt(D) = 2a - (D mod 2).
            c0, c1, c2 = map(_fraction, field.defining_polynomial().list())
            centre = -c1 / (2 * c2)
            square = (centre**2 - c0 / c2) / self.disc
            half = Fraction(math.isqrt(square.numerator), math.isqrt(square.denominator))
            self.generator = Number(centre - half * (self.disc % 2), 2 * half)

    def to_number(self, value: Any) -> Number:
        if self.disc == 1:
            return Number(_fraction(value), 0)
        first, second = map(_fraction, self.sage(value).list())
        return Number(first + second * self.generator.u, second * self.generator.v)

    def from_number(self, value: Scalar) -> Any:
        if not isinstance(value, Number):
            return self.sage(value.numerator) / value.denominator
        second = Fraction(value.v) / self.generator.v
        first = value.u - second * self.generator.u
        return self.from_number(first) + self.from_number(second) * self.sage.gen()


class Curve:
    def __init__(self, curve: Any) -> None:
        self.sage = curve
        self.field = Field(curve.base_ring())

    def equation(self) -> str:
        """In the form of an equation, the model need not be integral."""
        a1, a2, a3, a4, a6 = map(self._formula, self.sage.a_invariants())
        return f"y^2 + {a1}*x*y + {a3}*y = x^3 + {a2}*x^2 + {a4}*x + {a6}"

    def _formula(self, value: Any) -> str:
        u, v = self.field.to_number(value)
        if v == 0:
            return f"({digits(u)})"
        root = f"({self.field.disc % 2} + sqrt({self.field.disc}))"
        return f"(({digits(u)}) + ({digits(v)})*{root}/2)"

    def to_number(self, value: Any) -> Any:
        """Sage's numbers become Numbers, and all else stays."""
        return self.field.to_number(value) if hasattr(value, "parent") else value

    def from_point(self, point: Solution) -> Any:
        return self.sage(*map(self.field.from_number, point))
