"""What the chapter and the guide say of the worked verdicts."""

import re
from pathlib import Path

import pytest

from handbook.examples.stability import verdicts


def verdict(example, **entries):
    return example.run(**entries).result.values[0].text


@pytest.mark.parametrize(("height", "allowed"), [(4.0, "ABC"), (4.1, "BC"), (4.2, "C")])
def test_rising_containers_lose_the_roughest_area_first(height, allowed):
    entries = {"cargo": "containers", "rapids": "none", "height": height}
    passed = [area for area in "ABC" if verdict(verdicts.cargo_ship_verdict, area=area, **entries) == "passed"]
    assert "".join(passed) == allowed


def test_the_passenger_boat_passes_in_china_and_fails_in_europe():
    found = [verdict(verdicts.passenger_boat_verdict, rules=rules) for rules in ("China 2026", "Europe")]
    assert found == ["passed", "failed"]


def test_a_kept_result_still_gives_its_warnings():
    runs = [verdicts.cargo_ship_verdict.run(weight=1100) for _ in range(2)]
    assert all(run.record.warnings[0].code == "stability.deeper_than_design" for run in runs)


def test_the_guide_runs(capsys):
    guide = (Path(__file__).parents[3] / "docs/guide/stability-loading.md").read_text(encoding="utf-8")
    exec(re.findall(r"```python\n(.*?)```", guide, re.DOTALL)[0], {})
    assert capsys.readouterr().out == "passed\n"
