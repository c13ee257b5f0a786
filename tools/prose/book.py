"""What the text of one page may draw from the rest of the book."""

import re
import tomllib
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from ..contents import ROOT, chapters, pages
from ..equations import Index, stored_cells


@dataclass(frozen=True)
class Fact:
    """Words that hold a number which no cell can compute, and where the number comes from."""

    says: str
    source: str
    page: str


def facts(root: Path = ROOT) -> list[Fact]:
    files = sorted((root / "book" / "facts").glob("*.toml"))
    return [
        Fact(**entry, page=file.stem)
        for file in files
        for entry in tomllib.loads(file.read_text(encoding="utf-8"))["fact"]
    ]


class Book:
    """The equations, the facts, and the labels of the chapters, examples, exercises and figures."""

    def __init__(self, root: Path = ROOT) -> None:
        self.equations = Index.of_book(root)
        self.facts = facts(root)
        self.chapters = chapters(root)
        listed = (root / f"{page}{suffix}" for page in pages(root) for suffix in (".ipynb", ".md"))
        self.pages = [path for path in (*listed, root / "README.md") if path.exists()]
        self.labels = {
            label for number, path in enumerate(self.chapters, 1) for label in _labels(number, path)
        }
        phrases = sorted((fact.says for fact in self.facts), key=len, reverse=True)
        self.any_fact = re.compile("|".join(map(_whole, phrases)) or "$^")
        misquoted = (
            re.sub(r"\d+(?:\\\.\d+)?", lambda _: r"[\d.]*\d", re.escape(x)) for x in phrases
        )
        self.like_a_fact = re.compile("|".join(misquoted) or "$^")

    def faults_in_facts(self) -> list[str]:
        """Each fact must be declared once, with a source, and be stated somewhere."""
        texts = (
            "\n".join(x["source"] for x in stored_cells(page))
            if page.suffix == ".ipynb"
            else page.read_text(encoding="utf-8")
            for page in self.pages
        )
        text, times = "\n".join(texts), Counter(fact.says for fact in self.facts)
        return [
            f'book/facts: "{fact.says}" {trouble}.'
            for fact in self.facts
            for trouble, holds in [
                ("is declared twice", times[fact.says] > 1),
                ("has no source", not fact.source.strip()),
                ("needs some words beside its number", not re.search("[A-Za-z]{2}", fact.says)),
                ("is stated on no page", not re.search(_whole(fact.says), text)),
            ]
            if holds
        ]


def _whole(phrase: str) -> str:
    return rf"(?<!\d)(?<!\d\.){re.escape(phrase)}(?!\.?\d)"


def _labels(number: int, path: Path) -> list[str]:
    cells = stored_cells(path)
    text = "\n".join(cell["source"] for cell in cells)
    outputs = [output.get("text/plain", "") for cell in cells for output in cell["outputs"]]
    counts = {
        "example": text.count("### Example "),
        "exercise": text.count("{exercise}"),
        "figure": sum(output.startswith(("Figure: ", "Explorer ")) for output in outputs),
    }
    numbered = [f"{kind} {number}.{x + 1}" for kind, count in counts.items() for x in range(count)]
    return [f"chapter {number}", *numbered]
