"""What every example that ends in a verdict shows."""

from __future__ import annotations

from typing import Any

from handbook.core.symbols import DRAFT
from handbook.core.variables import Variable
from handbook.present import Report, Value, values_of
from handbook.present.subjects.booklet import angle_cell
from handbook.present.subjects.stability_figures import stability_curves
from handbook.stability.loading import (
    LoadedShip,
)
from handbook.stability.rules import Assessment
from handbook.stability.rules.symbols import FLOODING_ANGLE

VERDICT = Variable("", "verdict", "结论")


def verdict_report(loaded: LoadedShip, result: Assessment, *values: Value, **more: Any) -> Report:
    flooding = angle_cell(loaded.record.flooding_angle)
    return Report(
        values=[
            Value(VERDICT, str(result.verdict)),
            Value(DRAFT.rounded(2), loaded.equilibrium.draft),
            *values_of(loaded, "kg", "gm"),
            Value(FLOODING_ANGLE, flooding.value if isinstance(flooding, Value) else str(flooding)),
            *values,
        ],
        figure=stability_curves(result, flooding_angle=loaded.record.flooding_angle),
        checks=result.checks,
        notes=[*result.notes, *more.pop("notes", ())],
        **more,
    )
