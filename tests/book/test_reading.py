"""The code switch, the links to equations, the formula sheet and the glossary, in a browser."""

from tools.equations import Index

CHAPTER = "book/flow/ergun"


def test_one_switch_hides_all_code_on_every_page_and_keeps_the_results(visit, site):
    page = visit(CHAPTER)
    code = page.locator(".cell_input:visible, details.above-input:visible")
    results = page.locator(".cell_output:visible")
    before = results.count()
    assert code.count() > 0
    page.get_by_role("switch", name="Show code").uncheck()
    assert (code.count(), results.count()) == (0, before)
    page.goto(f"{site}book/settling/drag.html")
    assert code.count() == 0
    page.get_by_role("switch", name="Show code").check()
    assert code.count() > 0


def test_a_link_leads_to_its_equation_in_another_chapter(visit):
    equation = Index.of_book().named("Ergun's viscous coefficient")
    number = f"({equation.number})"
    page = visit("book/flow/gases")
    page.get_by_role("link", name=number, exact=True).first.click()
    page.wait_for_url(f"**/{CHAPTER}.html#*")
    assert page.locator(":target .pb-number").text_content() == number


def test_the_formula_sheet_holds_each_boxed_equation(visit):
    boxed = [x for x in Index.of_book().numbered if x.boxed]
    rows = visit("book/reference/formulas").locator(".pb-sheet-row")
    assert rows.locator("a").all_text_contents() == [f"({x.number})" for x in boxed]
    assert rows.locator(".pb-formula").count() == len(boxed)


def test_an_everyday_word_is_indexed_only_where_it_is_a_term(visit):
    links = visit("book/reference/glossary").locator("dt:text-is('Order') + dd a")
    assert {number.partition(".")[0] for number in links.all_text_contents()} == {"19"}


def test_the_glossary_leads_to_the_section_that_introduces_a_term(visit):
    page = visit("book/reference/glossary")
    link = page.locator("dt:text-is('Velocity head') + dd strong a")
    number = link.text_content()
    link.click()
    page.wait_for_url(f"**/{CHAPTER}.html#*")
    heading = page.locator("section:has(> :target) > h2").text_content()
    assert heading.startswith(f"{number}. How big are the losses?")
