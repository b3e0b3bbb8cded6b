"""Every numbered chapter has the shape of a lesson, and every teaching figure can be read."""

import ast
import importlib
import pkgutil
import re

import pytest

from handbook import examples
from handbook.present import Drawing
from handbook.present.figures import LEGIBLE, smallest_text, to_svg
from tests.figure_checks import faults_of
from tests.prose import ROOT, cells_of, prose_of

CHAPTERS = sorted(path.stem for path in ROOT.glob("chapters/[0-9]*.ipynb"))
FIGURES = {
    drawing: f"{found.name.removeprefix('handbook.examples.')}.{name}"
    for found in pkgutil.walk_packages(examples.__path__, f"{examples.__name__}.")
    for name, drawing in vars(importlib.import_module(found.name)).items()
    if isinstance(drawing, Drawing) and drawing.alt
}

every_chapter = pytest.mark.parametrize("chapter", CHAPTERS)


def numbered(chapter):
    """The numbers of the equations and of the figures, in the order of the page."""
    equations, figures = [], []
    for kind, source in cells_of(chapter):
        if kind == "markdown":
            equations += re.findall(r"\\tag\{([\d.]+)\}", source)
            continue
        for statement in ast.parse(source).body:
            match statement:
                case ast.Expr(ast.Call(ast.Name("show"), [thing, ast.Constant(number)])):
                    (figures if "figures." in ast.unparse(thing) else equations).append(number)
    return equations, figures


@every_chapter
def test_equations_and_figures_are_numbered_in_order(chapter):
    for numbers in numbered(chapter):
        assert numbers == [f"{int(chapter[:2])}.{place}" for place in range(1, len(numbers) + 1)]


@every_chapter
def test_five_figures_are_shown_and_the_text_refers_to_each(chapter):
    figures = numbered(chapter)[1]
    referred = re.findall(r"\d+\.\d+", " ".join(re.findall(r"Figures? [\d.]+(?: and [\d.]+)?", prose_of(chapter))))
    assert len(figures) >= 5
    assert {each for each in referred if each.startswith(f"{int(chapter[:2])}.")} == set(figures)


@every_chapter
def test_a_chapter_has_aims_a_calculation_by_hand_and_the_same_ending(chapter):
    text = "\n".join(source for kind, source in cells_of(chapter) if kind == "markdown")
    assert "After this chapter you will be able to" in text.partition("\n## ")[0]
    assert re.search(r"^### By hand", text, re.MULTILINE)
    sections = re.findall(r"^## \d+\.\d+ (.*)", text, re.MULTILINE)
    assert sections[-4:] == ["Summary", "Exercises", "How far to trust it", "References"]


@pytest.mark.parametrize("drawing", FIGURES, ids=FIGURES.values())
def test_a_teaching_figure_is_whole_and_legible(drawing):
    assert faults_of(drawing) == []
    assert smallest_text(to_svg(drawing)) >= LEGIBLE
