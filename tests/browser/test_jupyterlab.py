"""The chapters in real JupyterLab, started by `handbook lab`."""

import json
import os
import subprocess
import sys
import time
from contextlib import suppress

import nbformat
import psutil
import pytest
from playwright.sync_api import expect

from handbook import weights
from handbook.core.files import write_atomically
from handbook.examples import sizing as examples
from handbook.present.notebook import to_html
from handbook.site.notebook_downloads import for_download
from tests.browser.reader import Reader
from tests.tools import handbook

# Left on, these would ask the internet for news and extensions.
CONFIGURATION = {
    "LabApp": {
        "news_url": None,
        "check_for_updates_class": "jupyterlab.NeverCheckForUpdate",
        "extension_manager": "readonly",
    },
    "ServerApp": {"allow_root": True, "ip": "127.0.0.1"},
}


@pytest.fixture
def lab(tmp_path):
    assert handbook("new", tmp_path / "book").returncode == 0
    (tmp_path / "jupyter_config.json").write_text(json.dumps(CONFIGURATION))
    # Every cell is to be in the page, and not only those in view.
    settings = tmp_path / "lab/user-settings/@jupyterlab/notebook-extension/tracker.jupyterlab-settings"
    write_atomically(settings, json.dumps({"windowingMode": "none"}))
    news = tmp_path / "lab/user-settings/@jupyterlab/apputils-extension/notification.jupyterlab-settings"
    write_atomically(news, json.dumps({"fetchNews": "false"}))
    folders = dict.fromkeys(("JUPYTER_CONFIG_DIR", "JUPYTER_RUNTIME_DIR"), str(tmp_path))
    command = [sys.executable, "-m", "handbook", "lab", "--no-browser"]
    with subprocess.Popen(command, cwd=tmp_path / "book", env={**os.environ, **folders}) as process:
        try:
            while not list(tmp_path.glob("jpserver-*-open.html")):
                assert process.poll() is None
                time.sleep(0.2)
            yield json.loads(next(tmp_path.glob("jpserver-*.json")).read_text())
        finally:
            for child in psutil.Process(process.pid).children(recursive=True):
                with suppress(psutil.NoSuchProcess):
                    child.kill()


def test_a_slider_a_file_and_an_exercise_work_in_jupyterlab(browser, lab):
    visitor = Reader(browser, viewport={"width": 1300, "height": 1000})
    page = visitor.page
    page.goto(f"{lab['url']}?token={lab['token']}")
    expect(page.get_by_role("heading", name="Inland Ship Design")).to_be_visible()
    expect(page.locator(".hb-example .hb-figure svg")).to_be_visible()
    page.get_by_role("link", name="7. Weights and centres").click()
    chapter = page.locator(".jp-NotebookPanel").nth(1)
    expect(chapter.locator(".hb-references")).to_be_attached()
    expect(chapter.get_by_role("heading", name="7. Weights and centres")).to_be_in_viewport()
    expect(chapter.locator(".hb-numbered mjx-container").first).to_be_visible()
    expect(page.locator(".lm-TabBar-tab.jp-mod-dirty")).to_have_count(0)

    example = chapter.locator(".hb-widget:has(.noUi-handle):not(:has(.widget-upload))").first
    controls, result = (example.locator(part).bounding_box() for part in (".hb-fields", ".hb-values"))
    assert controls["x"] + controls["width"] <= result["x"]
    values, box = example.locator(".hb-values"), example.locator("input[type=number]").first
    default = values.text_content()
    example.locator(".noUi-handle").first.press("PageUp")
    expect(values).not_to_have_text(default)
    box.fill("-3")
    box.press("Enter")
    expect(example.locator(".hb-error")).to_contain_text("is −3")
    example.get_by_role("button", name="Reset").click()
    expect(values).to_have_text(default)
    example.get_by_text("Steps and sources").click()
    expect(example.locator("mjx-container").first).to_be_visible()
    example.get_by_text("Downloads").click()
    with page.expect_download() as download:
        example.get_by_role("link", name="Calculation sheet").click()
    assert b"<h2>Inputs</h2>" in download.value.path().read_bytes()

    statement = chapter.locator(".hb-widget:has(.widget-upload)").first
    with page.expect_file_chooser() as chooser:
        statement.locator(".widget-upload").click()
    content = "项目,重量,LCG,VCG\n<b>船体,30,2,1\n主机,10,-2,5\n".encode("gbk")
    chooser.value.set_files({"name": "mine.csv", "mimeType": "text/csv", "buffer": content})
    expect(statement).to_contain_text("<b>船体")

    exercise = chapter.locator(".hb-widget.hb-exercise").first
    exercise.locator("input").fill("0.001")
    exercise.get_by_role("button", name="Check").click()
    expect(exercise).to_contain_text("Not right")

    assert page.locator("[data-mime-type='application/vnd.jupyter.stderr']").count() == 0
    assert [problem for problem in visitor.problems if problem.startswith("a request")] == []
    visitor.context.close()


def test_changed_code_waits_for_the_reader_and_a_download_shows_untrusted(browser, lab, tmp_path):
    """The changed chapter holds outputs as the site offers them, and JupyterLab has no signature for it."""
    shown = [to_html(weights.machinery_from_power, number="7.4"), to_html(examples.ship_in_channel)]
    outputs = [nbformat.v4.new_output("display_data", {"text/html": f'<div class="hb">{each}</div>'}) for each in shown]
    cell = nbformat.v4.new_code_cell("open('ran', 'w').close(); print(6 * 7)", outputs=outputs)
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    chapters = tmp_path / "book/chapters"
    notebook = nbformat.writes(nbformat.v4.new_notebook(cells=[cell], metadata=kernel))
    write_atomically(chapters / "07-weights.ipynb", for_download(notebook.encode()))

    visitor = Reader(browser, viewport={"width": 1300, "height": 1600})
    page = visitor.page
    page.goto(f"{lab['url']}lab/tree/chapters/07-weights.ipynb?token={lab['token']}")
    offer = page.locator(".jp-Notification-Toast-info").get_by_role("button", name="Run all cells")
    expect(offer).to_be_visible()
    expect(page.locator(".jp-RenderedLatex mjx-msqrt")).to_be_visible()
    picture = page.locator(".jp-OutputArea img")
    expect(picture).to_have_js_property("complete", True)
    assert picture.evaluate("image => image.naturalWidth") > 300
    expect(page.locator("#jp-main-statusbar").get_by_text("| Idle")).to_be_visible()
    assert not (chapters / "ran").exists()
    offer.click()
    expect(page.locator(".jp-OutputArea")).to_have_text("42")
    assert (chapters / "ran").exists()
    visitor.context.close()
