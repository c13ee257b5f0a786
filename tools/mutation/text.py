"""Plant wrong numbers in the text, one at a time, and count those that the text check catches."""

import itertools
import random
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from ..prose.book import Book
from ..prose.check import faults_in
from ..prose.numbers import numbers_in
from ..prose.passages import passages

LEAST_CAUGHT = 0.95
# With only one, the share caught would swing by nearly 1 % from one seed to the next.
MISPRINTS_OF_EACH = 4


@dataclass(frozen=True)
class Trial:
    place: str
    right: str
    wrong: str
    caught: bool


def misprint(written: str, chance: random.Random) -> str:
    """Swap two neighbouring digits or change one, as a slip of the hand would."""
    places = [x.start() for x in re.finditer(r"\d", written)]
    first = next((n for n, place in enumerate(places) if written[place] != "0"), len(places) - 1)
    places, letters = places[first:], list(written)
    pairs = [(a, b) for a, b in itertools.pairwise(places) if letters[a] != letters[b]]
    pairs = [(a, b) for a, b in pairs if a or letters[b] != "0"]  # Nobody types 03 for 30.
    if pairs and chance.random() < 0.5:
        a, b = chance.choice(pairs)
        letters[a], letters[b] = letters[b], letters[a]
    else:
        place = chance.choice(places)
        letters[place] = chance.choice([x for x in "123456789" if x != letters[place]])
    return "".join(letters)


def trials(path: Path, book: Book) -> Iterator[Trial]:
    """Misprint each number on a page in turn."""
    chance = random.Random(path.name)
    for passage in passages(path):
        if passage.evidence is None:
            continue
        if fault := next(faults_in(passage, path, book), None):
            raise RuntimeError(f"{path} fails before any change is made: {fault}")
        for number, _ in itertools.product(numbers_in(passage.text), range(MISPRINTS_OF_EACH)):
            right = passage.text[number.start : number.end]
            wrong = misprint(right, chance)
            text = passage.text[: number.start] + wrong + passage.text[number.end :]
            caught = any(faults_in(replace(passage, text=text), path, book))
            yield Trial(f"{path.name}: {passage.place}", right, wrong, caught)


def main(pages: list[Path]) -> int:
    """Try these pages, or with none the whole book."""
    book = Book()
    results = [trial for page in pages or book.pages for trial in trials(page, book)]
    for trial in dict.fromkeys(x for x in results if not x.caught):
        print(f"Survived: {trial.place}: {trial.wrong} for {trial.right}")
    _report("single digits", [x for x in results if len(x.right) == 1])
    _report("longer numbers", [x for x in results if len(x.right) > 1])
    return 0 if _report("all", results) >= LEAST_CAUGHT else 1


def _report(kind: str, results: list[Trial]) -> float:
    share = sum(x.caught for x in results) / max(len(results), 1)
    print(f"Of {len(results)} misprints in {kind}, the check caught {share:.1%}.")
    return share
