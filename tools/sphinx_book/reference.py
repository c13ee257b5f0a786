"""Directives that write reference tables from the package, so that they cannot go stale."""

import importlib
import re
from collections.abc import Iterable, Mapping, Sequence

import sympy as sp
from docutils import nodes
from sphinx.util.docutils import SphinxDirective

import packedbeds
from packedbeds.base._summary import with_powers_of_ten
from packedbeds.textbook._nomenclature import ENTRIES
from packedbeds.textbook._numbers import raised

from .formulas import displayed


class TableDirective(SphinxDirective):
    """A base for directives that write tables."""

    def heading(self, markdown: str) -> list[nodes.Node]:
        words, messages = self.parse_inline(markdown)
        return [nodes.rubric(markdown, "", *words), *messages]

    def table(self, header: Sequence[str], rows: Iterable[Sequence[str]]) -> list[nodes.Node]:
        lines = [header, [":--"] * len(header), *rows]
        return self.parse_text_to_nodes("\n".join(f"| {' | '.join(line)} |" for line in lines))


class Nomenclature(TableDirective):
    """List the symbols of one module of packedbeds.textbook.symbols."""

    required_arguments = 1

    def run(self) -> list[nodes.Node]:
        module = importlib.import_module(f"packedbeds.textbook.symbols.{self.arguments[0]}")
        # A letter may mean one thing in one part of the book and another in the next.
        importlib.reload(module)
        names = [x.name for x in vars(module).values() if isinstance(x, sp.Symbol)]
        entries = sorted(
            ((ENTRIES[name], name) for name in names), key=lambda x: _order(x[0].latex)
        )
        return self.table(
            ["Symbol", "Meaning", "Unit", "In code"],
            (
                [f"${x.latex}$", x.meaning, raised(x.unit) or "–", f"`{name}`"]
                for x, name in entries
            ),
        )


class Correlations(TableDirective):
    """Set out the records of one public table of correlations.

    A second argument is the LaTeX of what each formula gives, where the formulas leave it out.
    """

    required_arguments = 1
    optional_arguments = 1

    def run(self) -> list[nodes.Node]:
        written = []
        table, *subject = self.arguments
        left = "".join(f"{symbol} = " for symbol in subject)
        for record in getattr(packedbeds, table).values():
            limits = _typeset("; ".join(map(str, record.range)))
            first, *others = _lines(record.formula)
            written += self.heading(f"`{record.name}`")
            written += map(displayed, [left + first, *others])
            written += self.parse_text_to_nodes(
                f"{record.use}. **Range:** {limits or 'none stated'}. **Source:** {record.source}."
            )
        return written


class Api(SphinxDirective):
    """Document the public names of one subpackage, under the names that users type."""

    required_arguments = 1

    def run(self) -> list[nodes.Node]:
        module = importlib.import_module(f"packedbeds.{self.arguments[0]}")
        exported = set(module.__all__) <= set(packedbeds.__all__)
        lines = [f".. currentmodule:: {'packedbeds' if exported else module.__name__}"]
        for name in sorted(module.__all__, key=str.lower):
            item = getattr(module, name)
            if isinstance(item, type):
                lines.append(f".. autoclass:: {name}\n   :members:")
            elif isinstance(item, Mapping):
                lines.append(f".. py:data:: {name}\n\n   {_describe(item)}")
            elif callable(item):
                lines.append(f".. autofunction:: {name}")
        return self.parse_text_to_nodes("\n\n".join(lines))


def _describe(table: Mapping[str, object]) -> str:
    records = all(isinstance(value, packedbeds.Correlation) for value in table.values())
    kind = " of :class:`Correlation` records" if records else ""
    return f"A read-only table{kind}, with the keys {', '.join(f'``{key}``' for key in table)}."


def _order(latex: str) -> tuple[bool, str, str]:
    """Sort Latin letters before Greek ones, whatever their accents."""
    bare = re.sub(
        r"\\(dot|bar|hat|mathrm|var)|[{}]", lambda m: "\\" if m[1] == "var" else "", latex
    )
    return bare.startswith("\\"), bare.lower(), bare


def _typeset(limits: str) -> str:
    """Write ranges as the book does, where the package's warnings have only plain text."""
    text = with_powers_of_ten(limits).replace("sphericity from 1", "spheres")
    text = re.sub(r"(?<= )(\d{2,3})(\d{3})\b", "\\1\N{NO-BREAK SPACE}\\2", text)
    return re.sub(r"\b([A-Za-z]+)_([a-z]+)", r"\1$_\\mathrm{\2}$", text)


def _lines(formula: str) -> list[str]:
    """Take an aligned formula apart, so that a narrow page can wrap each line."""
    inside = re.sub(r"\\(?:begin|end)\{aligned\}", "", formula).strip("& ")
    if r"\begin" in inside:
        return inside.split(r", \quad ")
    return [line.strip() for line in re.split(r"\\\\|, \\quad ", inside.replace("&", ""))]
