"""From Python's values to the text that the readers take."""

from __future__ import annotations

import operator
import os
import pathlib
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any, Literal, TypedDict

from . import _sage
from ._numbers import written
from ._results import InvalidInput

if TYPE_CHECKING:
    from ._native import Request

TIMEOUT = 60.0


class Options(TypedDict, total=False):
    """The options of `ecint prove`."""

    gens: str | Iterable[Any] | None
    rank: int | None
    primes: str | Iterable[int] | None
    where: str | Iterable[str] | None
    allow: str | Iterable[str] | None
    tables: str | os.PathLike[str] | None
    method: Literal["chabauty", "logarithms", "both"] | None
    unconditional: bool
    assume_rank: bool
    prime: int | None
    factors: Iterable[int]
    timeout: float


def request(curve: Any, field: Any, options: Options) -> Request:
    for name in options.keys() - Options.__annotations__.keys():
        raise TypeError(f"there is no option {name!r}")
    gens, tables = options.get("gens"), options.get("tables")
    request: Request = {
        "curve": "",
        "field": None if field is None else _field(field),
        "gens": None if gens is None else entries(gens, curve),
        "rank": _natural("rank", options.get("rank")),
        "primes": _primes(options.get("primes")),
        "conditions": _listed(options.get("where")) or None,
        "tables": None if tables is None else os.fspath(tables),
        "allow": allowed(options.get("allow")),
        "method": options.get("method"),
        "unconditional": bool(options.get("unconditional")),
        "assume_rank": bool(options.get("assume_rank")),
        "prime": _natural("prime", options.get("prime")),
        "factors": [written(factor) for factor in options.get("factors", ())],
        "timeout": float(options.get("timeout", TIMEOUT)),
    }
    if _sage.is_curve(curve):
        sage = _sage.Curve(curve)
        request["curve"] = sage.equation()
        if sage.field.disc != 1 and field is not None:
            raise InvalidInput("the curve has its own field")
        request["field"] = request["field"] or str(sage.field.disc)
    elif isinstance(curve, (list, tuple)):
        request["curve"] = f"[{', '.join(map(written, curve))}]"
    else:
        request["curve"] = _text(curve)
    return request


def entries(listed: Any, curve: Any) -> str:
    """Points, or x-coordinates alone."""
    if isinstance(listed, (str, os.PathLike)):
        return _text(listed)
    convert = _sage.Curve(curve).to_number if _sage.is_curve(curve) else lambda value: value
    texts = [_entry(entry, convert) for entry in listed]
    return f"{{{', '.join(texts)}}}" if texts else "[]"


def allowed(hypotheses: str | Iterable[str] | None) -> str | None:
    """An empty list allows nothing, and None everything."""
    return None if hypotheses is None else _listed(hypotheses) or "nothing"


def _listed(items: str | Iterable[str] | None) -> str | None:
    return items if items is None or isinstance(items, str) else ", ".join(items)


def _primes(primes: str | Iterable[int] | None) -> str | None:
    if primes is None or isinstance(primes, str):
        return primes
    try:
        return ", ".join(str(operator.index(prime)) for prime in primes) or None
    except TypeError:
        raise InvalidInput(
            "give a list of prime numbers; over K each stands for all the primes above it"
        ) from None


def _entry(entry: Any, convert: Callable[[Any], Any]) -> str:
    if hasattr(entry, "xy"):
        if entry.is_zero():
            return "O"
        entry = entry.xy()
    # A Number is a tuple too, but it is an x.
    if type(entry) in (tuple, list):
        return f"({', '.join(written(convert(value)) for value in entry)})"
    return str(convert(entry))


def _text(value: Any) -> str:
    if isinstance(value, os.PathLike):
        return pathlib.Path(value).read_text(encoding="utf-8-sig")
    return str(value)


def _field(field: Any) -> str:
    if not hasattr(field, "fraction_field"):
        return str(field)
    if _sage.Field(field).disc == 1:
        return "Q"
    if not field.is_field():
        raise InvalidInput('give an order as text, such as "Z[sqrt(-3)]"')
    polynomial = field.defining_polynomial().change_variable_name("x")
    return f"NumberField({polynomial}, '{field.variable_name()}')"


def _natural(name: str, value: int | None) -> int | None:
    if value is not None and not 0 <= operator.index(value) < 2**32:
        raise InvalidInput(f"the {name} {value} is out of range")
    return value
