import csv
import re

import pytest

from handbook.cli import main
from handbook.present.coursework.key import make_key
from handbook.present.coursework.papers import write_coursework
from handbook.present.coursework.students import Student
from tests.specimens import towing

EXERCISES = {"Q9.1": towing}
CLASS = [Student("00123", "甲"), Student("124", "Zoë O'Neil"), Student("../125", '"></script><b>丙')]


@pytest.fixture
def page(browser):
    context, problems = browser.new_context(offline=True), []
    page = context.new_page()
    page.on("pageerror", lambda error: problems.append(error))
    page.on("request", lambda request: request.url.startswith(("file:", "blob:")) or problems.append(request.url))
    yield page
    context.close()
    assert problems == []


def sheets(folder, seed=7):
    write_coursework(folder, make_key(EXERCISES, CLASS, seed), EXERCISES)
    return [(folder / "students" / each.filename).as_uri() for each in CLASS]


def save(page, folder):
    with page.expect_download() as download:
        page.get_by_role("button", name="Save answers").click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def test_three_sheets_are_filled_in_from_the_disk_saved_and_marked(page, tmp_path):
    styles = (lambda kn: f"{kn:.2f}", lambda kn: f"{kn:.2f} kN".replace(".", ","), lambda kn: f"{kn * 1000:.0f}")
    for address, style in zip(sheets(tmp_path / "week"), styles, strict=True):
        page.goto(address)
        field = page.get_by_role("textbox")
        assert field.input_value() == ""
        power, speed = map(float, re.search(r"takes (\S+) kW at (\S+) km/h", page.inner_text("main")).groups())
        field.fill(typed := style(power * 3.6 / speed))
        field.press("Enter")
        page.goto("about:blank")
        page.goto(address)
        assert field.input_value() == typed and "1 of 1" in page.get_by_role("status").inner_text()
        assert save(page, tmp_path / "in").stat().st_size < 1000

    assert main(["mark", str(tmp_path / "week"), str(tmp_path / "in"), "--out", str(tmp_path / "marks")]) == 0
    rows = list(csv.DictReader((tmp_path / "marks/gradebook.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert [(row["ID"], row["Score"]) for row in rows] == [("00123", "1"), ("124", "1"), ("../125", "0")]
    page.goto((tmp_path / "marks/class.html").as_uri())
    page.get_by_role("link", name=str(CLASS[2])).click()
    assert page.inner_text("h1") == str(CLASS[2]) and "1000 too large" in page.inner_text("table")

    page.goto(sheets(tmp_path / "next-week", seed=8)[0])
    assert page.get_by_role("textbox").input_value() == ""


def test_a_browser_that_keeps_nothing_says_so_and_still_saves(page, tmp_path):
    page.add_init_script("Object.defineProperty(window, 'localStorage', {get() { throw new Error('denied'); }})")
    page.goto(sheets(tmp_path)[0])
    page.get_by_role("textbox").fill("41.5")
    assert "does not keep" in page.get_by_role("status").inner_text()
    assert '"41.5"' in save(page, tmp_path / "in").read_text(encoding="utf-8")
