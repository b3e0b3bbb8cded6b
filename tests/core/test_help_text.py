"""Help at the prompt: in plain Python, and as JupyterLab asks IPython for it."""

import inspect
import pydoc
import subprocess
import sys

import pytest
from IPython.core.completer import provisionalcompleter
from IPython.core.interactiveshell import InteractiveShell

import handbook
from handbook import hydrostatics, sizing
from handbook.core import catalogue
from handbook.core.help_text import covered
from handbook.core.variables import Variable


def help_on(thing):
    return " ".join(pydoc.render_doc(thing, renderer=pydoc.plaintext).split())


@pytest.fixture(scope="module")
def shell():
    shell = InteractiveShell(user_ns={"handbook": handbook, "sizing": sizing, "hydrostatics": hydrostatics})
    shell.Completer.use_jedi = True
    return shell


def test_a_formula_gives_the_callers_units_and_not_those_of_its_source():
    text = help_on(sizing.inland_block_coefficient)
    assert "inland_block_coefficient(*, length" in text
    assert "in m/s" in text.partition("speed: ")[2].partition("Returns")[0].partition("Arguments:")[2]
    assert "Default: 'cargo'" in text and "Zhu 1995, (2.12)" in text and "165 monohulls" in text


def test_a_range_is_given_in_the_callers_unit_and_as_published():
    speed = Variable("V", "speed", "航速", "m/s").in_unit("km/h").valid(18, 36)
    assert covered(speed) == "from 5 to 10 m/s (from 18 to 36 km/h)"


def test_a_result_of_several_values_lists_them():
    returns = help_on(hydrostatics.hydrostatics).partition("Returns:")[2]
    assert "in m²" in returns.partition(".waterplane_area:")[2].partition(" .")[0]


@pytest.mark.parametrize("subject", catalogue.subjects(), ids=lambda subject: subject.__name__)
def test_every_method_describes_every_argument(subject):
    for method in catalogue.methods(subject):
        text = " ".join(inspect.getdoc(method).split())
        assert [name for name in method.signature.parameters if f" {name}: " not in text] == []
        assert "Returns:" in text and f"Evidence: {method.evidence}" in text
        assert "_empty" not in text and " at 0x" not in text


def test_a_subject_lists_its_methods_as_functions():
    functions = help_on(sizing).partition(" FUNCTIONS ")[2].partition(" DATA ")[0]
    assert [each.key for each in catalogue.methods(sizing) if f" {each.__name__}(" not in f" {functions}"] == []


def test_the_package_lists_its_subjects_and_imports_one_only_when_it_is_named():
    assert {subject.__name__.removeprefix("handbook.") for subject in catalogue.subjects()} < set(dir(handbook))
    assert not hasattr(handbook, "sising")
    code = (
        "import handbook, sys; dir(handbook); assert 'handbook.sizing' not in sys.modules;"
        "assert 'Arguments' in handbook.sizing.inland_block_coefficient.__doc__;"
        "assert not {'sympy', 'scipy', 'pandas', 'handbook.rudder'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", code], check=True)


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("handbook.waterj", "waterjet"),
        ("sizing.inland_block_coefficient(length=60, be", "beam="),
        ("sizing.inland_block_coefficient.equ", "equation"),
        ("hydrostatics.hydrostatics(barge, draft=1).waterplane_a", "waterplane_area"),
        # A cell with its own import is completed from the source, not from the running objects.
        ("from handbook import sizing\nsizing.inland_block_coefficient(be", "beam="),
        ("from handbook import hydrostatics\nhydrostatics.hydrostatics(barge, dr", "draft="),
    ],
)
def test_jupyterlab_completes(shell, typed, offered):
    with provisionalcompleter():
        assert offered in [each.text for each in shell.Completer.completions(typed, len(typed))]


def test_jupyterlab_shows_the_real_arguments(shell):
    shown = shell.object_inspect_mime("sizing.inland_block_coefficient")["text/plain"]
    assert "ship_type" in shown and "in m/s" in shown and "kwargs" not in shown
