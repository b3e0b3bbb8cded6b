"""The catalogue's pages, before the theme frames them."""

import json
import posixpath
from pathlib import Path

import pytest
from lxml import html

from handbook.core import catalogue
from handbook.present.method_html import anchor
from handbook.site import api
from handbook.site.subject_pages import subject_pages


@pytest.fixture(scope="module")
def pages():
    made = subject_pages(["chapters/02-sizing", "chapters/appendices/api"])
    return {f"{posixpath.basename(name)}.html": html.fromstring(context["body"]) for name, context, _ in made}


@pytest.fixture(scope="module")
def index():
    return html.fromstring("".join(api.index(".")))


def test_every_method_has_one_entry_where_chapters_link_to_it(pages):
    for method in (each for subject in catalogue.subjects() for each in catalogue.methods(subject)):
        (entry,) = pages[f"{method.key.partition('.')[0]}.html"].xpath("//*[@id=$known]", known=anchor(method))
        assert str(method.source) in entry.text_content() and method.evidence in entry.text_content()


def test_every_link_between_entries_and_from_the_index_leads_to_one(pages, index):
    places = {*pages, *(f"{name}#{known}" for name, page in pages.items() for known in page.xpath("//@id"))}
    links = {link.removeprefix("./") for page in (index, *pages.values()) for link in page.xpath("//a/@href")}
    assert {link for link in links if not link.startswith("../")} - places == set()
    assert {link.partition("#")[0] for link in links if link.startswith("../")} == {
        "../02-sizing.html",
        "../appendices/api.html",
    }


def test_an_entry_gives_the_call_and_leads_to_the_fields_of_its_result(pages):
    card = pages["hydrostatics.html"].get_element_by_id("method-hydrostatics-hydrostatics").getparent()
    (call,) = card.find_class("hb-call")
    assert call.text_content().startswith("hydrostatics.hydrostatics(a_hull: Hull, *, draft")
    assert {"hull.html#api-Hull", "hydrostatics.html#api-Hydrostatics"} <= set(call.xpath(".//@href"))
    result = pages["hydrostatics.html"].get_element_by_id("api-Hydrostatics")
    assert result.xpath(".//div[dt='waterplane_area']/dd")[0].text_content().endswith("in m²")


def test_every_released_anchor_is_on_the_link_to_its_own_name(index):
    released = json.loads(Path(api.__file__).with_name("api_anchors.json").read_text(encoding="utf-8"))
    links = {each.get("id"): each.text for each in index.xpath("//a[@id]")}
    assert links == {known: name for names in released.values() for name, known in names.items()}
