"""A reader's copies of the released notebooks run against today's package."""

import pytest

from handbook.present import svg_renderer
from handbook.present.notebook import SITE_VARIABLE
from tests.released.records import RELEASES, record

NOTEBOOKS = {
    f"{release}/{name}": cells for release in RELEASES for name, cells in record(f"{release}/notebooks").items()
}


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::handbook.OutOfRangeWarning")
@pytest.mark.parametrize("name", NOTEBOOKS)
def test_a_released_notebook_runs_unchanged(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv(SITE_VARIABLE, "1")
    # Each figure is still made. Turning it into SVG takes most of the time, and the book's own build tests that.
    monkeypatch.setattr(svg_renderer, "rendered", lambda _: "<svg></svg>")
    names = {"__name__": "__main__"}
    for number, cell in enumerate(NOTEBOOKS[name], start=1):
        exec(compile(cell, f"{name}, code cell {number}", "exec"), names)
