import pytest

from handbook.core import catalogue
from tests.snapshots import path_of, snapshot


@pytest.mark.parametrize("subject", catalogue.subjects(), ids=lambda subject: subject.__name__)
def test_no_equation_or_coefficient_has_changed(subject):
    stored = path_of(subject).read_text(encoding="utf-8")
    advice = f"If this is meant, compare it with the source and run `python -m tests.snapshots {path_of(subject).stem}`"
    assert snapshot(subject).splitlines() == stored.splitlines(), advice
