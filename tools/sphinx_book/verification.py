"""The lists on the verification page, written from the notebooks on every build."""

import os
from pathlib import Path

from docutils import nodes
from sphinx.util.docutils import SphinxDirective

from .. import checklist, notebooks
from ..contents import chapters
from ..equations import title_of
from ..prose.book import facts
from .reference import TableDirective


class Verification(TableDirective):
    """List every chapter's checked equations and worked examples."""

    def run(self) -> list[nodes.Node]:
        root = Path(self.env.srcdir)
        here = Path(self.env.doc2path(self.env.docname)).parent
        self.env.note_reread()
        written: list[nodes.Node] = []
        for number, path in enumerate(chapters(root), start=1):
            notebook = notebooks.read(path)
            link = Path(os.path.relpath(path, here)).as_posix()
            written += self.heading(f"Chapter {number}: [{title_of(path)}]({link})")
            written += self.table(
                ["Equation", "Check"],
                ([name, _shortened(finding)] for name, finding in checklist.equations(notebook)),
            )
            written += self.table(
                ["Worked example", "Steps by hand", "Results that the package confirms"],
                ([x.title, str(x.steps), _results(x)] for x in checklist.examples(notebook)),
            )
        return written


def _shortened(finding: str) -> str:
    return finding.replace("the dimensions agree, and it equals", "dimensions;")


def _results(example: checklist.Example) -> str:
    return "; ".join(x.removeprefix("The package gives ") for x in example.confirmed)


class Facts(SphinxDirective):
    """List the numbers in the text that no cell can compute, with their sources."""

    def run(self) -> list[nodes.Node]:
        self.env.note_reread()
        root = Path(self.env.srcdir)
        numbers = {path.stem: number for number, path in enumerate(chapters(root), start=1)}
        declared = facts(root)
        if strays := sorted({x.page for x in declared} - numbers.keys()):
            raise self.error(f"book/facts/{strays[0]}.toml is not named after a chapter.")
        items = (
            f"- Chapter {numbers[x.page]}, “{x.says.replace(' | ', ', ')}”: {x.source}."
            for x in sorted(declared, key=lambda x: numbers[x.page])
        )
        return self.parse_text_to_nodes("\n".join(items))
