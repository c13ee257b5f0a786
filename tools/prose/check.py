"""Hold a passage's numbers, displayed equations and references against the cells."""

import re
from collections.abc import Iterator
from functools import reduce
from pathlib import Path

from ..equations import LINK, shown_in
from .backing import is_backed, is_stated, odd_one_out
from .book import Book
from .numbers import Number, blanked, lists_in, numbers_in
from .passages import Passage, passages

_DISPLAYED = re.compile(
    r"\$\$(.*?)\$\$|(\\begin\{(equation|align|gather)\*?\}.*?\\end\{\3\*?\})", re.S
)
# The 1 of 1/x, 1 - (…), N - 1, 10:1 or the root of -1 measures nothing.
_UNITY = re.compile(
    r"(?<![\d.^])1(?=/[(\\a-zA-Z]|/\d\d| [+-] [(\d])"
    r"|(?:frac\{?|[A-Za-z] ?[+-] ?|\d:|sqrt\{-)1(?!\.?\d)|frac1"
)
_STATEMENT = re.compile(r"\*\*Given\.\*\*.*?(?=\*\*Find|\Z)|:::+\{exercise\}.*?\n:::", re.S)
_TYPOGRAPHY = re.compile(r"\\(?:left|right|displaystyle|[,;! ])|(?<=\\)[dt](?=frac)|\s|[.,]\s*$")
_REFERENCE = re.compile(
    r"\b([Cc]hapter|Example|Exercise|Figure) (\d+(?:\.\d+)?)(?:\]\((\S+?)[#)])?"
)


def faults(path: Path, book: Book) -> Iterator[str]:
    """Name each place in a notebook or a page where the text is not backed."""
    for passage in passages(path):
        yield from (f"{passage.place}: {fault}" for fault in faults_in(passage, path, book))


def faults_in(passage: Passage, path: Path, book: Book) -> Iterator[str]:
    text = passage.text
    yield from _in_references(text, path, book)
    yield from _in_displayed_equations(text, path, book)
    if passage.evidence is None:
        return
    yield from _in_numbers(text, passage.evidence, book)
    for listed in lists_in(text):
        if odd := odd_one_out(listed, passage.lists):
            yield f"the code's list differs at {_quoted(odd, text)}"
    for fact in book.like_a_fact.finditer(blanked(text, book.any_fact)):
        yield f'"{fact[0]}" is not as book/facts has it'
    stated = numbers_in(text)
    for number in passage.owed:
        if not is_stated(number, stated):
            yield (
                f"the text never states {number.value}, though a working takes it as given "
                "or a removed cell prints it to be quoted"
            )


def _in_numbers(text: str, evidence: list[Number], book: Book) -> Iterator[str]:
    # To cite an equation is to bring in its constants, which the prose may also name alone.
    cited = filter(None, map(book.equations.named, LINK.findall(text)))
    constants = [x for equation in cited for x in numbers_in(f"${equation.latex}$")]
    named_alone = [Number(x.value) for x in constants if x.is_algebra]
    settled = reduce(blanked, [book.any_fact, _DISPLAYED, _UNITY], text)
    data = blanked(text, _STATEMENT)
    for claim in numbers_in(text):
        if "\0" in settled[claim.start : claim.end]:
            continue
        is_bare = not (claim.unit or claim.shared_unit or claim.beside)
        given = [*evidence, *constants, *(named_alone if is_bare else [])]
        # Data are chosen, not computed, so nothing is rounded to give them.
        is_datum = data[claim.start] == "\0" and len(claim.value.as_tuple().digits) < 3
        if not is_backed(claim, given, exactly=is_datum):
            yield f"no cell gives {_quoted(claim, text)}"


def _quoted(number: Number, text: str) -> str:
    words = " ".join(text[max(number.start - 30, 0) : number.end + 20].split())
    return f'{text[number.start : number.end]}, in "… {words} …"'


def _in_displayed_equations(text: str, path: Path, book: Book) -> Iterator[str]:
    for display in _DISPLAYED.finditer(text):
        shown = shown_in(path) if path.suffix == ".ipynb" else book.equations.shown
        known = {_bare(equation.latex) for equation in shown}
        for equation in re.split(r"\\qquad", display[1] or display[2]):
            if _bare(equation) not in known:
                yield f"no cell shows the equation {' '.join(equation.split())}"


def _bare(latex: str) -> str:
    """Drop the spacing, the size of brackets, and the braces round a single character."""
    return re.sub(r"(?<=[_^])\{(\w)\}", r"\1", _TYPOGRAPHY.sub("", latex))


def _in_references(text: str, path: Path, book: Book) -> Iterator[str]:
    # A copy of a chapter keeps the links that were right in the chapter's own folder.
    own = next((x for x in book.chapters if x.name == path.name), path)
    for link in LINK.finditer(text):
        if not book.equations.named(link[1]):
            yield f'no equation is named "{link[1]}"'
        elif book.equations.relinked(link[0], own) != link[0]:
            yield f"the link {link[0]} is out of date: run make refresh"
    for kind, number, address in _REFERENCE.findall(blanked(text, book.any_fact)):
        if f"{kind.lower()} {number}" not in book.labels:
            yield f"there is no {kind} {number}"
        elif address.endswith(".ipynb"):
            chapter = book.chapters[int(number.partition(".")[0]) - 1]
            if Path(address).name != chapter.name:
                yield f"the link to {kind} {number} leads to {address}"
