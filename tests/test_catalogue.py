"""What holds for every subject, present and future."""

import inspect
import math
import subprocess
import sys
from contextlib import suppress
from functools import cache

import numpy as np
import pytest
import sympy

from handbook import InputError, examples
from handbook.core import catalogue
from handbook.core.formula import Formula
from handbook.core.method import Method
from handbook.core.record import recording
from handbook.core.sources import Evidence
from handbook.core.variables import Variable
from handbook.present import Example, Exercise, equations
from tests.latex_arithmetic import evaluate

SUBJECTS = catalogue.subjects()
METHODS = [method for subject in SUBJECTS for method in catalogue.methods(subject)]
FORMULAS = [method for method in METHODS if isinstance(method, Formula)]
CASES = {
    f"{subject.__name__}: {case.what}": case for subject in SUBJECTS for case in catalogue.validation(subject).CASES
}

every_subject = pytest.mark.parametrize("subject", SUBJECTS, ids=lambda subject: subject.__name__)
every_method = pytest.mark.parametrize("method", METHODS, ids=lambda method: method.key)
every_formula = pytest.mark.parametrize("formula", FORMULAS, ids=lambda formula: formula.key)


@cache
def uses_in_the_book():
    """Realistic inputs for each formula: its first in the comparisons, examples and exercises."""
    runs = [case.compute for case in CASES.values()]
    for chapter in examples.chapters():
        runs += [each.run for each in (*examples.found_in(chapter, Example), *examples.found_in(chapter, Exercise))]
    first = {}
    for run in runs:
        # One that is broken fails its own test.
        with recording(quiet=True) as record, suppress(Exception):
            run()
        for step in record.steps:
            first.setdefault(step.formula, step)
    return first


def a_use_of(formula):
    assert formula in uses_in_the_book(), "no comparison, example or exercise uses this formula on single values"
    return uses_in_the_book()[formula]


@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
def test_published_value_is_reproduced(case):
    with recording(quiet=True) as record:
        computed = case.compute()
    assert abs(computed - case.expected) <= case.tolerance
    assert set(case.confirms) <= set(record.methods), "the case claims a method that it does not run"


@every_subject
def test_comparisons_have_different_names(subject):
    names = [case.what for case in catalogue.validation(subject).CASES]
    assert len(set(names)) == len(names)


@every_method
def test_checked_or_reproduced_means_that_there_is_a_comparison(method):
    compared = any(method in case.confirms for case in CASES.values())
    if method.evidence is not Evidence.DERIVED:
        assert compared == (method.evidence in (Evidence.CHECKED, Evidence.REPRODUCED))


@every_subject
def test_every_method_is_public(subject):
    modules = [module for name, module in sys.modules.items() if name.startswith(f"{subject.__name__}.")]
    defined = {
        each
        for module in modules
        for each in vars(module).values()
        if isinstance(each, Method) and each.__module__ == module.__name__
    }
    assert defined == set(catalogue.methods(subject))


@every_formula
def test_arguments_are_keyword_only_and_symbols_distinct(formula):
    assert {each.kind for each in formula.signature.parameters.values()} == {inspect.Parameter.KEYWORD_ONLY}
    symbols = [formula.returns.symbol]
    for kind in formula.inputs.values():
        symbols += [kind.symbol] if isinstance(kind, Variable) else kind.symbols
    assert len(set(symbols)) == len(symbols)
    assert {each.name for each in formula.trace().free_symbols} <= set(symbols)


@every_formula
def test_the_printed_line_works_out_to_the_result(formula):
    step = a_use_of(formula)
    line = " ".join(equations.in_numbers(step)).split("= ")[1]
    assert evaluate(line) == pytest.approx(formula.returns.to_shown(step.value), rel=2e-4)


@every_formula
def test_the_equation_has_no_floating_point_litter(formula):
    numbers = formula.trace().atoms(sympy.Float)
    printed = "".join(equations.in_symbols(formula))
    folded = [abs(float(each)) for each in numbers if float(f"{float(each):.12g}") != float(each)]
    assert not [each for each in folded if len(digits := f"{each:.12g}".partition("e")[0]) > 9 and digits in printed]


@every_formula
def test_arrays_and_symbols_agree_with_single_values(formula):
    step = a_use_of(formula)
    names = [name for name, kind in formula.inputs.items() if isinstance(kind, Variable)]
    with recording(quiet=True):
        for name in names:
            values = formula(**{**step.inputs, name: np.full(3, step.inputs[name])})
            assert values.tolist() == pytest.approx([step.value] * 3, rel=1e-12)
    if names:
        expression = formula(**{**step.inputs, **{name: sympy.Symbol(name) for name in names}})
        assert float(expression.subs({name: step.inputs[name] for name in names})) == pytest.approx(step.value)


@every_formula
@pytest.mark.parametrize("bad", [math.nan, math.inf, "seven", None, True, 2j], ids=repr)
def test_what_is_not_a_value_is_refused_by_name(formula, bad):
    step = a_use_of(formula)
    for name in formula.inputs:
        with pytest.raises(InputError, match=f"^{name} is "):
            formula(**{**step.inputs, name: bad})


@every_subject
def test_importing_a_subject_loads_no_heavy_library(subject):
    heavy = {"sympy", "pandas", "scipy", "pint", "matplotlib", "openpyxl", "IPython"}
    code = f"import sys, {subject.__name__}; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert subject.__name__ in loaded
    assert not heavy & set(loaded)
