"""Cut a page into passages of text, each with the evidence that may back it."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path

from ..equations import shown_in, stored_cells
from . import evidence, literals
from .backing import is_stated
from .numbers import Number, numbers_in

_OPENS_A_PART = re.compile(r"^(?=##+ |:::+\{exercise\})", re.M)
_OPENS_A_BLOCK = re.compile(r"^(?=[-|#] )|(?<=\n\n)", re.M)
_BORROWS = re.compile(r"(?<!### )\b(?:Example|Exercise|[Cc]hapter|[Pp]roblem) \d")
_NOTEBOOK = re.compile(r"\]\(([^)#\s]+\.ipynb)\)")
_COMPUTED_IN = re.compile(r"<!-- computed in (\S+) -->")


@dataclass(frozen=True)
class Passage:
    """Some Markdown, and where it stands.

    Attributes:
        evidence: What may back its numbers. With none at all, they are not checked.
        owed: What it must state. A misprint that happens to equal another number of the same
            example is backed, but leaves the right number unstated.
        lists: The lists in its code. Those in the text must not differ from them by one number.
    """

    place: str
    text: str
    evidence: list[Number] | None
    owed: list[Number] = field(default_factory=list)
    lists: list[list[Number]] = field(default_factory=list)


def passages(path: Path) -> Iterator[Passage]:
    return _of_notebook(path) if path.suffix == ".ipynb" else _of_page(path)


def _of_notebook(path: Path) -> Iterator[Passage]:
    """Each example, each exercise and the rest of each section stands on its own cells."""
    found: dict[str, list[Number]] = defaultdict(list)
    quoted: dict[str, list[Number]] = defaultdict(list)
    data: dict[str, list[Number]] = defaultdict(list)
    lists: dict[str, list[list[Number]]] = defaultdict(list)
    texts: list[tuple[int, str, str, list[Number]]] = []
    section = part = "the opening"
    for index, cell in enumerate(stored_cells(path), start=1):
        if cell["cell_type"] == "code":
            found[part] += evidence.in_cell(cell)
            quoted[part] += evidence.to_be_quoted(cell)
            data[part] += literals.data_of_workings(cell["source"]) if part != section else []
            lists[part] += literals.lists_in_code(cell["source"])
            typed = literals.in_code(cell["source"])
            texts += [(index, part, x, typed) for x in evidence.captions(cell["source"])]
            continue
        for text in _OPENS_A_PART.split(cell["source"]):
            title = text.partition("\n")[0]
            if title.startswith("## "):
                section = part = title.removeprefix("## ")
            elif re.match(r"### Example |:::+\{exercise\}", title):
                part = title.partition(" ")[2]
            elif title.startswith("###"):
                part = section
            texts.append((index, part, text, []))
    # The whole chapter may write u² or 1 - ε as its numbered equations do.
    notation = [
        Number(Decimal("NaN"), notation=x.notation, is_exponent=True)
        for equation in shown_in(path)
        for x in numbers_in(f"${equation.latex}$")
        if equation.name and x.notation
    ]
    stated = [(name, x) for _, name, text, _ in texts for x in numbers_in(text)]
    for part in dict.fromkeys(x[1] for x in texts):
        own = [(index, text, typed) for index, name, text, typed in texts if name == part]
        needed = data[part]
        if any(_BORROWS.search(text) for _, text, _ in own):
            elsewhere = [x for name, x in stated if name != part]
            needed = [x for x in needed if not is_stated(x, elsewhere)]
        owed = _shared_out([*quoted[part], *needed], [x[1] for x in own])
        for (index, text, typed), share in zip(own, owed, strict=True):
            given = [*found[part], *typed, *notation]
            yield Passage(f"cell {index}, in {part}", text, given, share, lists[part])


def _shared_out(owed: list[Number], texts: list[str]) -> list[list[Number]]:
    """Give each number to the one text that states it, or to the last if none does."""
    claims = [numbers_in(text) for text in texts]
    shares: list[list[Number]] = [[] for _ in texts]
    for number in owed:
        stating = [n for n, x in enumerate(claims) if is_stated(number, x)]
        if len(stating) < 2:
            shares[stating[0] if stating else -1].append(number)
    return shares


def _of_page(path: Path) -> Iterator[Passage]:
    """A paragraph, item or row stands on the notebooks to which it links, or that it names."""
    line, named = 1, list[str]()
    for text in _OPENS_A_BLOCK.split(path.read_text(encoding="utf-8")):
        sources = [*_NOTEBOOK.findall(text), *_COMPUTED_IN.findall(text)]
        # What stands before a table, or in its head, serves all its rows.
        if text.startswith("|"):
            sources = sources or named
        else:
            named = sources
        cells = [x for name in sources for x in stored_cells(path.parent / name)]
        given = [x for cell in cells if cell["cell_type"] == "code" for x in evidence.in_cell(cell)]
        yield Passage(f"line {line}", text, given if sources else None)
        line += text.count("\n")
