"""Write an expression as an engineer does: constants in front, (1 - ε) and not (ε - 1)."""

import re
from collections import defaultdict
from typing import Any, TypeAlias

import sympy as sp
from sympy.printing.latex import LatexPrinter

from ._nomenclature import ENTRIES

# Each is a base and its power.
Factors: TypeAlias = list[tuple[sp.Expr, sp.Expr]]


class EngineerPrinter(LatexPrinter):  # type: ignore[misc]
    _times = r"\,"

    def __init__(self) -> None:
        super().__init__({"ln_notation": True})

    def side(self, side: Any) -> str:
        """Write an expression, a list of terms, a tuple of factors, or LaTeX as it stands."""
        if isinstance(side, str):
            return side
        if isinstance(side, list):
            return self._sum_of(side)
        if isinstance(side, tuple):
            first, *others = map(self._factor, side)
            return self._joined([first, *(_bracketed(x) if x[0] == "-" else x for x in others)])
        return str(self._print(sp.sympify(side)))

    def _factor(self, factor: Any) -> str:
        is_sum = isinstance(factor, list | sp.Add)
        return _bracketed(self.side(factor)) if is_sum else self.side(factor)

    def _joined(self, factors: list[str]) -> str:
        text = factors[0]
        for written in factors[1:]:
            text += (r" \cdot " if written[0].isdigit() else self._times) + written
        return text

    def _sum_of(self, terms: list[Any]) -> str:
        written = [self.side(term) for term in terms]
        rest = (
            f" - {text[1:].lstrip()}" if text[0] == "-" else f" + {text}" for text in written[1:]
        )
        return str(written[0]) + "".join(rest)

    def _print_Add(self, expr: sp.Add, order: str | None = None) -> str:
        terms = expr.as_ordered_terms()
        # Terms that differ only in their subscripts go in the order of those.
        if len({re.sub(r"\d", "", str(term)) for term in terms}) == 1:
            terms.sort(key=str)

        def place(term: sp.Expr) -> tuple[bool, int]:
            negative = bool(_split(term)[0] < 0)
            return negative, 0 if term == 1 else 2 if term.is_number else 1

        return self._sum_of(sorted(terms, key=place))

    def _print_Float(self, expr: sp.Float) -> str:
        # str() keeps only the digits that evalf(3), say, asked for.
        digits, _, exponent = f"{float(str(expr)):.5g}".partition("e")
        if not exponent:
            return digits
        power = f"10^{{{int(exponent)}}}"
        return power if digits == "1" else rf"{digits} \times {power}"

    def _print_Derivative(self, expr: sp.Derivative) -> str:
        text, inside = str(super()._print_Derivative(expr)), str(self._print(expr.expr))
        # sympy would write the derivative of ab as if it were b times that of a.
        if expr.expr.is_Mul and text.endswith(inside):
            return text.removesuffix(inside) + _bracketed(inside)
        return text

    def _print_exp(self, expr: sp.exp) -> str:
        return f"e^{{{self._exponent(expr.args[0])}}}"

    def _print_Pow(self, expr: sp.Pow) -> str:
        return self._print_Mul(expr)

    def _print_Mul(self, expr: sp.Expr) -> str:
        constant, powers = _split(expr)
        sign = "-" if constant < 0 else ""
        constant, powers = _under_one_root(abs(constant), powers)
        factors = sorted(powers.items(), key=lambda factor: _place_in_product(factor[0]))
        above = [(base, power) for base, power in factors if not _is_negative(power)]
        below = [(base, -power) for base, power in factors if _is_negative(power)]
        top, bottom = (constant.p, constant.q) if constant.is_Rational else (constant, 1)
        front = ""
        if top != 1 and bottom != 1:
            front = self._print(constant)
        elif bottom != 1:
            below.insert(0, (sp.Integer(bottom), sp.S.One))
        elif self._print(top) != "1":
            if below and any(base.is_Symbol for base, _ in above) and len(factors) > 2:
                front = self._print(top)
            else:
                above.insert(0, (sp.sympify(top), sp.S.One))
        if below:
            body = self._fraction(above, below)
        else:
            body = self._product(above, bare=not (sign or front))
        return sign + (front + self._times + body if front else body)

    def _fraction(self, above: Factors, below: Factors) -> str:
        return rf"\frac{{{self._product(above)}}}{{{self._product(below)}}}"

    def _product(self, factors: Factors, bare: bool = True) -> str:
        if bare and len(factors) == 1 and factors[0][1] == 1:
            return str(self._print(factors[0][0]))
        return self._joined([self._power(*factor) for factor in factors] or ["1"])

    def _power(self, base: sp.Expr, power: sp.Expr) -> str:
        text = str(self._print(base))
        if power == sp.S.Half:
            return rf"\sqrt{{{text}}}"
        if power == 1:
            return _bracketed(text) if base.is_Add else text
        simple = base.is_Symbol or base.is_NumberSymbol or (base.is_Integer and base > 0)
        if not simple or "^" in text or "'" in text:
            text = _bracketed(text)
        return f"{text}^{{{self._exponent(power)}}}"

    def _exponent(self, power: sp.Expr) -> str:
        top, bottom = sp.fraction(
            power if power.is_Add and power.is_polynomial() else sp.together(power)
        )
        if bottom == 1:
            return str(self._print(top))
        over = self._product([(top, sp.S.One)], bare=False)
        under = self._print(bottom)
        is_single = bottom.is_Atom and r"\times" not in under
        return f"{over}/{under}" if is_single else f"{over}/({under})"


def _bracketed(text: str) -> str:
    return rf"\left({text}\right)"


def _is_negative(power: sp.Expr) -> bool:
    return bool(power.as_coeff_Mul()[0] < 0)


def _split(expr: sp.Expr) -> tuple[sp.Number, dict[sp.Expr, sp.Expr]]:
    """Return the numeric constant of a product, and the power of each of its other factors."""
    constant = sp.S.One
    powers: dict[sp.Expr, sp.Expr] = defaultdict(lambda: sp.S.Zero)
    for factor in sp.Mul.make_args(expr):
        if factor.is_Number:
            constant *= factor
            continue
        base, power = factor.args if factor.is_Pow else (factor, sp.S.One)
        if base.is_Add and power.is_Integer:
            common, base = _common_constant(base)
            constant *= common**power
        powers[base] += power
    if constant < 0:
        for base, power in powers.items():
            mixed_signs = len({_is_negative(term) for term in sp.Add.make_args(base)}) == 2
            if mixed_signs and power.is_odd and not _has_positive_constant(base):
                powers[-base] += powers.pop(base)
                constant = -constant
                break
    return constant, {base: power for base, power in powers.items() if power != 0}


def _under_one_root(
    constant: sp.Number, powers: dict[sp.Expr, sp.Expr]
) -> tuple[sp.Number, dict[sp.Expr, sp.Expr]]:
    """Undo what sympy does to √(18a/b), which it stores as 3√2 √a/√b."""
    rooted = {base: power for base, power in powers.items() if power.is_Rational and power.q > 1}
    degrees = {power.q for power in rooted.values()}
    if len(rooted) < 2 or len(degrees) > 1 or max(degrees) > 3:
        return constant, powers
    degree = degrees.pop()
    inside = [base ** (power * degree) for base, power in rooted.items()]
    if constant.is_Rational and any(base.is_number for base in rooted):
        inside, constant = [constant**degree, *inside], sp.S.One
    outside = {base: power for base, power in powers.items() if base not in rooted}
    return constant, {**outside, sp.Mul(*inside): sp.Rational(1, degree)}


def _common_constant(total: sp.Add) -> tuple[sp.Number, sp.Expr]:
    """Undo what sympy does to 3(1 - ε), which it stores as 3 - 3ε or as -3(ε - 1)."""
    parts = [term.as_coeff_Mul() for term in total.args]
    common = sp.S.One
    if len({float(abs(size)) for size, _ in parts}) == 1:
        common = abs(parts[0][0])
        total = sp.Add(*(sp.sign(size) * rest for size, rest in parts))
    voidage_first = _has_positive_constant(-total) and str(total.free_symbols) == "{eps}"
    if voidage_first or all(size < 0 for size, _ in parts):
        return -common, -total
    return common, total


def _has_positive_constant(total: sp.Expr) -> bool:
    return bool(total.as_coeff_Add()[0] > 0)


def _place_in_product(base: sp.Expr) -> tuple[int, int, Any]:
    if base.is_number and not base.is_Mul:
        return 0, 0, sp.default_sort_key(base)
    if base.is_Symbol:
        order = list(ENTRIES).index(base.name) if base.name in ENTRIES else len(ENTRIES)
        return (2 if base.name == "eps" else 1), order, sp.default_sort_key(base)
    return (3 if base.is_Add else 4), sp.count_ops(base), sp.default_sort_key(base)
