import os

import pytest

from handbook.site.running_cells import MOST_OUTPUT, run_cell


@pytest.fixture(autouse=True)
def own_environment(monkeypatch):
    monkeypatch.setattr(os, "environ", os.environ.copy())


def test_a_cell_sees_what_earlier_cells_made_and_only_that_is_run():
    earlier = [
        "import math\nbeam = 1 / 0\nprint('early')",
        "beam = 4\nsizes = [1]\nsizes.append(2)",
        "beam += 5\n1 / 0",
        "if",
    ]
    assert run_cell([*earlier, "print(sizes)\nmath.sqrt(beam)"])["html"] == '<pre tabindex="0">[1, 2]\n3.0\n</pre>'


@pytest.mark.parametrize(
    ("cells", "said"),
    [
        (["x = 1\ny = (2"], "Line 2: SyntaxError"),
        (["def f():\n    return nothing\nf()"], "Line 2: NameError"),
        (["x = 1 / 0", "x"], "In an earlier cell: ZeroDivisionError"),
        (["import no_such_module"], "Line 1: ModuleNotFoundError"),
        (["raise SystemExit('<b>')"], "SystemExit: &lt;b&gt;"),
    ],
)
def test_an_error_names_its_line(cells, said):
    reply = run_cell(cells)
    assert reply["failed"] and said in reply["html"]


def test_a_library_that_the_site_carries_is_asked_for():
    with pytest.raises(ModuleNotFoundError):
        run_cell(["import no_such_module"], ["no_such_module"])


def test_warnings_and_results_are_shown_and_endless_printing_is_cut():
    code = "from handbook import units, weights\nfrom handbook.present import show\nshow(units.water())\n"
    html = run_cell([code + "weights.fishing_boat_lightship(length=90, beam=7, depth=3.5)"])["html"]
    assert "hb-values" in html and "outside the range" in html
    assert len(run_cell(["for _ in range(10**5): print('ten letters')"])["html"]) < MOST_OUTPUT + 200
