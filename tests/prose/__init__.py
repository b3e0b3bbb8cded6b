"""Holds the numbers that a page quotes in its prose to what the package computes now.

These tests keep the words in step with the code. They are no evidence that the code is right.
"""

import json
import re
from functools import cache
from pathlib import Path

ROOT = Path(__file__).parents[2]
_NUMBER = r"([−-]?\d+(?:,\d{3})*(?:\.\d+)?)"


@cache
def cells_of(page):
    """The kind and the source of each cell of chapters/PAGE.ipynb."""
    cells = json.loads((ROOT / "chapters" / f"{page}.ipynb").read_text(encoding="utf-8"))["cells"]
    return [(cell["cell_type"], "".join(cell["source"])) for cell in cells]


def prose_of(page):
    return " ".join(" ".join(source for kind, source in cells_of(page) if kind == "markdown").split())


class Page:
    def __init__(self, name):
        self.name = name

    def says(self, words, *values):
        """The page has these words, and each ``{}`` in them is its value, rounded as the page rounds it.

        With no values it only finds the words, so that the claim which the test then asserts is still made.
        """
        found = re.search(_NUMBER.join(map(re.escape, words.split("{}"))), prose_of(self.name))
        assert found, f"{self.name} no longer says: {words}"
        for printed, value in zip(found.groups(), values, strict=True):
            half = 0.5001 * 10.0 ** -len(printed.partition(".")[2])
            number = float(printed.replace("−", "-").replace(",", ""))
            assert abs(number - value) <= half, f"{self.name} says “{found[0]}”, but {printed} is now {value:.6g}"


class Run:
    """An example as a reader sees it with these entries. Numbers are in the units that the page shows."""

    def __init__(self, example, **entries):
        self.outcome = example.run(**entries)
        self.report = self.outcome.result
        self.warnings = [each.code for each in self.outcome.record.warnings]
        self.failed = [each.code for each in self.report.checks if each.verdict == "failed"]

    def __getitem__(self, key):
        """One of its values, by its place, its symbol or its name."""
        values = self.report.values
        if isinstance(key, int):
            found = values[key]
        else:
            (found,) = (each for each in values if key in (each.variable.symbol, each.variable.name))
        return found.value if isinstance(found.value, str) else found.variable.to_shown(found.value)

    def check(self, code):
        return next(each for each in self.report.checks if each.code == code)
