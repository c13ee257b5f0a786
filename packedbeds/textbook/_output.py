"""Send tables, warnings and widgets to the notebook or the page."""

import os
import warnings
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from IPython.display import display

from ..base import DataWarning, RangeWarning
from ..base._summary import rounded, with_powers_of_ten

# The book's build sets this variable: its pages will have no kernel behind them.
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
    body = [list(row) for row in rows]
    numeric = [
        any(not isinstance(cell, str) for cell in column) for column in zip(*body, strict=True)
    ]
    lines = [
        list(header),
        ["--:" if is_number else ":--" for is_number in numeric],
        *([_cell(value, digits) for value in row] for row in body),
    ]
    publish({"text/markdown": "\n".join(f"| {' | '.join(line)} |" for line in lines)})


def _cell(value: Any, digits: int) -> str:
    if isinstance(value, str):
        return value
    mantissa, _, exponent = rounded(value, digits).partition("e")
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
