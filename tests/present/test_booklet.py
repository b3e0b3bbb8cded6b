"""The stability booklet and its figures."""

import re
from dataclasses import replace

import pytest

from handbook import InputError
from handbook.examples.stability.verdicts import cargo_ship_verdict
from handbook.present.figures import drawn
from handbook.present.subjects.booklet import stability_booklet
from handbook.present.subjects.stability_figures import stability_curves
from handbook.stability.exact import SinksError
from handbook.stability.loading import Opening, SideArea, Tank, load_ship
from handbook.weights import WeightItem
from tests.stability.loading.box_barge import KM, barge, laden


def test_an_example_attaches_a_whole_booklet_that_stands_alone():
    (attachment,) = cargo_ship_verdict.run().result.files
    html = attachment.make().decode()
    headings = re.findall(r"<h2[^>]*>([^<]*)", html)
    assert [each.strip() for each in headings] == [
        "Particulars", "Notes for use", "Summary of the conditions", "Allowable KG", "Flooding angle and limiting heel",
        "Wind areas", "Free-surface corrections", "1. Full load, departure", "2. Full load, arrival",
        "3. Ballast, arrival", "Rules",
    ]  # fmt: skip
    assert not re.search(r"<(img|link rel=.stylesheet|script src)|\b(nan|None)\b", html)


def test_a_users_text_stays_text():
    name = "<i>A_b</i> & co"
    ship = barge(
        tanks=[Tank.box(name, x=(0, 2), y=(-1, 1), z=(0, 1))],
        openings=[Opening(name, x=20, y=5, z=3.5)],
        profile=[SideArea.rectangle(name, x=(0, 5), z=(4, 6))],
    )
    condition = replace(laden(weights=[WeightItem(name, weight=1, lcg=20, kg=1)], fillings={name: 1}), name=name)
    html = stability_booklet(replace(ship, name=name), [condition], navigation_area="B")
    assert "<i>A" not in html
    assert html.count("&lt;i&gt;A") == html.count("&lt;i&gt;A_b&lt;/i&gt; &amp; co") >= 10


def test_what_is_not_known_is_not_passed():
    html = stability_booklet(barge(openings=None, profile=None), [laden()], navigation_area="B")
    assert re.search(r"Intact stability under [^<]*<span[^>]*>not checked<", html)
    assert f">{KM - 3:.3f}<" in html and "not known" in html


def test_a_condition_that_cannot_float_is_named():
    with pytest.raises(SinksError, match=r"^2\. Laden: The ship cannot float"):
        stability_booklet(barge(), [laden(), laden(weight=2000)], navigation_area="B")
    with pytest.raises(InputError, match="at least one"):
        stability_booklet(barge(), [], navigation_area="B")


def test_the_drawn_lever_is_the_one_that_was_judged():
    result = load_ship(barge(), laden()).assess("china-inland", navigation_area="B")
    with drawn(stability_curves(result)) as figure:
        ((x, y),) = [line.get_data() for line in figure.axes[1].lines if line.get_linewidth() == 3]
    assert y[1] - y[0] == pytest.approx(result.values["least capsizing lever"].value)
    assert x[0] + result.values["roll angle"].value == pytest.approx(57.3, abs=0.01)
