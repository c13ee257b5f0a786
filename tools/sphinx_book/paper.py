"""Fit the pages for print."""

import re
import unicodedata
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.transforms.post_transforms import SphinxPostTransform
from sphinx_exercise.nodes import solution_node

from ..contents import parts

_FIGURE_WIDTH = "82%"
_GREEK_NAMES = {"epsilon": "varepsilon", "phi": "varphi", "lamda": "lambda"}


class Unfold(SphinxPostTransform):
    """Paper cannot fold: leave out the code, and start the solutions on a page of their own."""

    default_priority = 199
    formats = ("latex",)

    def run(self, **kwargs: Any) -> None:
        for code in list(self.document.findall(nodes.container)):
            if code.get("nb_element") == "cell_code_source":
                code.parent.remove(code)
        for section in list(self.document.findall(nodes.section)):
            if solutions := [x for x in section.children if isinstance(x, solution_node)]:
                section.children = [x for x in section.children if x not in solutions]
                section += [_latex(r"\clearpage"), nodes.rubric(text="Solutions")]
                section += solutions
        for image in self.document.findall(nodes.image):
            image["width"] = _FIGURE_WIDTH
        for figure in self.document.findall(nodes.figure):
            if "pb-has-sliders" in figure["classes"]:
                next(figure.findall(nodes.caption)).append(nodes.Text(" (Online, it has sliders.)"))
        # LaTeX would give an empty cell a line too many.
        for cell in list(self.document.findall(nodes.entry)):
            if not cell.astext():
                cell.clear()


class SetFormulas(SphinxPostTransform):
    """Number and box the equations, and hang the lines of a working."""

    default_priority = 199
    formats = ("latex",)

    def run(self, **kwargs: Any) -> None:
        for formula in list(self.document.findall(nodes.math)):
            formula[:] = [nodes.Text(re.sub("[α-ωΓΔΘΛΞΠΣΦΨΩ]", _greek_command, formula.astext()))]
        for block in list(self.document.findall(nodes.math_block)):
            if "tag" in block:
                tag = rf"\tag{{{block['tag']}}}" if block["tag"] else ""
                body = rf"\boxed{{{block.astext()}}}" if block["boxed"] else block.astext()
                block.replace_self(
                    _latex(rf"\nopagebreak\begin{{equation*}}{body}{tag}\end{{equation*}}")
                )
        for line in list(self.document.findall(nodes.paragraph)):
            if "pb-work" in line["classes"]:
                parts = (
                    " ".join(f"${x.astext()}$" for x in part.findall(nodes.math)) for part in line
                )
                steps = "".join(rf"\step{{{part}}}" for part in parts)
                line.replace_self(_latex(rf"\working{{{steps}}}"))


class ArrangeInParts(SphinxPostTransform):
    """Make the front page a preface and the reference pages appendices, so chapter 1 is 1."""

    default_priority = 199
    formats = ("latex",)

    def run(self, **kwargs: Any) -> None:
        front = next(self.document.findall(nodes.section))
        contents = [x for x in front.findall(nodes.compound) if "toctree-wrapper" in x["classes"]]
        for pages in contents:
            pages.parent.remove(pages)
        for section in list(front.findall(nodes.section, include_self=False)):
            title, *body = section.children
            section.replace_self([nodes.rubric("", "", *title.children), *body])
        front.insert(1, _latex(r"\chapter*{Preface}\markboth{Preface}{Preface}"))
        for part, pages in zip(parts(Path(self.env.srcdir)), contents, strict=True):
            opening = "" if part.get("numbered") else r"\appendix"
            front += [_latex(rf"{opening}\part{{{part['caption']}}}"), pages]


def _greek_command(letter: re.Match[str]) -> str:
    """The mathematical font has Greek letters only by name."""
    name = unicodedata.name(letter[0]).split()[-1].lower()
    name = _GREEK_NAMES.get(name, name)
    return f"{{\\{name.removeprefix('var').title() if letter[0].isupper() else name}}}"


def _latex(code: str) -> nodes.raw:
    return nodes.raw("", code, format="latex")
