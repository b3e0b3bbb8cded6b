"""How a live example behaves, on the front page's and the weight statement's."""

import csv
import io
from xml.etree import ElementTree

import openpyxl
import pytest
from playwright.sync_api import expect

from tests.browser.reader import settled

WEIGHTS = [["项目", "重量(t)", "LCG (m)", "VCG (m)"], ["<img src=x>船体", 30, 2, 1], ["=1+1", 10, -2, 5]]


@pytest.fixture
def cdn(pyodide):
    return lambda name: (pyodide / name).read_bytes()


def first_example(page):
    section = page.locator("section.worked-example").first
    return section, section.locator("[type=number]").first, section.locator("[type=range]").first


def downloaded(section, name):
    with section.page.expect_download() as download:
        section.locator(f"[data-download={name}]").click()
    return download.value.path().read_bytes()


def test_the_first_touch_starts_python_from_the_cdn_and_the_latest_input_wins(reader, site, cdn):
    visitor = reader(cdn=cdn, has_touch=True, viewport={"width": 400, "height": 800})
    page = visitor.open(site)
    section, box, slider = first_example(page)
    default, default_entry = section.locator("output").inner_text(), box.input_value()

    slider.tap(position={"x": 25, "y": 12})
    assert box.input_value() != default_entry
    expect(section.locator("progress")).to_be_visible()
    assert section.locator("output.hb-stale").inner_text() == default
    at_first_touch, entry = settled(section), box.input_value()
    assert at_first_touch != default
    assert not any(visitor.asked_for(library) for library in ("scipy", "pandas", "sympy", "pint", "openpyxl"))

    for _ in range(6):
        slider.press("ArrowRight")
    box.fill(entry)
    assert settled(section) == at_first_touch

    box.fill("-3")
    assert "is −3" in settled(section) and "Traceback" not in settled(section)
    box.fill("")
    assert "is empty" in settled(section)

    slider.press("End")
    section.get_by_role("button", name="Reset").click()
    page.wait_for_timeout(2000)  # The reply to the move comes after the reset, and must be dropped.
    assert (settled(section), box.input_value()) == (default, default_entry)

    box.fill(entry)
    settled(section)
    section.locator(".hb-workings > summary").click()
    expect(section.locator("mjx-container").first).to_be_visible()
    assert entry in downloaded(section, "sheet").decode().partition("<h2>Inputs")[2].partition("<h2>")[0]
    assert ElementTree.fromstring(downloaded(section, "figure")).tag == "{http://www.w3.org/2000/svg}svg"

    section.get_by_role("button", name="Link").click()
    link = page.url
    page.goto("about:blank")
    section, box, slider = first_example(visitor.open(link))
    assert settled(section) == at_first_touch
    assert box.input_value() == slider.input_value() == entry


def test_a_link_with_a_bad_value_is_refused_as_text(reader, site):
    visitor = reader()
    section, box, _ = first_example(visitor.open(site))
    key, name, default = section.get_attribute("data-example"), box.get_attribute("name"), box.input_value()
    for query in (f"{key}.{name}=<img src=x>", f"{key}.{name}=7&{key}.<img src%3Dx>=1"):
        section, box, _ = first_example(visitor.open(f"{site}?{query}"))
        assert "“<img src=x>”" in section.locator(".hb-status").inner_text()
        assert (box.input_value(), section.locator("img").count()) == (default, 0)


def test_the_readers_own_file_is_read_in_the_browser(reader, offline_site):
    visitor = reader()
    section = (
        visitor.open(f"{offline_site[1]}chapters/07-weights.html").locator(".worked-example:has([type=file])").first
    )

    def choose(name, content):
        section.locator("[type=file]").set_input_files({"name": name, "mimeType": "text/csv", "buffer": content})
        return settled(section)

    assert "is over 20 MB" in choose("large.csv", b" " * (21 * 2**20))
    assert not visitor.asked_for("worker.js")

    text = "\n".join(";".join(map(str, row)) for row in WEIGHTS)
    from_csv = choose("重量.csv", text.encode("gbk"))
    assert "<img src=x>船体" in from_csv and "40.0" in from_csv
    tables = (
        downloaded(section, each.get_attribute("data-download"))
        for each in section.locator("[data-download^=table]").all()
    )
    cells = {cell for table in tables for row in csv.reader(io.StringIO(table.decode("utf-8-sig"))) for cell in row}
    assert {"<img src=x>船体", "'=1+1"} <= cells
    assert not visitor.asked_for("openpyxl")

    values = section.locator(".hb-values").first.inner_text()
    workbook = openpyxl.Workbook()
    for row in WEIGHTS:
        workbook.active.append(row)
    workbook.active["A3"].data_type = "s"
    workbook.save(buffer := io.BytesIO())
    choose("重量.xlsx", buffer.getvalue())
    assert section.locator(".hb-values").first.inner_text() == values

    assert "row 3, column B" in choose("bad.csv", text.replace(";10;", ";ten;").encode())
    assert "is empty" in choose("empty.csv", b"")
    assert {request.method for request in visitor.requests} == {"GET"}


def test_an_exercise_names_the_slip_at_once_and_asks_python_only_about_another_unit(reader, site, cdn):
    visitor = reader(cdn=cdn)
    section = visitor.open(f"{site}chapters/07-weights.html").locator(".hb-exercise").first
    assert not section.locator(".hb-values").is_visible()
    right = float(section.locator(".hb-values dd").text_content().split()[0].replace("−", "-"))
    section.locator("[name=answer]").fill(f"{right * 1000:.2f}")
    section.get_by_role("button", name="Check").click()
    expect(section.locator("output")).to_contain_text("factor of 1000")
    assert not visitor.asked_for("worker.js")
    assert section.locator("form .hb-unit").inner_text() == "t"
    section.locator("[name=answer]").fill(f"{right * 1000:.0f} kg")
    section.get_by_role("button", name="Check").click()
    expect(section.locator("output")).to_have_text("Right.")
    assert visitor.asked_for("numpy") and not visitor.asked_for("matplotlib")


def test_without_the_runtime_the_default_stays_and_a_later_try_works(reader, site, cdn):
    faults = {
        "could not be fetched": lambda name: None,
        "expected hash": lambda name: cdn(name) + b" " * name.startswith("numpy"),
    }
    visitor = reader()
    section, _, slider = first_example(visitor.open(site))
    default = section.locator("output").inner_text()
    for reason, faulty in faults.items():
        visitor.cdn = faulty
        slider.press("ArrowRight")
        status = section.locator(".hb-status.hb-warning")
        expect(status).to_contain_text(reason)
        assert "try again" in status.inner_text()
        assert section.locator("output.hb-stale").inner_text() == default

    visitor.problems.clear()  # The browser logs the refused files.
    visitor.cdn = cdn
    slider.press("ArrowRight")
    assert settled(section) != default


def test_from_a_file_the_default_stays_and_a_line_says_what_to_do(reader, book):
    section, _, slider = first_example(reader().open((book.site / "index.html").as_uri()))
    default = section.locator("output").inner_text()
    slider.press("ArrowRight")
    assert "handbook serve" in section.locator(".hb-status").inner_text()
    assert section.locator("output.hb-stale").inner_text() == default
