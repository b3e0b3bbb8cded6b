"""What the search is given to look through, from a small page in the theme's markup."""

import pytest

from handbook import sizing
from handbook.present.lesson_html import equation_html, links_html
from handbook.site.search import plain_mathematics, records

PAGE = rf"""<html><body><nav>Sidebar</nav><article class="bd-article">
<section id="sizing"><h1>2. Sizing</h1><p>Opening.</p>
<section id="fullness"><h2>2.3 Fullness<a class="headerlink">#</a></h2>
<p>A <em>full</em> ship has a large <span class="math">\(C_B\)</span> (方形系数).</p>
<div class="math">\[\frac{{a}}{{b}}\]</div>
<div class="cell_input"><pre>show(x)</pre></div>
{equation_html(sizing.inland_block_coefficient, "2.1", {})}{links_html([sizing.nogid_length], "More", on_site=True)}
<figure id="figure-2.1"><svg><text>0.5</text></svg>
<figcaption><strong>Figure 2.1.</strong> A box. It is full.</figcaption></figure>
<section class="worked-example" id="sizing-tug" data-example="sizing.tug">
<p class="hb-title"><span class="hb-kind">Worked example</span> A tug</p><p>How long?</p>
<form>Beam</form><output>12</output></section>
<section id="deeper"><h3>Deeper</h3><p>More.</p></section></section></section></article></body></html>"""


@pytest.fixture(scope="module")
def found(tmp_path_factory):
    site = tmp_path_factory.mktemp("site")
    (site / "chapters/reference").mkdir(parents=True)
    (site / "chapters/02-sizing.html").write_text(PAGE, encoding="utf-8")
    (site / "chapters/reference/sizing.html").write_text("<html></html>")
    pages = ["chapters/02-sizing.html", "chapters/reference/sizing.html", "chapters/not-built.html"]
    return {each["url"].removeprefix("chapters/"): each for each in records(site, pages)}


def test_a_section_has_its_own_prose_and_nothing_else(found):
    section = found["02-sizing.html#fullness"]
    assert (section["title"], section["where"]) == ("2.3 Fullness", "2. Sizing")
    assert section["text"] == "A full ship has a large CB (方形系数). …"
    assert found["02-sizing.html"]["text"] == "Opening."
    assert found["02-sizing.html#deeper"]["where"] == "2. Sizing › 2.3 Fullness"


@pytest.mark.parametrize(
    ("anchor", "expected"),
    [("sizing-tug", ("example", "A tug", "How long?")), ("figure-2.1", ("figure", "Figure 2.1. A box", "It is full."))],
)
def test_an_example_and_a_figure_have_their_own_records(found, anchor, expected):
    record = found[f"02-sizing.html#{anchor}"]
    assert (record["kind"], record["title"], record["text"]) == expected


def test_a_method_leads_to_its_lesson_unless_the_chapter_only_names_it(found):
    assert found["02-sizing.html#method-sizing-inland-block-coefficient"]["symbol"] == "C_B"
    assert found["reference/sizing.html#method-sizing-nogid-length"]["where"] == "2. Sizing › 2.3 Fullness"
    assert "02-sizing.html#method-sizing-nogid-length" not in found


@pytest.mark.parametrize(
    ("latex", "text"),
    [
        (r"\(\rho g \nabla\)", "ρg ∇"),
        (r"\(\Delta_\mathrm{max}\)", "Δmax"),
        (r"\(\omega V^2\)", "ωV²"),
        (r"\frac{a}{b}", "…"),
    ],
)
def test_mathematics_becomes_text_or_is_left_out(latex, text):
    assert plain_mathematics(latex) == text
