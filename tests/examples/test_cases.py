"""The two examples of a reader's own ship. tests/prose/test_cases.py holds what the case studies say."""

import pytest

from handbook import InputError
from handbook.core.files import UserFile
from handbook.core.record import recording
from handbook.design import read_ship
from handbook.examples import cases
from handbook.present.results_html import report_html

BRIEF = 'format = 1\n[brief]\ntype = "cargo"\ndeadweight = 300\nspeed = "14 km/h"\n[waterway]\narea = "B"\n'


@pytest.fixture(autouse=True)
def quiet():
    with recording(quiet=True):
        yield


def test_the_downloads_are_of_the_changed_brief():
    book, file = cases.changed_brief.run(deadweight=450, speed=13.5).result.files
    ship = read_ship(UserFile(file.filename, file.make()))
    assert (ship.get("brief.deadweight"), 3.6 * ship.get("brief.speed")) == pytest.approx((450, 13.5))
    page = book.make().decode()
    assert "450 t river cargo ship" in page and "Metacentric height" in page


def test_an_uploaded_ship_shows_its_failures_and_its_name_stays_text():
    text = BRIEF.replace("[brief]", 'name = "<b>Mine</b>"\n[brief]') + "[weights]\nlightship_kg = 9\n"
    outcome = cases.own_file.run(file=UserFile("mine.toml", text.encode("utf-16")))
    assert outcome.result.values[0].text == "failed" and outcome.result.checks[0].verdict == "failed"
    assert "<b>" not in report_html(outcome)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (BRIEF.replace("speed", "sped"), r"line 5.*nearest is 'brief\.speed'"),
        (BRIEF + '[hull]\noffsets = "hull.csv"\n', "uploaded ship file cannot reach"),
    ],
)
def test_a_bad_upload_is_told_why(text, message):
    with pytest.raises(InputError, match=message):
        cases.own_file.run(file=UserFile("mine.toml", text.encode()))
