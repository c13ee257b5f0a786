"""Find where a table starts among titles, settings and comments."""

import re
from dataclasses import dataclass
from itertools import pairwise, takewhile

from .._cells.sheet import Row, Sheet
from .._notation.contents import Kind, filled, has_number, kind, number, tidy
from .._notation.headings import has_unit, split_heading
from .names import Heading, read_headings
from .shape import (
    Shape,
    guess_shape,
    is_comment,
    is_setting,
    is_units,
    numeric_positions,
    uncommented,
)

# What instruments write between their settings and their readings.
_END_OF_SETTINGS = re.compile(r"(?i)\*{3}.*end.*\*{3}|\[data\]")
_UNITS_SETTING = re.compile(r"(?i)(?:y_)?units?(?:_label)?:?")
_CORNER = re.compile(r"(?i)(?:(?:sample|specimen|name|id|size|sieve|opening)\b\D*)?")


@dataclass(frozen=True, kw_only=True)
class Header:
    """The headings, if there are any, and the row after which readings start."""

    shape: Shape
    headings: list[Heading]
    last_row: int


def find_header(sheet: Sheet, head: list[Row], *, starts_here: bool) -> Header:
    """Study the first rows that are not empty. `starts_here` rules out titles."""
    settings = [] if starts_here else _instrument_settings(head)
    head = head[len(settings) :]
    rows = [row for row in head if not is_comment(row)]
    shape = guess_shape(sheet, rows[1:] if starts_here and len(rows) > 1 else rows)
    if starts_here:
        top, start = _given_top(head, shape), head[0].number
    else:
        top, body = _longest_run(sheet, rows, shape)
        _check_for_empty_table(sheet, rows, shape, top, body)
        top, start = _settle_top(sheet, head, shape, top, body)
    if top is None:
        return Header(shape=shape, headings=[], last_row=start - 1)

    index = head.index(top)
    units = None
    if index and shape.is_heading(head[index - 1]) and is_units(uncommented(top, shape)):
        index, units = index - 1, top
    elif head[index + 1 :] and is_units(uncommented(head[index + 1], shape)):
        units = head[index + 1]
    above = [row for row in settings if _UNITS_SETTING.fullmatch(row.cells[0])]
    above += [row for row in _block_above(head, index, shape) if shape.is_heading(row)]
    headings = read_headings(sheet, shape, above, head[index], units)
    return Header(shape=shape, headings=headings, last_row=(units or top).number)


def _instrument_settings(head: list[Row]) -> list[Row]:
    """Return the rows down to a mark such as LabVIEW's ***End_of_Header***."""
    labelled = list(takewhile(lambda row: kind(row.cells[0]) is Kind.WORDS, head))
    ends = [
        i + 1
        for i, row in enumerate(labelled)
        if _END_OF_SETTINGS.fullmatch(row.cells[0])
        and any(map(_is_mostly_numbers, head[i + 1 : i + 4]))
    ]
    return head[: max(ends, default=0)]


def _block_above(rows: list[Row], index: int, shape: Shape) -> list[Row]:
    """Return the rows over this one, up to an empty row or a reading."""
    start = index
    while start and rows[start - 1].number == rows[start].number - 1:
        if shape.fits(rows[start - 1]) and len(shape.numeric) > 1:
            break
        start -= 1
    return rows[start:index]


def _first_of_header(rows: list[Row], top: Row, shape: Shape) -> int:
    block = reversed(_block_above(rows, rows.index(top), shape))
    return min(row.number for row in [top, *takewhile(shape.is_heading, block)])


def _given_top(head: list[Row], shape: Shape) -> Row | None:
    """Return the lowest row of the header that starts in the first row, if one does."""
    if stack := list(takewhile(lambda x: shape.is_heading(x) and not is_comment(x), head)):
        return [head[0], *takewhile(lambda x: not is_setting(x), stack[1:])][-1]
    is_header = _is_labelled(head[0], shape) or _has_numbers_for_names(head, shape)
    return head[0] if is_header else None


def _has_numbers_for_names(rows: list[Row], shape: Shape) -> bool:
    """Recognise "Sample, 1000, 500, 250" and "Day, 2 bar, 4 bar" in the first of these rows."""
    first, *others = rows
    found = [x for cell in first.cells if (x := number(tidy(cell)))]
    if not others or not found or kind(first.cells[0]) is Kind.NUMBER:
        return False
    below = [x for row in others for cell in row.cells if (x := number(tidy(cell)))]
    if all(unit for _, unit in found) and not any(unit for _, unit in below):
        return len(found) > 1
    steps = {(b > a) - (b < a) for (a, _), (b, _) in pairwise(found)}
    is_corner = _CORNER.fullmatch(first.cells[0]) and not any(
        not row.cells[0] or _CORNER.fullmatch(row.cells[0]) for row in others
    )
    return bool(is_corner) and 0 not in shape.numeric and len(found) > 2 and steps in ({1}, {-1})


def _check_for_empty_table(
    sheet: Sheet, rows: list[Row], shape: Shape, top: Row | None, body: list[Row]
) -> None:
    """Refuse to take the settings for the table, when its header ends the file."""
    last = list(takewhile(shape.is_heading, reversed(rows)))[::-1]
    numbered = [row for row in body if has_number(row.cells)]
    are_pairs = len(shape.numeric) == 1 and 0 not in shape.numeric
    if not last or not numbered or not (are_pairs or len(numbered) == 1):
        return
    with_units = any(is_units(x.cells) or sum(map(has_unit, x.cells)) > 1 for x in last)
    named = top is None and any(has_unit(x.cells[0]) or x.cells[0].endswith(":") for x in numbered)
    if with_units or named or (are_pairs and len(numbered) == 1):
        raise sheet.error(
            "found no readings under this header. To read the settings above it, give "
            f"last_row={numbered[-1].number}.",
            last[0].number,
        )


def _longest_run(sheet: Sheet, rows: list[Row], shape: Shape) -> tuple[Row | None, list[Row]]:
    """Cut the rows at each heading, and return the heading and rows with most readings."""
    runs: list[tuple[Row | None, list[Row]]] = [(None, [])]
    for row, following in zip(rows, [*rows[1:], rows[-1]], strict=True):
        if shape.is_heading(row) and not _is_form_label(*runs[-1], row, following):
            runs.append((row, []))
        else:
            runs[-1][1].append(row)
    sizes = [sum(map(shape.fits, body)) for _, body in runs]
    if len(shape.numeric) == 1 and any(sizes[1:]):
        sizes[0] = 0  # Settings, which look just like readings.
    chosen = sizes.index(max(sizes))
    top, body = runs[chosen]
    for rival, earlier in runs[:chosen]:
        readings = [row for row in earlier if _is_mostly_numbers(row)]
        adjoins = top and readings and readings[-1].number == top.number - 1
        if top and (len(readings) > 1 or (adjoins and shape.fits(readings[-1]))):
            first = _first_of_header(rows, rival, shape) if rival else readings[0].number
            raise second_table(sheet, _first_of_header(rows, top, shape), first)
    return top, body


def _is_form_label(top: Row | None, body: list[Row], row: Row, following: Row) -> bool:
    """Recognise "Site:, Pit 3" under a header, which would otherwise be taken for a new one."""
    if top is None or not all(is_setting(x) or len(filled(x.cells)) == 1 for x in body):
        return False
    if not is_setting(row):
        return len(filled(row.cells)) == 1 and any(map(is_setting, body))
    is_next_a_label = is_setting(following) or len(filled(following.cells)) == 1
    has_units = is_units(top.cells) or any(map(has_unit, top.cells))
    return not is_setting(top) and (has_units or bool(body) or is_next_a_label)


def _is_mostly_numbers(row: Row) -> bool:
    numbers = len(numeric_positions(row))
    return numbers > 1 and 2 * numbers > len(filled(row.cells))


def second_table(sheet: Sheet, row: int, first: int | None = None) -> Exception:
    upper = f"first_row={first}, last_row={row - 1}" if first else f"last_row={row - 1}"
    return sheet.error(
        f"a second table seems to start here. Give {upper} for the one above, "
        f"or first_row={row} for this one.",
        row,
    )


def _settle_top(
    sheet: Sheet, head: list[Row], shape: Shape, top: Row | None, body: list[Row]
) -> tuple[Row | None, int]:
    """Return the header, which may be a comment, and where the readings start if it is absent."""
    width = len(filled(shape.sample))
    if top and sheet.separator == " " and len(top.cells) != width and not is_units(top.cells):
        if any(map(has_unit, top.cells)):
            raise sheet.error(
                f"cannot match these headings to {width} columns. Put two spaces between "
                f"headings, or give first_row={top.number + 1} and units=.",
                top.number,
            )
        top = None
    full = [row for row in body if _is_mostly_numbers(row)]
    if top is None and full and _has_numbers_for_names(body[body.index(full[0]) :], shape):
        return full[0], full[0].number
    first = next(row for row in body if has_number(row.cells) and not _is_labelled(row, shape))
    before = head[head.index(first) - 1] if first is not head[0] else None
    if before is None or (top and len(filled(top.cells)) >= width):
        return top, first.number
    if is_comment(before):
        cells = uncommented(before, shape)
        if len(filled(cells)) == width and shape.is_heading(Row(before.number, cells)):
            return before, first.number
    elif top is None and before.number == first.number - 1:
        if has_number(before.cells) and len(filled(before.cells)) >= width:
            raise sheet.error(
                f"cannot tell whether this row is a header. If so, give first_row={before.number}; "
                f"to leave it out, give first_row={first.number}.",
                before.number,
            )
        whole = all(re.fullmatch(r"-?\d+(,\d+)?", ",".join(row.cells)) for row in body[1:])
        name, unit = split_heading(before.cells[0])
        is_heading = len(before.cells) == 1 and (unit or " " not in name)
        if sheet.separator == "," and is_heading and whole:
            raise sheet.error(
                f"is {','.join(first.cells)!r} one number or two? For one, give separator=';'; "
                f"for two, give first_row={first.number}.",
                first.number,
                "1",
            )
    return top, first.number


def _is_labelled(row: Row, shape: Shape) -> bool:
    return any(kind(cell) is Kind.WORDS for i, cell in enumerate(row.cells) if i in shape.numeric)
