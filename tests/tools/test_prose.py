import random
import subprocess
import sys

import nbformat
import pytest
from nbformat import v4

from tools.contents import ROOT
from tools.mutation.text import MISPRINTS_OF_EACH, misprint, trials
from tools.prose.book import Book
from tools.prose.check import faults
from tools.prose.numbers import numbers_in

BOOK = Book()


def cell(source, *printed, tags=()):
    outputs = [v4.new_output("display_data", {"text/markdown": text}) for text in printed]
    return v4.new_code_cell(source, outputs=outputs, metadata={"tags": list(tags)})


@pytest.fixture
def check(tmp_path):
    def run(*cells):
        made = [v4.new_markdown_cell(x) if isinstance(x, str) else x for x in cells]
        nbformat.write(v4.new_notebook(cells=made), tmp_path / "page.ipynb")
        return list(faults(tmp_path / "page.ipynb", BOOK))

    return run


@pytest.mark.parametrize("page", BOOK.pages, ids=lambda x: x.stem)
def test_the_text_agrees_with_the_cells(page):
    assert list(faults(page, BOOK)) == []


def test_each_fact_is_declared_once_with_a_source_and_is_used():
    assert BOOK.faults_in_facts() == []


@pytest.mark.parametrize(
    ("chapter", "right", "wrong"),
    [("ergun", "150", "510"), ("three-problems", "4.97 kPa", "9.47 kPa")],
)
def test_the_command_names_the_place_of_a_misprint(tmp_path, chapter, right, wrong):
    notebook = nbformat.read(ROOT / f"book/flow/{chapter}.ipynb", 4)
    index, prose = next(
        (n, x)
        for n, x in enumerate(notebook.cells, start=1)
        if x.cell_type == "markdown" and right in x.source
    )
    prose.source = prose.source.replace(right, wrong, 1)
    nbformat.write(notebook, copy := tmp_path / f"{chapter}.ipynb")
    command = [sys.executable, "-m", "tools.prose", copy]
    result = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8")
    assert result.returncode == 1
    assert f"cell {index}, in " in result.stdout
    assert f"no cell gives {wrong.split()[0]}," in result.stdout


@pytest.mark.parametrize(
    ("text", "printed", "is_backed"),
    [
        ("4.97 kPa", "4971.9 Pa", True),
        ("5.0 kPa", "4971.9 Pa", True),
        ("4.98 kPa", "4971.9 Pa", False),
        ("4.970 kPa", "4971.9 Pa", False),
        ("4.97 Pa", "4.97 kPa", False),
        ("4.97 mm", "4.97 kPa", False),
        ("20 °C", "293.15 K", True),
        ("12 %", "0.1204", True),
        (r"$5.2\times10^{-5}$", "5.237e-05", True),
        ("5.2 × 10⁻⁴", "5.237e-05", False),
        ("200 000", "2e5", True),
        ("$u^2$", "2", False),
        (r"$6-\varepsilon$", "6", False),
    ],
)
def test_a_number_is_backed_to_the_digits_shown(check, text, printed, is_backed):
    assert (check(f"It is {text}.", cell("x", printed)) == []) == is_backed


@pytest.mark.parametrize(
    ("text", "code", "is_backed"),
    [
        ("$r = d/2$", "radius = d / 2", True),
        ("$r = d/4$", "radius = d / 2; rate = 4 * q", False),
        ("$r = d/4$", "radius = d / 2; count = 4", False),
        ("$r = d/1$", "radius = d / 2; solid = 1 - d", False),
        ("4 layers", "area = d * 4", False),
        ("$K = 5$", "known = {K: 5, L: 3}", True),
        ("$K = 3$", "known = {K: 5, L: 3}", False),
        ("2/3", "sp.Rational(2, 3)", True),
        (r"$\tfrac23$", "x = 2 / 3", True),
        ("3/2", "sp.Rational(2, 3)", False),
        ("$1/d$", "x", True),
        ("$2/d$", "x", False),
    ],
)
def test_a_digit_is_backed_only_where_it_plays_the_same_part(check, text, code, is_backed):
    assert (check(f"It is {text}.", cell(code)) == []) == is_backed


def test_a_formulas_digit_is_no_datum_when_its_working_repeats_it(check):
    working = cell("x", r"$A$ ${} = \frac{\pi D^{2}}{4}$ ${} = \frac{3.14 \times 5^{2}}{4}$")
    assert not check("The pipe is 5 m wide.", working)
    assert check("The pipe is 4 m wide.", working)


@pytest.mark.parametrize("form", ["They are 3, 5, {} and 2 g/L.", "| Reading | 3 | 5 | {} | 2 |"])
def test_a_list_must_match_the_codes_in_order(check, form):
    readings = cell("grams = [3, 5, 4, 2]")
    assert not check(form.format(4), readings)
    assert "list differs at 5," in check(form.format(5), readings)[0]


def test_a_datum_is_not_backed_by_a_result_that_rounds_to_it(check):
    result = cell("x", "0.217")
    assert not check("The voidage comes to 0.22.", result)
    assert check("**Given.** The voidage is 0.22.", result)


def test_a_fact_must_be_quoted_with_its_own_number(check):
    assert not check("Darcy published this in 1856.", cell("x", "1865"))
    assert "not as book/facts" in check("Darcy published this in 1865.", cell("x", "1865"))[0]


def test_only_a_sliders_opening_value_backs_its_caption(check):
    explorer = 'tb.explore(tb.Slider("Voidage", [0.3, 0.4], start=0.4), caption="At {}.")'
    assert not check(cell(explorer.format(0.4)))
    assert check(cell(explorer.format(0.3)))


def test_an_example_that_borrows_must_still_state_its_new_data(check):
    first = "### Example 3.1: A\nA depth of 0.5 m."
    working = cell("known = {L: 0.5, phi: 0.8}\ntb.work(equation, known)")
    second = "### Example 3.2: B\nThe bed of Example 3.1, with a sphericity of {}."
    assert not check(first, cell("0.5"), second.format(0.8), working)
    assert "never states 0.8" in check(first, cell("0.5"), second.format(0.5), working)[0]


def test_a_number_that_opens_a_line_is_read(check):
    assert check("It is\n737 Pa.")


def test_another_sections_or_examples_cell_backs_nothing(check):
    assert check("## One\nIt is 737 Pa.", "## Two", cell("x", "737 Pa"))
    assert check("## One", cell("x", "737 Pa"), "### Example 3.1: A\nIt is 737 Pa.")
    assert not check("## One\nIt is 737 Pa.", cell("x", "737 Pa"))


@pytest.mark.parametrize("code", ["# 737", "name = '737'", "tb.sketch(height=737)"])
def test_comments_strings_and_drawings_back_nothing(check, code):
    assert check("It is 737.", cell(code))


def test_a_given_that_borrows_its_neighbours_value_is_caught(check):
    working = cell("known = {L: 0.5, phi: 0.8}\ntb.work(equation, known)")
    given = "### Example 3.1: A\nA depth of {} m, and a sphericity of 0.8."
    assert not check(given.format(0.5), working)
    assert "never states 0.5" in check(given.format(0.8), working)[0]


def test_what_is_printed_to_be_quoted_must_be_quoted(check):
    printed = cell("x", "12.5 and 31", tags=["remove-cell"])
    assert not check("They are 12.5 and 31.", printed)
    assert "never states 31" in check("They are 12.5 and 13.", printed)[0]


def test_a_displayed_equation_must_be_one_that_a_cell_shows(check):
    shown = cell("x")
    shown.outputs = [v4.new_output("display_data", {"text/latex": r"$$\displaystyle a = b^{2}$$"})]
    assert not check("$$a = b^2$$", shown)
    assert "no cell shows the equation a = c^2" in check("$$a = c^2$$", shown)[0]


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("See Example 3.9.", "there is no Example 3.9"),
        ("See [chapter 2](ergun.ipynb).", "leads to ergun.ipynb"),
        ('See [(3.3)](# "Erguns equation").', "no equation is named"),
        ('See [(3.4)](# "Ergun equation").', "out of date"),
    ],
)
def test_a_wrong_reference_is_caught(check, text, fault):
    assert fault in check(text)[0]


def test_a_misprint_is_always_another_number():
    chance = random.Random(0)
    for right in ["0", "7", "0.40", "100", "1 000", r"1.81\times10^{-5}", "10^{9}"] * 50:
        wrong = misprint(right, chance)
        assert numbers_in(f"${wrong}$")[0].value != numbers_in(f"${right}$")[0].value


def test_planting_tells_a_caught_misprint_from_a_missed_one(tmp_path):
    cells = [v4.new_markdown_cell("It is 737, or 5."), cell("x", "737; 1; 2; 3; 4; 5; 6; 7; 8; 9")]
    nbformat.write(v4.new_notebook(cells=cells), tmp_path / "page.ipynb")
    caught = [x.caught for x in trials(tmp_path / "page.ipynb", BOOK)]
    assert caught == [True] * MISPRINTS_OF_EACH + [False] * MISPRINTS_OF_EACH
