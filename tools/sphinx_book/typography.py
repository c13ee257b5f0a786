"""Keep a number with its unit, and a formula with its punctuation."""

import re
from typing import Any

from docutils import nodes
from sphinx.transforms import SphinxTransform

_UNIT = r"(?:%|°C|/[ms]\b|(?:[kcmµnM]?(?:m|Pa|g|s|W|L|bar)|K|h|min|atm|rpm)(?![a-zA-Z]))"
_INSIDE_A_QUANTITY = re.compile(
    rf"(?<=[\d⁰¹²³⁴-⁹]) (?={_UNIT}|× 10[⁻⁰¹²³⁴-⁹])|(?<=×) (?=10[⁻⁰¹²³⁴-⁹])|(?<=Pa) (?=s\b)"
    r"|(?<=\d) (?=\d{3}\b)"
)


class TieUnits(SphinxTransform):
    default_priority = 300

    def apply(self, **kwargs: Any) -> None:
        for text in list(self.document.findall(nodes.Text)):
            is_prose = isinstance(text.parent, nodes.paragraph | nodes.strong | nodes.caption)
            if is_prose and (tied := _INSIDE_A_QUANTITY.sub("\N{NO-BREAK SPACE}", text)) != text:
                text.parent.replace(text, nodes.Text(tied))


class TiePunctuation(SphinxTransform):
    """A browser may break the line on either side of a formula, and strand a stop or a unit."""

    default_priority = 301

    def apply(self, **kwargs: Any) -> None:
        for formula in list(self.document.findall(nodes.math)):
            line = formula.parent
            place = line.index(formula)
            before = _take(line, place - 1, r"[(“]+$")
            after = _take(line, place + 1, rf"^(?: {_UNIT}\S*|[.,;:?!)”]+)")
            if before or after:
                tied = nodes.inline("", "", classes=["pb-tied"])
                line.replace(formula, tied)
                tied += [nodes.Text(before), formula, nodes.Text(after)]


def _take(line: nodes.Element, place: int, pattern: str) -> str:
    """Remove what matches from the text at a place in a line, and return it."""
    text = line[place] if 0 <= place < len(line) else None
    if not (isinstance(text, nodes.Text) and (found := re.search(pattern, text))):
        return ""
    line[place] = nodes.Text(re.sub(pattern, "", text))
    return found[0]
