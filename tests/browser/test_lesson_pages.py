"""The chapters as a student meets them: on a laptop, on a phone and on paper."""

import io

import pypdf
import pytest

from tests.browser.page_measures import MEASURE
from tests.tools import ROOT

CHAPTERS = sorted(path.stem for path in ROOT.glob("chapters/[0-9]*.ipynb"))


def test_chapters_are_short_and_examples_fit_one_view(reader, site):
    visitor, found = reader(viewport={"width": 1366, "height": 768}), {}
    for chapter in CHAPTERS:
        page = visitor.open(f"{site}chapters/{chapter}.html")
        page.evaluate("MathJax.startup.promise")
        found[chapter] = page.evaluate(MEASURE)
        page.set_viewport_size({"width": 390, "height": 800})
        on_a_phone = page.evaluate(MEASURE)
        assert (chapter, on_a_phone["width"], on_a_phone["withSmallText"]) == (chapter, 390, [])
        page.set_viewport_size({"width": 1366, "height": 768})
    assert {chapter: each["screens"] for chapter, each in found.items() if each["screens"] > 45} == {}
    assert [chapter for chapter, each in found.items() if each["teachingFigures"] < 5] == []
    too_tall = [name for each in found.values() for name in each["notInOneView"]]
    assert len(too_tall) <= sum(each["examples"] for each in found.values()) / 10, too_tall


@pytest.mark.parametrize("chapter", ["07-weights"])
def test_a_printed_chapter_has_no_buttons_and_its_solutions_come_last(reader, site, chapter):
    page = reader().open(f"{site}chapters/{chapter}.html")
    page.evaluate("MathJax.startup.promise")
    title = page.locator(".hb-exercise .hb-title").first.text_content().removeprefix("Exercise").strip()
    pages = pypdf.PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True))).pages
    text = " ".join(" ".join(each.extract_text() for each in pages).split())
    assert round(pages[0].mediabox.width) == 595
    assert "Link to these inputs" not in text and "displaystyle" not in text
    assert text.count("Worked solution") == 1
    assert text.rindex("References") < text.index("Worked solution") < text.rindex(title)
    assert page.locator(".hb-printed-solutions").count() == 0
