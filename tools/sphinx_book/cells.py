"""Turn notebook cells into the parts of a book: numbered figures and folded solutions."""

from typing import Any

from docutils import nodes
from sphinx.transforms import SphinxTransform

_ALT_PREFIX = "Figure: "


class NumberFigures(SphinxTransform):
    """Join what tb.show_figure or tb.explore displayed into a figure with alt text."""

    default_priority = 200

    def apply(self, **kwargs: Any) -> None:
        pictures = [bundle for bundle in self.document.findall(nodes.container) if _alt(bundle)]
        for number, picture in enumerate(pictures, start=1):
            for image in picture.findall(nodes.image):
                image["alt"] = _alt(picture)
            outputs = picture.parent
            words = outputs.pop(outputs.index(picture) + 1)
            caption = nodes.caption("", "", *next(words.findall(nodes.paragraph)).children)
            figure = nodes.figure("", ids=[f"figure-{number}"])
            if any(x["mime_type"] == "text/html" for x in picture.children):
                figure["classes"].append("pb-has-sliders")
            outputs.replace(picture, figure)
            figure += [picture, caption]


class FoldSolutionCells(SphinxTransform):
    """Move each code cell that follows a solution, and is tagged as part of it, inside it."""

    default_priority = 200

    def apply(self, **kwargs: Any) -> None:
        for cell in list(self.document.findall(nodes.container)):
            if "tag_solution" in cell["classes"]:
                solution = cell.previous_sibling()
                if type(solution).__name__ != "solution_node":
                    raise ValueError(f"{self.env.docname}: a solution cell follows no solution.")
                cell.parent.remove(cell)
                solution[-1].append(cell)


def _alt(bundle: nodes.container) -> str:
    if bundle.get("nb_element") != "mime_bundle":
        return ""
    formats = {child["mime_type"]: child for child in bundle.children}
    text = formats["text/plain"].astext() if "text/plain" in formats else ""
    return text.removeprefix(_ALT_PREFIX) if text.startswith(_ALT_PREFIX) else ""
