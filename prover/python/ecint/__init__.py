"""All integral points on a curve of genus 1 over Q or an imaginary quadratic field, proved.

>>> import ecint
>>> proof = ecint.prove("y^2 = x^3 - 2")
>>> proof.points, proof.assumes
([(3, -5), (3, 5)], [])
"""

from . import _native
from ._family import Family, Member, family
from ._functions import S_integral_points, audit, check, integral_points, prove, rank
from ._numbers import Number
from ._results import (
    Audit,
    Error,
    GuessedRank,
    HypothesisWarning,
    InvalidInput,
    NotProved,
    Proof,
    Rank,
    Rejected,
    Theorem,
)

__version__ = _native.VERSION
__all__ = [
    "Audit",
    "Error",
    "Family",
    "GuessedRank",
    "HypothesisWarning",
    "InvalidInput",
    "Member",
    "NotProved",
    "Number",
    "Proof",
    "Rank",
    "Rejected",
    "S_integral_points",
    "Theorem",
    "audit",
    "check",
    "family",
    "integral_points",
    "prove",
    "rank",
]
