import pytest
import sympy as sp

import packedbeds as pb
import packedbeds.textbook as tb
from packedbeds.textbook.symbols.beds import B, K, L, S, d, dP, eps, g, mu, rho, u

KOZENY = eps**3 / (K * S**2 * (1 - eps) ** 2)


def package(bed, K):
    return pb.permeability(bed, kozeny_constant=K)


def test_a_true_equation_passes(capsys):
    tb.check("Kozeny", sp.Eq(B, KOZENY), package)
    assert "`pb.permeability` at 81 points" in capsys.readouterr().out


def test_a_parameter_with_a_default_is_left_alone(capsys):
    tb.check("Kozeny", sp.Eq(B, KOZENY.subs(K, 4)), lambda bed, four=4: package(bed, four))
    assert "at 27 points" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("wrong", "message"),
    [
        (1.000001 * KOZENY, "the derivation gives .* but the package gives"),
        (KOZENY * (1 - eps), "the derivation gives"),
        (KOZENY * S, "dimensions differ"),
        (KOZENY * sp.exp(L), "dimensions differ"),
        (KOZENY * sp.Symbol("stray"), "stray has no unit"),
    ],
)
def test_a_false_equation_fails(wrong, message):
    with pytest.raises(AssertionError, match=message):
        tb.check("Kozeny", sp.Eq(B, wrong), package)


@pytest.mark.parametrize("value", [float("nan"), float("inf")])
def test_a_package_that_gives_no_number_fails(value):
    with pytest.raises(AssertionError, match="the package gives"):
        tb.check("Kozeny", sp.Eq(B, KOZENY), lambda: value)


def test_unequal_expressions_fail():
    with pytest.raises(AssertionError, match="differ by"):
        tb.check_same("Squares", (1 - eps) ** 2, 1 - eps**2)


@pytest.mark.parametrize(
    ("expression", "written"),
    [
        (
            sp.factor(150 * mu * u * (1 - eps) ** 2 / d**2),
            r"150\,\frac{\mu\,u\,\left(1 - \varepsilon\right)^{2}}{d^{2}}",
        ),
        (sp.factor(2 * d / (3 - 3 * eps)), r"\frac{2}{3}\,\frac{d}{1 - \varepsilon}"),
        (sp.sqrt(18 * dP / (rho * g)), r"\sqrt{18\,\frac{\Delta P}{\rho\,g}}"),
        (sp.cbrt(sp.pi / 6), r"\left(\frac{\pi}{6}\right)^{1/3}"),
        (sp.exp(-L / d), "e^{-L/d}"),
        (sp.exp(-L / (K * d)), r"e^{-L/(K\,d)}"),
        (sp.pi.evalf(3), "3.14"),
        (1.9e-5 * u, r"1.9 \times 10^{-5}\,u"),
    ],
)
def test_equations_print_as_an_engineer_writes_them(expression, written):
    assert tb.latex(expression) == written


def test_a_call_inside_a_comprehension_is_named_on_every_python(capsys):
    tb.check("Kozeny", sp.Eq(B, KOZENY.subs(K, 5)), lambda bed: [pb.permeability(x) for x in [bed]])
    assert "`pb.permeability`" in capsys.readouterr().out
