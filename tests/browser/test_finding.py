"""Finding things: the search, the filters and the reference pages."""

import re
from collections import defaultdict
from urllib.parse import quote

import pytest
from lxml import html
from playwright.sync_api import expect

from tests.browser.search_queries import QUERIES
from tests.tools import ROOT

RESULTS = "ul.search > li"
LISTS = [f"chapters/appendices/{name}.html" for name in ("api", "formulas", "glossary", "validation")]
GUIDES = [path.relative_to(ROOT).with_suffix(".html").as_posix() for path in sorted(ROOT.glob("docs/[gf]*/*.md"))]
TYPESET = "!document.querySelector('.math:not(:has(mjx-container))')"
PHONE = {"width": 390, "height": 800}


def addresses_by_anchor(folder):
    """For each method and example: its own addresses, and that of the innermost section of a chapter that holds it."""
    found = defaultdict(set)
    for path in [*folder.glob("chapters/[0-9]*.html"), *folder.glob("chapters/reference/*.html")]:
        page = path.relative_to(folder).as_posix()
        for each in html.parse(path).xpath("//*[starts-with(@id, 'method-') or @data-example]"):
            found[each.get("id")].add(f"{page}#{each.get('id')}")
            sections = list(each.iterancestors("section"))
            if "reference" not in page and len(sections) > 1:
                found[each.get("id")].add(f"{page}#{sections[0].get('id')}")
    return found


def search(page, query):
    """The addresses of the results, best first."""
    page.fill(".bd-search-container input", query)
    page.keyboard.press("Enter")
    expect(page.locator("#search-results [role=status]")).to_contain_text(f"“{query}”")
    return page.locator(f"{RESULTS} a").evaluate_all("links => links.map(link => link.getAttribute('href'))")


def test_nine_queries_in_ten_have_the_right_place_in_the_first_three(reader, site, book):
    known, page, missed = addresses_by_anchor(book.site), reader().open(f"{site}search.html"), {}
    for query, places in QUERIES.items():
        anchors = [f"method-{re.sub('[._]', '-', each)}" if "." in each else each for each in places]
        assert [each for each in anchors if each not in known] == []
        first = search(page, query)[:3]
        if not any(address in known[each] for each in anchors for address in first):
            missed[query] = first
        assert not re.search(r"[\\$]|[_^]\{", page.locator("ul.search").inner_text()), f"LaTeX for {query}"
    assert len(QUERIES) == 40 and len(missed) <= 4, missed


def test_the_search_box_of_a_chapter_leads_to_the_formula(reader, site):
    visitor = reader()
    page = visitor.open(f"{site}chapters/appendices/zhu-contents.html")
    assert not visitor.asked_for("index.js")
    page.click(".search-button-field")
    page.keyboard.type("Froude number")
    page.keyboard.press("Enter")
    formula = page.locator(RESULTS, has=page.locator("a[href$='#method-units-froude-number']"))
    expect(formula.locator("mjx-container").first).to_be_visible()
    formula.locator("a").click()
    expect(page.locator("#method-units-froude-number")).to_be_in_viewport()
    page.go_back()
    expect(formula).to_be_visible()


@pytest.mark.parametrize("query", ["<img src=x onerror=alert(1)>", "constructor (", "*", "qqqzzz", "船" * 3000])
def test_an_odd_query_stays_text(reader, site, query):
    page = reader().open(f"{site}search.html?q={quote(query)}")
    expect(page.locator("#search-results [role=status]")).to_contain_text(f"“{query}”")
    assert page.locator("#search-results img").count() == 0


def test_the_search_works_from_files_without_a_server(browser, book):
    page = browser.new_page()
    page.goto(f"{(book.site / 'search.html').as_uri()}?q=Beaufort")
    expect(page.locator(RESULTS).first).to_contain_text("Beaufort")
    page.close()


@pytest.mark.parametrize(
    ("name", "item", "wanted", "other"),
    [
        ("appendices/formulas", ".hb-entry", "units.block_coefficient", "units.froude_number"),
        ("appendices/glossary", "tbody tr", "block coefficient", "Froude number"),
        ("reference/units", ".hb-card", "units.block_coefficient", "units.froude_number"),
    ],
)
def test_a_list_filters_by_name_symbol_or_chinese_term(reader, site, name, item, wanted, other):
    page = reader().open(f"{site}chapters/{name}.html")
    in_view = f"""[...document.querySelectorAll("{item}")].filter(each => each.offsetParent)
        .map(each => each.textContent).join(" ")"""
    for typed in ("Block coef", "C_B", "cb", "方形"):
        page.fill("#filter", typed)
        text = page.evaluate(in_view)
        assert wanted in text and other not in text, typed
    page.fill("#filter", "qqqzzz")
    assert page.evaluate(in_view) == ""
    expect(page.locator(".hb-filter [role=status]")).to_contain_text("Nothing matches")
    page.fill("#filter", "")
    assert other in page.evaluate(in_view)


@pytest.mark.parametrize(
    ("released", "entry"),
    [
        ("inland-block-coefficient", "sizing.html#method-sizing-inland-block-coefficient"),
        ("read-offsets", "hull.html#api-read_offsets"),
        ("id9", "catamaran.html#method-catamaran-check-proportions"),
    ],
)
def test_a_released_address_on_the_api_page_leads_to_its_entry(reader, site, released, entry):
    page = reader().page
    page.goto(f"{site}chapters/appendices/api.html#{released}", wait_until="commit")
    page.wait_for_url(f"{site}chapters/reference/{entry}")
    expect(page.locator(":target")).to_be_in_viewport()


def test_the_search_the_reference_and_the_guides_fit_a_phone(reader, site, book):
    references = [f"chapters/reference/{path.name}" for path in book.site.glob("chapters/reference/*.html")]
    visitor, wide = reader(viewport=PHONE), []
    for name in ["search.html?q=resistance", *references, *GUIDES]:
        page = visitor.open(f"{site}{name}")
        page.wait_for_function(TYPESET, polling=200)
        if page.evaluate("document.documentElement.scrollWidth") > PHONE["width"]:
            wide.append(name)
    assert references and wide == []


@pytest.mark.parametrize("options", [{"color_scheme": "light"}, {"color_scheme": "dark", "viewport": PHONE}], ids=str)
@pytest.mark.parametrize(
    "name", ["search.html?q=shaft+diameter", "chapters/reference/craft.html", "docs/files/ship-files.html", *LISTS]
)
def test_axe_finds_nothing_serious(reader, site, axe, name, options):
    page = reader(**options).open(f"{site}{name}")
    # Every subject's part of a list is made alike, and examining them all takes minutes.
    if name in LISTS:
        page.evaluate(
            "document.querySelectorAll('article > section > section:nth-of-type(n+3)').forEach(e => e.remove())"
        )
        page.evaluate("document.querySelectorAll('.hb-glossary tr:nth-child(n+40)').forEach(each => each.remove())")
    page.wait_for_function(TYPESET, polling=200)
    assert axe(page) == []


def test_axe_notices_a_fault(reader, axe):
    page = reader().page
    page.set_content('<html lang="en"><title>A</title><main><h1>A</h1><input></main>')
    assert [fault.split()[0] for fault in axe(page)] == ["label"]
