"""Find the symbols beside which a number stands, in a formula or in code.

Every small digit stands somewhere in a section's algebra, so the 2 of d/2 is told from the others
by its d. LaTeX and Python spell a symbol differently, so both are cut down to a stem.
"""

import ast
import re

_GREEK = (
    "alpha|beta|gamma|delta|eps|zeta|eta|theta|kappa|lam|mu|nu|xi|pi|rho|sigma|tau|phi|psi|omega"
)
_SYMBOL = re.compile(
    rf"\\(?:var)?(?P<greek>(?i:{_GREEK})|sqrt)[a-z]*"
    r"|\\(?:mathrm|text|operatorname)\{[^{}]*\}|\\[a-zA-Z]+|[_^](?:\\[a-z]+)?(?:\{[^{}]*\}|\w)"
    rf"|(?P<name>{_GREEK}|sqrt|[A-Z][a-z]|[A-Za-z])"
)
_RELATION = r"[=<>$,]|\\(?:approx|[lg]eq?|ll|gg|to|sim|displaystyle)"
_OPENS_A_SIDE = re.compile(rf"(?:{_RELATION})[\s-]*\Z")
_CLOSES_A_SIDE = re.compile(rf"[\s}}]*(?:{_RELATION}|\\ |\\tag)")


def stands_alone(before: str, after: str) -> bool:
    """Say whether a number is a whole side of its formula, as in K = 5."""
    return bool(_OPENS_A_SIDE.search(before) and _CLOSES_A_SIDE.match(after))


def in_formula(before: str, after: str) -> frozenset[str]:
    """Return the nearest symbol on each side of a number, given the rest of its formula."""
    earlier = _stems(before)
    subject = earlier[:1] if before.rstrip().endswith("=") else []
    return frozenset([*subject, *earlier[-1:], *_stems(after)[:1]])


def in_expression(*nodes: ast.AST) -> frozenset[str]:
    """Return the symbols that some code names."""
    names = (
        x.id if isinstance(x, ast.Name) else x.attr
        for node in nodes
        for x in ast.walk(node)
        if isinstance(x, ast.Name | ast.Attribute)
    )
    return frozenset(map(stem, names))


def stem(name: str) -> str:
    """Cut a Python name down to the symbol that it spells: d_v to d, and epsilon to eps."""
    greek = re.match(_GREEK, name)
    return greek[0] if greek else name.partition("_")[0]


def _stems(formula: str) -> list[str]:
    return [found for x in _SYMBOL.finditer(formula) if (found := x["greek"] or x["name"])]
