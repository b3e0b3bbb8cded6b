import json
from pathlib import Path

from handbook import examples
from handbook.present import Exercise


def test_each_exercise_has_a_label_and_the_released_ones_keep_theirs():
    released = json.loads((Path(__file__).parent / "5fdc815" / "exercises.json").read_bytes())
    chapters = examples.numbered_chapters()
    labelled = examples.exercises_of(chapters)
    assert {label: labelled[label].key for label in released} == released
    assert set(labelled.values()) == {each for one in chapters.values() for each in examples.found_in(one, Exercise)}
