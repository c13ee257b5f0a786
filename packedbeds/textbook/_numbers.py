"""Write a number and its unit as they would stand in a worked example."""

import re
from decimal import ROUND_HALF_UP, Decimal
from typing import Any

import sympy as sp

from ._dimensions import dimensions, of_unit
from ._nomenclature import ENTRIES

# Past this many digits a value is taken to be computed, and not given.
_MOST_GIVEN_DIGITS = 6
_NAMED_UNITS = ("Pa", "Pa/m", "Pa s", "Pa^2", "Pa^2/m", "Pa s/m^2", "N", "N/m", "W", "J")
_RAISED = {"^2": "²", "^3": "³", "^4": "⁴", "^6": "⁶", "^n": "ⁿ"}


def exact(value: Any) -> Decimal:
    """Return a number without the noise in a float's last digits."""
    return Decimal(f"{float(value):.12g}").normalize()


def to_digits(value: Any, digits: int) -> Decimal:
    """Round as on paper, halves upwards. Only a number that was rounded keeps trailing zeros."""
    number = exact(value)
    if len(number.as_tuple().digits) <= digits:
        return number
    rounded = number.quantize(Decimal(1).scaleb(number.adjusted() + 1 - digits), ROUND_HALF_UP)
    return rounded.quantize(Decimal(1).scaleb(rounded.adjusted() + 1 - digits))


def as_given(value: Any, digits: int) -> Decimal:
    """Return a short number, such as 293.15, whole; and round any other."""
    number = exact(value)
    return (
        number if len(number.as_tuple().digits) <= _MOST_GIVEN_DIGITS else to_digits(value, digits)
    )


def number_latex(number: Decimal) -> str:
    power = number.adjusted()
    if number == 0:
        return "0"
    if -4 < power < 6:
        plain = f"{number:f}"
        return re.sub(r"(?<=\d\d)(\d{3})(?=\.|$)", r"\\,\1", plain, count=1) if power > 3 else plain
    mantissa = f"{number.scaleb(-power):f}"
    return f"10^{{{power}}}" if mantissa == "1" else rf"{mantissa} \times 10^{{{power}}}"


def quantity_latex(number: Decimal, unit: str) -> str:
    """Return a number and its unit, which is text such as ``"kg/(m^2 s)"`` or ``"kg/m³"``."""
    for plain, raised in _RAISED.items():
        unit = unit.replace(raised, plain)
    unit = re.sub(r"^1/", "/", unit).replace(" ", r"\,").replace("%", r"\%")
    unit = re.sub("[µμ]", r"\\mu ", unit).replace("°", r"{}^\circ ")
    return number_latex(number) + (rf"\ \mathrm{{{unit}}}" if unit else "")


def raised(unit: str) -> str:
    """Return a unit with its powers raised, for plain text."""
    for plain, power in _RAISED.items():
        unit = unit.replace(plain, power)
    return unit


def unit_of(quantity: sp.Expr) -> str:
    """Return the SI unit of a symbol, or of an expression such as ΔP/L."""
    found = dimensions(quantity)
    if quantity.is_Symbol:
        return ENTRIES[quantity.name].unit
    if found == 1:
        return ""
    if named := [unit for unit in _NAMED_UNITS if of_unit(unit) == found]:
        return named[0]
    return str(found).replace("**", "^").replace("*", " ")


def converted(value: Any, source: str | None, target: str) -> float:
    """Return a value in another unit. With no `source`, it is in SI units."""
    import pint

    registry: Any = pint.application_registry
    wanted = registry.Unit(target)
    given = registry.Quantity(1.0, wanted).to_base_units().units if source is None else source
    try:
        return float(registry.Quantity(float(value), given).to(wanted).magnitude)
    except pint.DimensionalityError as error:
        raise ValueError(
            f"A result in {source or 'no unit'} cannot be given in {target}."
        ) from error
