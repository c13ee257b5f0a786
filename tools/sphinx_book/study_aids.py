"""The formula sheet and the glossary's index, written from the chapters on every build."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.transforms import SphinxTransform

from ..contents import chapters
from ..equations import LINK, anchor, shown_in, stored_cells, title_of
from .formulas import displayed, reference
from .reference import TableDirective

_NOT_INDEXED = ("Pitfalls", "Summary", "Exercises")
_MOST_MENTIONS = 4


class FormulaSheet(TableDirective):
    """Set out every boxed equation, with its name and when it holds."""

    def run(self) -> list[nodes.Node]:
        self.env.note_reread()
        written: list[nodes.Node] = []
        for number, path in enumerate(chapters(Path(self.env.srcdir)), start=1):
            written += self.heading(f"{number}. {title_of(path)}")
            for equation in (x for x in shown_in(path) if x.name and x.boxed):
                holds = f": {equation.holds}" if equation.holds else ""
                words, _ = self.parse_inline(f"**{equation.name}**{holds}")
                link = reference(f"({equation.number})", anchor(equation.number), self.env.docname)
                label = nodes.paragraph("", "", link, nodes.Text(" "), *words)
                formula = displayed(equation.latex)
                written.append(nodes.container("", label, formula, classes=["pb-sheet-row"]))
        return written


@dataclass(frozen=True)
class _Section:
    chapter: int
    number: str
    text: str


class IndexedGlossary(TableDirective):
    """Follow each definition with the sections that introduce the term, and those that use it most.

    A term is introduced where it stands in bold. The arguments are the terms that are also
    everyday words, such as "order": those are looked for only in the chapter that introduces them.
    """

    has_content = True
    optional_arguments = 1
    final_argument_whitespace = True

    def run(self) -> list[nodes.Node]:
        self.env.note_reread()
        sections = list(_sections(Path(self.env.srcdir)))
        (glossary,) = self.parse_content_to_nodes()
        glossary["classes"].append("pb-glossary")
        for term, definition in glossary.children:
            name = re.escape(term.astext().replace("’", "'"))
            bold = re.compile(rf"\*\*{name}s?\*\*", re.I)
            introducing = [x for x in sections if bold.search(x.text)]
            if not introducing:
                raise self.error(f'No chapter has the term "{term.astext()}" in bold.')
            uses = {x: len(re.findall(rf"\b{name}s?\b", x.text, re.I)) for x in sections}
            others = [x for x in sections if uses[x] and x not in introducing]
            if term.astext() in "".join(self.arguments).split(", "):
                others = [x for x in others if x.chapter == introducing[0].chapter]
            others = sorted(others, key=uses.__getitem__, reverse=True)[:_MOST_MENTIONS]
            for place, section in enumerate(x for x in sections if x in introducing + others):
                link = reference(section.number, _label(section.number), self.env.docname)
                definition[-1] += nodes.Text(", " if place else " §\u00a0")
                definition[-1] += nodes.strong("", "", link) if section in introducing else link
        return [glossary]


class LabelSections(SphinxTransform):
    """Give each section of a chapter a label, for the index to link to."""

    default_priority = 202

    def apply(self, **kwargs: Any) -> None:
        listed, path = chapters(Path(self.env.srcdir)), Path(self.env.doc2path(self.env.docname))
        if path not in listed:
            return
        page = next(self.document.findall(nodes.section))
        sections = [page, *(x for x in page.children if isinstance(x, nodes.section))]
        for index, section in enumerate(sections):
            name = _label(_number(listed.index(path) + 1, index))
            target = nodes.target("", "", ids=[name], names=[name])
            self.document.note_explicit_target(target)
            section.parent.insert(section.parent.index(section), target)


def _sections(root: Path) -> Iterator[_Section]:
    for chapter, path in enumerate(chapters(root), start=1):
        prose = (x["source"] for x in stored_cells(path) if x["cell_type"] == "markdown")
        parts = re.split(r"^## ", LINK.sub("", "\n".join(prose)), flags=re.M)
        for index, text in enumerate(parts):
            if not text.startswith(_NOT_INDEXED):
                yield _Section(chapter, _number(chapter, index), text)


def _number(chapter: int, index: int) -> str:
    return f"{chapter}.{index}" if index else str(chapter)


def _label(number: str) -> str:
    return f"sec-{number.replace('.', '-')}"
