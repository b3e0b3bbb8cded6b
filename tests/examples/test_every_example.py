"""What holds for every worked example, exercise and figure, present and future."""

import contextlib
import random
import re

import pytest

from handbook import HandbookError, examples
from handbook.present import Drawing, Example, Exercise, Slider, Upload
from handbook.present.results_html import answers_html, report_html, solution_html
from tests.figure_checks import faults_of

CHAPTERS = examples.chapters()
EXAMPLES = [each for chapter in CHAPTERS for each in examples.found_in(chapter, Example)]
EXERCISES = [each for chapter in CHAPTERS for each in examples.found_in(chapter, Exercise)]
DRAWINGS = {
    f"{chapter.__name__}.{name}": each
    for chapter in CHAPTERS
    for name, each in vars(chapter).items()
    if isinstance(each, Drawing)
}
NOT_A_NUMBER = re.compile(r"\b(nan|inf)\b|∞|\dj\b", re.IGNORECASE)

every_example = pytest.mark.parametrize("example", EXAMPLES, ids=lambda each: each.key)
every_exercise = pytest.mark.parametrize("exercise", EXERCISES, ids=lambda each: each.key)


def ends(control):
    if isinstance(control, Upload):
        return [control.default]
    return [control.low, control.high] if isinstance(control, Slider) else control.stops


def at_random(calculation, chance):
    return {
        name: chance.choice(control.stops)
        for name, control in calculation.controls.items()
        if not isinstance(control, Upload)
    }


@pytest.mark.parametrize("chapter", examples.numbered_chapters().values(), ids=lambda chapter: chapter.__name__)
def test_a_chapter_has_three_examples_and_four_exercises(chapter):
    assert len(examples.found_in(chapter, Example)) >= 3
    assert len(examples.found_in(chapter, Exercise)) >= 4


@every_example
def test_default_has_a_brief_an_answer_and_a_whole_figure(example):
    report = example.run().result
    assert example.brief
    assert report.values
    if report.figure:
        assert faults_of(report.figure) == []


@pytest.mark.parametrize("drawing", DRAWINGS.values(), ids=DRAWINGS)
def test_a_chapters_figure_is_whole(drawing):
    assert faults_of(drawing) == []


@pytest.mark.parametrize(
    ("example", "name"),
    [pytest.param(each, name, id=f"{each.key}-{name}") for each in EXAMPLES for name in each.controls],
)
def test_each_end_of_a_control_gives_a_result_of_its_own(example, name):
    entries = ends(example.controls[name])
    pages = {report_html(example.run(**{name: entry})) for entry in entries}
    assert len(pages) > 1 or len(entries) == 1, "the control changes nothing"
    assert not any(NOT_A_NUMBER.search(page) for page in pages)


@every_example
def test_any_setting_gives_a_result_or_a_message(example):
    chance = random.Random(1)
    settings = [at_random(example, chance) for _ in range(6)]
    sliders = [name for name, control in example.controls.items() if isinstance(control, Slider)]
    settings += [{name: typed} for name in sliders for typed in (-1, 0, 1e-6, 1e8)]
    for entries in settings:
        with contextlib.suppress(HandbookError):
            assert not NOT_A_NUMBER.search(answers_html(example.run(**entries))), entries


@every_exercise
def test_exercise_states_its_givens_and_is_solved_for_any_student(exercise):
    assert all(f"{{{name}}}" in exercise.wording for name in exercise.controls)
    chance = random.Random(1)
    outcomes = [exercise.run(), *(exercise.run(**at_random(exercise, chance)) for _ in range(40))]
    assert len({outcome.result.answer for outcome in outcomes}) > 5, "students would share answers"
    for outcome in outcomes:
        exercise.answer.accept(outcome.result.answer)
        assert not NOT_A_NUMBER.search(solution_html(exercise, outcome))
