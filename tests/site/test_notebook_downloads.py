"""A downloaded notebook reads well in a viewer that does not trust it."""

import json
import re
import subprocess
import sys
from xml.etree import ElementTree

import nbformat
from bs4 import BeautifulSoup

from handbook import weights
from handbook.examples import sizing
from handbook.examples import weights as examples
from handbook.examples.weights import figures
from handbook.present.exercise import Exercise
from handbook.present.lesson_html import links_html
from handbook.present.notebook import to_html
from handbook.site.notebook_downloads import for_download, portable


def page_of(html):
    return BeautifulSoup("".join(each.get("text/html", "") for each in portable(html)), "html.parser")


def test_an_equation_is_latex_with_its_number_and_its_numbers():
    bundles = portable(to_html(weights.machinery_from_power, {"power": 73.55, "coefficient": 8}, "7.4"))
    symbols, numbers = (each["text/latex"] for each in bundles if "text/latex" in each)
    assert re.fullmatch(r"\$[^$]*W_\{M\}.*\\sqrt.*\(7\.4\)\}\$", symbols)
    assert "= 80.0" in numbers  # 8 × √100
    assert r"\(" not in symbols + numbers


def test_a_figure_is_a_picture_of_its_own_with_its_caption():
    picture, caption = portable(to_html(figures.weights_on_board, number="7.1"))
    root = ElementTree.fromstring(picture["image/svg+xml"])
    assert root.tag == "{http://www.w3.org/2000/svg}svg"
    assert "viewBox" in root.attrib
    assert 'src="data:image/svg+xml;base64,' in picture["text/html"]
    assert caption["text/plain"].startswith("Figure 7.1.")


def test_an_example_lists_its_inputs_and_results_and_has_no_dead_control():
    example = sizing.ship_in_channel
    page = page_of(to_html(example))
    inputs, results = ([row.select("td")[1].text for row in table.select("tr")] for table in page.select("tbody")[:2])
    assert len(inputs) == len(example.controls)
    assert all(inputs)
    assert "13 km/h" in inputs
    assert results == [value.text for value in example.run().result.values]
    assert page.select("img")
    assert not page.select("form, input, select, button, svg, style")


def test_an_exercise_keeps_its_solution_folded():
    exercise = next(each for each in vars(examples).values() if isinstance(each, Exercise))
    page = page_of(to_html(exercise))
    assert page.select_one("details:not([open]) table")
    assert not page.select("form, input, button")
    assert exercise.run().result.reasoning[:15] not in "".join(
        each["text/plain"] for each in portable(to_html(exercise))
    )


def test_links_into_the_site_become_text_and_text_stays_text():
    page = page_of(links_html([weights.machinery_from_power], "More", on_site=True) + "&lt;b&gt;")
    assert not page.select("a, b")
    assert "weights.machinery_from_power" in page.text


def test_code_and_other_outputs_are_unchanged():
    new = nbformat.v4
    outputs = [new.new_output("stream", text="42\n"), new.new_output("display_data", {"text/html": "<svg></svg>"})]
    notebook = new.new_notebook(cells=[new.new_markdown_cell("吃水"), new.new_code_cell("print(42)", outputs=outputs)])
    assert nbformat.reads(for_download(nbformat.writes(notebook).encode()), 4) == notebook


def test_a_rebuild_offers_the_new_outputs(tmp_path):
    (tmp_path / "conf.py").write_text(
        'extensions = ["myst_nb", "handbook.site.notebook_downloads"]\n'
        'html_sourcelink_suffix = ""\nexclude_patterns = ["_build"]'
    )
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    for code, printed in (("print(6 * 7)", "42\n"), ("print(2**5)", "32\n")):
        nbformat.write(
            nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(code)], metadata=kernel), tmp_path / "index.ipynb"
        )
        subprocess.run([sys.executable, "-m", "sphinx", "-q", ".", "_build/html"], cwd=tmp_path, check=True)
        assert nbformat.read(tmp_path / "_build/html/_sources/index.ipynb", 4).cells[0].outputs[0].text == printed
    assert nbformat.read(tmp_path / "index.ipynb", 4).cells[0].outputs == []


def test_every_notebook_of_the_built_site_has_its_outputs(book):
    offered = list((book.site / "_sources").rglob("*.ipynb"))
    assert len(offered) > 18
    for path in offered:
        notebook = json.loads(path.read_bytes())
        nbformat.validate(notebook)
        shown = [cell for cell in notebook["cells"] if re.search(r"^show\(", "".join(cell["source"]), re.MULTILINE)]
        assert all(cell["outputs"] for cell in shown if cell["cell_type"] == "code"), path
