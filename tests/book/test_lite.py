"""The chapters, run and edited in the browser."""

import json
import os
import re
import shutil

import openpyxl
import pytest
from playwright.sync_api import expect

from tools import notebooks
from tools.contents import ROOT, chapters
from tools.lite import files, kernel, pins
from tools.lite.visits import Meter, wait_until_ready
from tools.serve import Handler, serving

PROBLEMS = "flow/three-problems.ipynb"
NOTEBOOK = "jupyterapp.shell.currentWidget"


@pytest.fixture(scope="module")
def html(built):
    if not (built("html") / "lite/pyodide/pyodide.mjs").exists():
        pytest.skip("It needs a copy of Pyodide: run make pyodide, and build with PYODIDE set.")
    return built("html")


@pytest.fixture
def tab(browser, html):
    """A first visit: nothing is cached or saved."""
    with browser.new_context(viewport={"width": 1200, "height": 1000}) as context:
        context.set_default_timeout(120_000)
        yield context.new_page()


@pytest.fixture
def copy(html, tmp_path):
    """A site whose files can be changed."""
    shutil.copytree(html / "lite", tmp_path / "lite")
    return tmp_path


def address(site, path):
    return f"{site}lite/notebooks/index.html?path={path}"


def cells(tab):
    return tab.evaluate(f"{NOTEBOOK}.model.toJSON().cells")


def texts(outputs):
    """Return what a cell says, without its pictures."""
    said = []
    for output in outputs:
        data = output.get("data", {})
        kinds = [kind for kind in ("text/latex", "text/markdown", "text/plain") if kind in data]
        said += [data[kind] for kind in kinds] or [output.get("text") or output["traceback"]]
    return "".join(map("".join, said))


def reveal(tab, words, kind="code"):
    """Scroll to the first cell that holds these words, since those out of sight are not drawn."""
    index = next(
        i for i, x in enumerate(cells(tab)) if x["cell_type"] == kind and words in x["source"]
    )
    tab.evaluate(f"{NOTEBOOK}.content.activeCellIndex = {index}")
    tab.evaluate(f"{NOTEBOOK}.content.scrollToItem({index}, 'center')")
    return tab.locator(".jp-Cell.jp-mod-active")


def type_into(cell, code):
    cell.locator(".cm-content").click()
    cell.page.keyboard.press("Control+A")
    cell.page.keyboard.insert_text(code)


def run(cell, code):
    type_into(cell, code)
    cell.page.keyboard.press("Control+Enter")
    return expect(cell.locator(".jp-OutputArea"))


def upload(tab, file):
    with tab.expect_file_chooser() as chooser:
        tab.get_by_role("button", name="Upload a file").click()
    chooser.value.set_files(file)
    expect(tab.locator("#pb-notice")).to_contain_text(f'"{file.name}"')


def wait_until_saved(tab):
    tab.wait_for_function(f"!{NOTEBOOK}.model.dirty")


def test_a_reader_runs_edits_and_keeps_a_chapter(tab, html, tmp_path):
    meter = Meter()
    with serving(html, handler=meter.handler) as site:
        tab.goto(f"{site}book/flow/three-problems.html")
        assert [file for file in meter.files if html / "lite" in file.parents] == []
        promised = re.search(r"about (\d+) MB", tab.locator(".pb-run").first.inner_text())
        meter.files.clear()
        tab.get_by_role("link", name="Run in your browser").click()
        assert wait_until_ready(tab).startswith("Ready")
        assert meter.megabytes() == pytest.approx(int(promised[1]), rel=0.05)
        assert meter.megabytes() < 30

        fresh = "".join(texts(x["outputs"]) for x in cells(tab) if x.get("execution_count"))
        assert [x for x in ("4.97", "1.375", "23.96") if x not in fresh] == []
        expect(reveal(tab, "tb.sketch(").locator("img")).to_be_visible()

        explorer = reveal(tab, "tb.explore(")
        before = explorer.locator(".pb-readout").inner_text()
        explorer.locator(".noUi-base").first.click(position={"x": 2, "y": 2})
        expect(explorer.locator(".pb-readout")).not_to_have_text(before, use_inner_text=True)

        solution = reveal(tab, "The volume of solid is unchanged", "markdown")
        expect(solution.locator("details mjx-container").first).to_be_hidden()
        solution.get_by_text("Solution", exact=True).click()
        expect(solution.locator("details mjx-container").first).to_be_visible()
        assert "$" not in solution.inner_text()
        with tab.context.expect_page() as opened:
            solution.get_by_role("link", name="(3.7)").click()
        expect(opened.value.locator(".pb-equation:target")).to_contain_text("(3.7)")
        opened.value.close()
        solution.get_by_role("link", name="(4.2)").click()
        expect(tab.locator(".jp-CodeCell", has_text='number="4.2"')).to_be_in_viewport()

        cell = reveal(tab, 'number="4.1"')
        (tmp_path / "mine.csv").write_text("Größe (mm);Masse (g)\n1,5;20\n2,5;30\n", "cp1252")
        upload(tab, tmp_path / "mine.csv")
        mine = 'print(pb.read_table("mine.csv")["Größe"].m_as("mm").sum() * 111)'
        run(cell, mine).to_contain_text("444.0")

        wait_until_saved(tab)
        tab.reload()
        with tab.expect_download() as download:
            tab.get_by_role("button", name="Download").click()
        assert mine in [x.source for x in notebooks.read(download.value.path()).cells]


@pytest.mark.sweep
@pytest.mark.parametrize("path", chapters(), ids=lambda path: path.stem)
def test_a_chapter_gives_its_stored_outputs(path, tab, site):
    tab.goto(address(site, path.relative_to(ROOT / "book").as_posix()))
    verdict = wait_until_ready(tab)
    stored = {x.id: texts(x.outputs) for x in notebooks.read(path).cells if "outputs" in x}
    ran = [x for x in cells(tab) if x["cell_type"] == "code" and x["source"]]
    assert [(x["id"], texts(x["outputs"])) for x in ran] == [
        (x["id"], stored[x["id"]]) for x in ran
    ]
    assert [x["execution_count"] for x in ran] == list(range(1, len(ran) + 1))
    assert verdict.startswith("Ready")


@pytest.mark.sweep
def test_a_readers_workbook_goes_through_the_laboratory_chapter(tab, site, tmp_path):
    workbook = openpyxl.Workbook()
    for line in (ROOT / "book/practice/data/sieves.csv").read_text("utf-8").splitlines():
        workbook.active.append([float(x) if x[:1].isdigit() else x for x in line.split(",")])
    workbook.save(tmp_path / "my sieves.xlsx")
    tab.goto(address(site, "practice/lab-to-design.ipynb"))
    wait_until_ready(tab)
    before = cells(tab)
    upload(tab, tmp_path / "my sieves.xlsx")
    source = next(x["source"] for x in before if "sieve_file =" in x["source"])
    type_into(reveal(tab, source), source.replace("data/sieves.csv", "my sieves.xlsx"))
    tab.get_by_role("button", name="Run all", exact=True).click()
    assert wait_until_ready(tab).startswith("Ready")
    said = [texts(x.get("outputs", ())) for x in cells(tab)]
    (edited,) = (x for x in cells(tab) if "my sieves.xlsx" in x["source"])
    assert edited["execution_count"] > max(x.get("execution_count") or 0 for x in before)
    assert said[-30:] == [texts(x.get("outputs", ())) for x in before][-30:]


class OpenToOtherSites(Handler):
    def end_headers(self):
        self.send_header("Access-Control-Allow-Origin", "*")
        super().end_headers()


@pytest.mark.sweep
def test_a_scratch_notebook_with_python_from_another_address(tab, html, copy):
    page = (html / "book/flow/three-problems.html").read_text(encoding="utf-8")
    scratch = re.search(r'path=([^"]+)">Open a scratch notebook', page)[1]
    with serving(copy) as site:
        with serving(html / "lite/pyodide", handler=OpenToOtherSites) as elsewhere:
            kernel.install(copy / "lite", ROOT, elsewhere)
            assert not set(os.listdir(copy / "lite/pyodide")) & set(pins.hashes("core", "pyodide"))
            tab.goto(address(site, scratch))
            assert wait_until_ready(tab).startswith("Ready")
            expect(tab.get_by_role("heading", name=re.compile(r"Exercise 4\.\d"))).to_be_visible()
            cell = tab.locator(".jp-CodeCell").nth(1)
            run(cell, "print(pb.friction_factor(100))").to_contain_text("3.25")
            run(cell, "pb.read_table('C:/run.csv')").to_contain_text("Choose 'Upload a file'")
            run(cell, "import pandas").to_contain_text("download this notebook")
            run(cell, "pb.datasets.fetch(list(pb.datasets.CATALOGUE)[0])").to_contain_text(
                "The browser does not have it. Upload"
            )
        run(cell, "import scipy").to_contain_text("Check your network")
        wait_until_saved(tab)
        tab.reload()
        assert "Check your network" in wait_until_ready(tab)


@pytest.mark.sweep
def test_an_update_reaches_the_reader_and_loses_no_work(tab, copy):
    # No kernel is needed, and without one this is quick.
    (copy / "lite/pyodide/pyodide.mjs").unlink()
    file = copy / "lite/files" / PROBLEMS

    def publish(title):
        notebook = notebooks.read(file)
        notebook.cells[0].source = f"# {title}"
        files._write(notebook, file, "book/flow/three-problems")

    def shows(title):
        expect(tab.get_by_role("heading", name=title)).to_be_visible()

    def get_current():
        with tab.expect_event("load"):
            tab.get_by_role("button", name="Get the current version").click()

    with serving(copy) as site:
        tab.goto(address(site, PROBLEMS))
        shows("Three pressure-drop problems")
        tab.evaluate(f"{NOTEBOOK}.context.save()")
        publish("Second printing")
        tab.reload()
        shows("Second printing")

        type_into(reveal(tab, 'number="4.1"'), "my_work = 1")
        wait_until_saved(tab)
        publish("Third printing")
        tab.reload()
        expect(tab.locator("#pb-notice")).to_contain_text("The book has changed")
        shows("Second printing")
        get_current()
        shows("Third printing")
        kept = tab.locator("#pb-notice").inner_text().rpartition(" ")[2].rstrip(".")
        contents = "jupyterapp.serviceManager.contents"
        saved = f"{contents}.get('{kept}', {{content: true}})"
        assert "my_work = 1" in json.dumps(tab.evaluate(saved))

        broken = "{type: 'notebook', format: 'json', content: {cells: 7}}"
        tab.evaluate(f"{contents}.save('{PROBLEMS}', {broken})")
        tab.reload()
        # Jupyter's two dialogs cover the bar until the reader closes them.
        tab.get_by_role("dialog", name="File Load Error").get_by_role("button").click()
        saving = tab.get_by_role("dialog", name="Save your work")
        saving.get_by_role("button", name="Cancel").click()
        get_current()
        shows("Third printing")
        assert "my_work = 1" in json.dumps(tab.evaluate(saved))


def test_from_a_file_the_link_explains_itself(browser, built):
    with browser.new_context() as context:
        page = context.new_page()
        page.goto((built("html") / "book/flow/ergun.html").as_uri())
        page.get_by_role("link", name="Run in your browser").click()
        expect(page.locator(".pb-run").first).to_contain_text("make serve")
        assert page.url.endswith("ergun.html")
