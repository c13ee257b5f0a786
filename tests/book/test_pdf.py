"""The printed book."""

import re
import subprocess

import pytest

from tools import notebooks
from tools.contents import chapters

LEAKS = re.compile(
    r"\?\?|:::|<[\w.]+ (?:object )?at 0x|<Figure|VBox\(|run this cell|np\.float64|^Figure: ", re.M
)
# A rule or a bracket may poke this many points into the margin.
MOST_OVERHANG = 12
# The cover, and the preface's slices.
FRONT_PICTURES = 2

pytestmark = pytest.mark.sweep


@pytest.fixture(scope="module")
def printed(built, needs):
    def read(program, *arguments):
        command = [needs(program), *arguments]
        return subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout

    pdf = built("latex", "packed-beds.pdf") / "packed-beds.pdf"
    return {
        "text": read("pdftotext", pdf, "-"),
        "images": read("pdfimages", "-list", pdf),
        "log": pdf.with_suffix(".log").read_text(encoding="utf-8", errors="replace"),
    }


def test_no_markup_repr_or_broken_reference_is_printed(printed):
    assert LEAKS.findall(printed["text"]) == []
    assert re.findall(r"Missing character.*|.*undefined references", printed["log"]) == []


def test_the_practice_problems_are_left_out(printed):
    assert "Answer to (a)" not in printed["text"]


def test_nothing_runs_into_the_margin(printed):
    overhangs = re.findall(r"Overfull \\hbox \(([\d.]+)pt too wide\)(.*)", printed["log"])
    assert [where for points, where in overhangs if float(points) > MOST_OVERHANG] == []


def test_chapters_keep_their_numbers(printed):
    for number, path in enumerate(chapters(), start=1):
        title = notebooks.read(path).cells[0].source.splitlines()[0].removeprefix("# ")
        assert f"Chapter {number} {title}" in " ".join(printed["text"].split())


def test_no_two_figures_share_a_number(printed):
    numbers = re.findall(r"Fig\. (\w+\.\d+):", printed["text"])
    assert len(set(numbers)) == len(numbers) > 0


def test_every_figure_and_explorer_has_a_picture(printed):
    figures = sum(
        output.get("data", {}).get("text/plain", "").startswith(("Figure: ", "Explorer "))
        for path in notebooks.all_notebooks()
        for cell in notebooks.read(path).cells
        for output in cell.get("outputs", ())
    )
    assert len(re.findall(r"\d image ", printed["images"])) - FRONT_PICTURES == figures > 0
