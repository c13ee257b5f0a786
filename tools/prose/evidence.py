"""The numbers that a cell holds or prints."""

import ast
import re
from collections.abc import Iterator, Mapping
from typing import Any

from .literals import in_code, parsed
from .numbers import Number, blanked, numbers_in

# Coordinates, slider stops and trial values would back almost any number.
_DRAWS = re.compile(r"\btb\.(?:sketch|figure|show_figure|explore)\(")
_TICK = re.compile(r"✓ \*\*")


def in_cell(cell: Mapping[str, Any]) -> list[Number]:
    """Return the numbers in a cell's outputs and, unless it draws, in its code."""
    source = cell["source"]
    found = [] if _DRAWS.search(source) else in_code(source)
    # What was typed into a caption is text, and cannot vouch for itself.
    typed = [re.escape(words) for caption in captions(source) for words in caption.split("…")]
    for text in map(_text, cell["outputs"]):
        computed = blanked(text, re.compile("|".join(x for x in typed if re.search(r"\d", x))))
        found += _without_echoes([x for x in numbers_in(text) if computed[x.start] != "\0"])
    return found


def to_be_quoted(cell: Mapping[str, Any]) -> list[Number]:
    """Return what a cell prints only so that the text can quote it."""
    unseen = "remove-cell" in cell["metadata"].get("tags", ())
    return [x for text in map(_text, cell["outputs"]) for x in numbers_in(text)] if unseen else []


def captions(source: str) -> Iterator[str]:
    """Return the typed words of each caption in a cell, with a gap for each computed part."""
    for node in ast.walk(parsed(source)):
        if isinstance(node, ast.keyword) and node.arg == "caption":
            parts = node.value.values if isinstance(node.value, ast.JoinedStr) else [node.value]
            yield "".join(str(x.value) if isinstance(x, ast.Constant) else "…" for x in parts)


def _without_echoes(numbers: list[Number]) -> list[Number]:
    """Drop the digits of a formula where its working repeats them, among the numbers put in."""
    digits = {x.value for x in numbers if x.is_algebra}
    return [
        x
        for x in numbers
        if x.beside or x.unit or x.is_exponent or not (x.is_in_si and x.value in digits)
    ]


def _text(output: Mapping[str, str]) -> str:
    text = output.get("text/latex") or output.get("text/markdown") or output.get("text/plain", "")
    return "" if text.startswith("Figure: ") or _TICK.match(text) else text
