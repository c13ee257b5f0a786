"""Find the numbers in Markdown, LaTeX or printed text."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

from ..equations import LINK
from .neighbours import in_formula, stands_alone
from .units import Unit, unit_at

SHORTEST_LIST = 3

_RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_POWER = r"10(?:\^\{-?\d+\}|\^\d|[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)"
_NUMBER = re.compile(
    rf"(?P<power>{_POWER})"
    r"|(?P<digits>(?:[1-9]\d{0,2}(?:(?:\\,|[ \u2009\u202f\u00a0])\d{3}(?!\d))+|\d+)(?:\.\d+)?)"
    rf"(?:\s*(?:\\times|×)\s*(?P<times>{_POWER})|e(?P<e>[+-]?\d+))?",
    re.ASCII,
)
_BRACED = r"\{(?:[^{}]|\{[^{}]*\})*\}"
_EXPONENT = re.compile(
    rf"(?P<base>\\[a-zA-Z]+|[^\s_])(?:_(?:\\[a-z]+)?(?:{_BRACED}|\w))?\^(?P<exponent>{_BRACED}|\d)"
)
_FRACTION = re.compile(r"(?<![\d.^])(\d+)/(\d+)(?!\.?\d)|frac(?:(\d)|\{(\d+)\})(?:(\d)|\{(\d+)\})")
_NUMBERED = r"(?:[Cc]hapter|Example|Exercise|[Ff]igure|[Pp]roblem|probe|[Ss]tep)"
_LIST_OF_LABELS = r"\d+(?:\.\d+)?(?:(?:, | and | to | or )\d+(?:\.\d+)?(?! ?[%\w]*/))*"
# Digits that name something, and measure nothing.
_LABELS = re.compile(
    "|".join(
        [
            LINK.pattern,
            r"\]\([^)]*\)|\{[\w:]+\}`[^`]*`|<!--.*?-->|\\tag\{.*?\}",
            r"^:\w+:.*|\{solution\}.*|^ *\d+\. |\[\d+\](?=\()|^\| \d+ \| (?=\[)",
            rf"_(?:\\[a-z]+)?(?:{_BRACED}|\d)",
            rf"\b{_NUMBERED}s {_LIST_OF_LABELS}|\b{_NUMBERED} \d+(?:\.\d+)?",
        ]
    ),
    re.M,
)
_IN_A_LIST = re.compile(r"\$?(?:,|,? and| to| or| ±|\s*\\pm|:| ×| by) ?\$?")


@dataclass(frozen=True)
class Number:
    """A number as it is written.

    Attributes:
        value: Its last digit is the last that is shown.
        unit: What follows it.
        shared_unit: What follows the last of its list, as in "25, 50 and 75 mm".
        notation: What it is part of, if that is an exponent, a fraction or a term such as 1 - ε.
        beside: The symbols next to it, if it is in a formula or in code.
        is_algebra: Whether it is a single digit inside an expression, as in d/2.
        is_exponent: Whether it stands raised.
        is_in_si: Whether it is in code or a formula, where a bare number is in SI units.
    """

    value: Decimal
    start: int = 0
    end: int = 0
    unit: Unit | None = None
    shared_unit: Unit | None = None
    notation: str = ""
    beside: frozenset[str] = frozenset()
    is_algebra: bool = False
    is_exponent: bool = False
    is_in_si: bool = False

    @property
    def is_digit(self) -> bool:
        return self.end - self.start == 1


def blanked(text: str, pattern: re.Pattern[str]) -> str:
    """Hide what matches, and leave everything else in its place."""
    return pattern.sub(lambda match: re.sub(r"[^\n]", "\0", match[0]), text)


def numbers_in(text: str) -> list[Number]:
    """Return the numbers in a text, in order."""
    found = list(_scan(text))
    for index in reversed(range(len(found) - 1)):
        number, following = found[index : index + 2]
        if not number.unit and _IN_A_LIST.fullmatch(text[number.end : following.start]):
            found[index] = replace(number, shared_unit=following.unit or following.shared_unit)
    return found


def lists_in(text: str) -> list[list[Number]]:
    """Return the numbers of each list in a text, and of each row in its tables."""
    runs: list[list[Number]] = []
    for number in numbers_in(text):
        gap = text[runs[-1][-1].end : number.start] if runs else ""
        if gap == " | " or _IN_A_LIST.fullmatch(gap):
            runs[-1].append(number)
        else:
            runs.append([number])
    return [run for run in runs if len(run) >= SHORTEST_LIST]


def _scan(text: str) -> Iterator[Number]:
    visible = blanked(text, _LABELS)
    formulas = [x.span() for x in re.finditer(r"\$\$.*?\$\$|\$.*?\$", text, re.S)]
    exponents = list(_EXPONENT.finditer(text))
    fractions = list(_FRACTION.finditer(text))
    place = 0
    while match := _NUMBER.search(visible, place):
        start, place = match.span()
        before = text[max(start - 12, 0) : start]
        if re.search(r"(?<![\\A-Za-z])[A-Za-z]+\Z", before):
            continue  # It ends a name, such as CO2.
        if re.search(r"(frac\d?|\^)\Z", before):
            place = start + 1  # Without braces, LaTeX takes one digit.
        value = _value(match) if place == match.end() else Decimal(text[start])
        if re.search(r"(?:^|[\s($=|])[-−]\Z", before):
            value = -value
        formula = next(((low, high) for low, high in formulas if low < start < high), None)
        in_maths = formula is not None
        power = next((x for x in exponents if x.start("exponent") <= start < x.end()), None)
        if power:
            base = "" if re.match(r"[\d)}\]]", power["base"]) else power["base"]
            notation = base + "^" + re.sub(r"\\,|[{} ]", "", power["exponent"])
            yield Number(value, start, place, notation=notation, is_exponent=True, is_in_si=True)
            continue
        unit, length = unit_at(text[place : place + 50], in_maths=in_maths)
        term = re.match(r" ?([+-]) ?(\\[a-zA-Z]+|[a-zA-Z])", text[place:]) if in_maths else None
        notation = f"{value}{term[1]}{term[2]}" if term else ""
        if fraction := next((x for x in fractions if x.start() <= start < x.end()), None):
            notation = "/".join(filter(None, fraction.groups()))
        low, high = formula or (start, place)
        around = text[low:start], text[place:high]
        beside = in_formula(*around)
        is_algebra = bool(beside) and place - start == 1 and not (unit or stands_alone(*around))
        yield Number(
            value,
            start,
            place,
            unit,
            notation=notation,
            beside=beside,
            is_algebra=is_algebra,
            is_in_si=in_maths,
        )
        place += length


def _value(match: re.Match[str]) -> Decimal:
    power = (match["power"] or match["times"] or "")[2:].translate(_RAISED).strip("^{}")
    digits = re.sub(r"[^\d.]", "", match["digits"] or "1")
    return Decimal(f"{digits}e{power or match['e'] or 0}")
