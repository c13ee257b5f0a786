"""Send tables, warnings and widgets to the notebook or the page."""

import os
import re
import warnings
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal
from itertools import compress
from typing import Any

from IPython.display import display

from ..base import DataWarning, RangeWarning
from ..base._summary import rounded, with_powers_of_ten

# The book's build sets this variable: its pages will have no kernel behind them.
_PLAIN_NUMBER = re.compile(r"-?\d+(\.\d+)?")
PUBLISHING = "PACKEDBEDS_PUBLISHING"


def publishing() -> bool:
    """Say whether this notebook is being run to make a page."""
    return bool(os.environ.get(PUBLISHING))


def publish(bundle: dict[str, Any], metadata: dict[str, Any] | None = None) -> None:
    """Display one output, given in each of its formats."""
    display(bundle, metadata=metadata, raw=True)


def publish_widget(widget: Any, description: str) -> None:
    """Display a widget, with a steady description for nbval to compare in place of its repr."""
    # Spelt out, because Colab's ipywidgets 7 has no method that returns it.
    view = {"version_major": 2, "version_minor": 0, "model_id": widget.model_id}
    publish({"application/vnd.jupyter.widget-view+json": view, "text/plain": description})


def typeset(value: Any, digits: int = 4) -> str:
    """Write a number as :func:`rounded` does, but with its power of ten as a book prints it.

    Example:
        >>> tb.typeset(0.00005237, 2)
        '5.2 × 10⁻⁵'
    """
    return with_powers_of_ten(rounded(value, digits))


def table(header: Sequence[str], rows: Iterable[Sequence[Any]], *, digits: int = 4) -> None:
    """Display a table. Text may hold Markdown and math; numbers are rounded to `digits`."""
    columns = list(zip(*rows, strict=True))
    lines = [
        header,
        [":--" if all(isinstance(x, str) for x in column) else "--:" for column in columns],
        *zip(*(_column(column, digits) for column in columns), strict=True),
    ]
    publish({"text/markdown": "\n".join(f"| {' | '.join(line)} |" for line in lines)})


def _column(values: Sequence[Any], digits: int) -> list[str]:
    """Keep the zeros that line a number up with its neighbours, as far as its digits go."""
    written = [rounded(value, digits) for value in values]
    plain = [
        not isinstance(value, str) and bool(_PLAIN_NUMBER.fullmatch(text))
        for value, text in zip(values, written, strict=True)
    ]
    most = max((len(x.partition(".")[2]) for x in compress(written, plain)), default=0)
    return [
        value if isinstance(value, str) else _cell(_padded(text, most, digits) if fits else text)
        for value, text, fits in zip(values, written, plain, strict=True)
    ]


def _padded(text: str, decimals: int, digits: int) -> str:
    significant = max(digits - 1 - Decimal(text).adjusted(), 0)
    return f"{Decimal(text):.{min(decimals, significant)}f}"


def _cell(text: str) -> str:
    mantissa, _, exponent = text.partition("e")
    if exponent:
        return rf"${mantissa} \times 10^{{{int(exponent)}}}$"
    return mantissa.replace("-", "−")


@contextmanager
def warnings_shown() -> Iterator[None]:
    """Display the package's warnings by their message alone, without a file name and line."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield
    for item in caught:
        if issubclass(item.category, RangeWarning | DataWarning):
            print(with_powers_of_ten(f"{item.category.__name__}: {item.message}"))
        else:
            warnings.warn_explicit(item.message, item.category, item.filename, item.lineno)
