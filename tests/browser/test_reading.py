"""The site as pages, before any Python runs."""

import re

import pytest
from playwright.sync_api import expect

from tests.tools import ROOT

PAGES = re.findall(r"(?:file|root): (\S+)", (ROOT / "_toc.yml").read_text(encoding="utf-8"))

CONTRAST = """element => {
  const brightness = colour => colour.match(/[\\d.]+/g).slice(0, 3).reduce((sum, part) => sum + Number(part), 0) / 3;
  let behind = element;
  while (/, 0(\\.\\d+)?\\)$/.test(getComputedStyle(behind).backgroundColor)) behind = behind.parentElement;
  const ink = getComputedStyle(element)[element instanceof SVGElement ? "fill" : "color"];
  return brightness(ink) - brightness(getComputedStyle(behind).backgroundColor);
}"""


@pytest.mark.parametrize("name", PAGES)
def test_a_page_fits_a_phone_with_its_equations_set_and_loads_no_python(reader, site, name):
    visitor = reader(viewport={"width": 375, "height": 700})
    page = visitor.open(f"{site}{name}.html")
    page.evaluate("document.querySelectorAll('article details').forEach(fold => fold.open = true)")
    # The browser's own selectors: Playwright's take seconds on a page of equations.
    page.wait_for_function("!document.querySelector('.math:not(:has(mjx-container))')", polling=200)
    count = "selector => document.querySelectorAll(selector).length"
    assert page.evaluate(count, "mjx-merror") == 0
    assert page.evaluate(count, "mjx-mtext[style*='color: red']") == 0, "an unknown LaTeX command"
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    assert not visitor.asked_for("worker.js") and not visitor.asked_for(".zip")
    unlabelled = "each => !each.labels.length && !each.getAttribute('aria-labelledby')"
    assert page.evaluate(f"[...document.querySelectorAll('.hb input, .hb select')].filter({unlabelled}).length") == 0


def test_every_equation_fits_a_desktop_page(reader, site):
    page = reader(viewport={"width": 1400, "height": 900}).open(f"{site}chapters/appendices/formulas.html")
    page.wait_for_function("!document.querySelector('.math:not(:has(mjx-container))')", polling=200)
    fits = "line => [line, ...line.children].every(each => each.scrollWidth <= line.clientWidth + 1)"
    page.wait_for_function(f"[...document.querySelectorAll('.hb-equation')].every({fits})", timeout=30_000)


@pytest.mark.parametrize(("scheme", "sign"), [("light", -1), ("dark", 1)])
def test_results_and_figures_follow_the_colour_scheme(reader, site, scheme, sign):
    page = reader(color_scheme=scheme).open(site)
    for selector in (".hb-values dd", ".hb-figure svg text"):
        assert sign * page.locator(selector).first.evaluate(CONTRAST) > 150


@pytest.mark.parametrize(
    ("term", "chapter"),
    [("block coefficient", "02-sizing"), ("方形系数", "02-sizing"), ("稳性", "10-stability"), ("Beaufort", "01-units")],
)
def test_search_finds_english_and_chinese(reader, site, term, chapter):
    page = reader().open(f"{site}search.html?q={term}")
    expect(page.locator(f"ul.search a[href*='{chapter}']").first).to_be_visible(timeout=20_000)
