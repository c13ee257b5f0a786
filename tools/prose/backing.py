"""Decide whether a number in a cell is the one in the text."""

import math
from collections.abc import Iterable, Sequence

from .numbers import Number


def is_backed(claim: Number, evidence: Iterable[Number], *, exactly: bool = False) -> bool:
    """Say whether any of the evidence gives a number: exactly, or to the digits shown."""
    return any(_backs(x, claim, exactly=exactly) and _is_in_place(x, claim) for x in evidence)


def is_stated(given: Number, claims: Iterable[Number]) -> bool:
    """Say whether a text with these numbers states one from a cell."""
    return any(_backs(given, claim) for claim in claims)


def odd_one_out(claims: Sequence[Number], lists: Iterable[Sequence[Number]]) -> Number | None:
    """Return the one number by which a list in the text differs from the nearest in the code."""
    differences = (
        [claim for given, claim in zip(listed, claims, strict=True) if not _backs(given, claim)]
        for listed in lists
        if len(listed) == len(claims)
    )
    fewest: list[Number] = min(differences, key=len, default=[])
    return fewest[0] if len(fewest) == 1 else None


def _is_in_place(given: Number, claim: Number) -> bool:
    """Say whether two equal digits play the same part, and are not equal by chance."""
    if claim.value == 0 or (claim.notation and claim.notation == given.notation):
        return True
    if claim.is_algebra != given.is_algebra or (given.is_algebra and abs(given.value) == 1):
        return False
    if claim.is_digit and not claim.unit and claim.beside and (given.beside or given.is_in_si):
        return bool(claim.beside & given.beside)
    return True


def _backs(given: Number, claim: Number, *, exactly: bool = False) -> bool:
    if claim.notation and claim.notation == given.notation:
        return True
    one_digit = len(claim.value.as_tuple().digits) == 1
    # Such as u² or 1 - ε, which must stand in the evidence as it does in the text.
    if one_digit and claim.notation and not claim.notation.startswith("^"):
        return False
    if one_digit and (claim.is_exponent or given.is_exponent):
        return claim.is_exponent and given.notation.endswith(claim.notation)

    # "Falls by 3 %" may rest on a change of -3 %.
    stated = float(claim.value)
    value = float(given.value if stated < 0 or (one_digit and not claim.unit) else abs(given.value))
    reach = 0 if exactly else 0.5 * 10.0 ** int(claim.value.as_tuple().exponent)
    unit, given_unit = claim.unit or claim.shared_unit, given.unit or given.shared_unit
    if (
        unit
        and given_unit
        and unit.dimension == given_unit.dimension
        and _within(given_unit.to_si(value), unit.to_si(stated), reach * unit.scale)
    ):
        return True
    if claim.unit and given.unit:
        return False
    # Something always rounds to a single digit, so without its unit that must be exact.
    reach *= not one_digit
    if unit and not given.unit and _within(value, unit.to_si(stated), reach * unit.scale):
        return True
    if given.unit and _within(given.unit.to_si(value), stated, reach):
        return True
    if claim.unit and given.is_in_si:
        reach = 0
    is_loose = one_digit and (given.unit or (claim.unit and given.is_in_si))
    return not is_loose and _within(value, stated, reach)


def _within(value: float, target: float, reach: float) -> bool:
    return math.isclose(value, target, rel_tol=1e-9, abs_tol=reach * (1 + 1e-9))
