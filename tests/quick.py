"""Which tests `--quick` runs: every subject's own, and a sample of those that draw each example many times."""

import zlib

PROPERTY_EXAMPLES = 10
SLOW_FIXTURES = {"book", "browser", "office", "pyodide"}
SLOW_FILES = {"test_rebuild.py", "test_finite_elements.py", "test_notebook_downloads.py", "test_offsets_properties.py"}
# One case in so many is kept.
SAMPLED = {
    "test_random_briefs_each_give_a_design_or_a_reason": 5,
    "test_a_teaching_figure_is_whole_and_legible": 4,
    "test_default_has_a_brief_an_answer_and_a_whole_figure": 3,
    "test_a_chapters_figure_is_whole": 4,
    "test_each_end_of_a_control_gives_a_result_of_its_own": 25,
    "test_any_setting_gives_a_result_or_a_message": 15,
    "test_exercise_states_its_givens_and_is_solved_for_any_student": 4,
}


def _is_quick(item):
    if item.get_closest_marker("slow") or item.path.name in SLOW_FILES or SLOW_FIXTURES.intersection(item.fixturenames):
        return False
    return zlib.crc32(item.name.encode()) % SAMPLED.get(item.originalname, 1) == 0


def divided(items):
    """The tests to run, and the others."""
    return [item for item in items if _is_quick(item)], [item for item in items if not _is_quick(item)]
