"""Yang's tanker in its four conditions, under the sea-going rules."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from handbook.core.record import unrecorded
from handbook.core.variables import Choice, Interval
from handbook.present import Drawing, Report, Select, Slider, Table, Value, example
from handbook.present.figures import BLUE, GREY, INK, ORANGE, axis_label
from handbook.present.report import Cell
from handbook.stability.exact.symbols import GM, GZ
from handbook.stability.rules.symbols import CAPSIZING_LEVER, CRITERION_NUMBER, HEEL
from handbook.stability.yang_tanker import CONDITIONS, corrected_km

if TYPE_CHECKING:
    from matplotlib.figure import Figure

CONDITION = Choice(
    "condition",
    "载况",
    dict(zip(CONDITIONS, [("满载出港",), ("满载到港",), ("压载出港",), ("压载到港",)], strict=True)),
)
_PRINTED_K = dict(zip(CONDITIONS, (12.19, 11.68, 11.58, 12.47), strict=True))


def _summary() -> Table:
    rows: list[list[Cell]] = []
    for name, printed in CONDITIONS.items():
        with unrecorded():
            curve = printed.recomputed_curve()
            result = printed.assess(curve, km=corrected_km(name))
        levers = [printed.printed_curve().at(30), curve.at(30)]
        rows.append([name.capitalize(), *levers, _PRINTED_K[name], result.checks[0].actual, str(result.verdict)])
    columns = [each.called(each.symbol, name) for each in (GZ, CRITERION_NUMBER) for name in ("printed", "recomputed")]
    return Table(
        "The four conditions: GZ at 30° and the weather criterion",
        ["Condition", *columns, "Verdict"],
        rows,
        note="With G where Yang has it, and net of free surfaces.",
    )


@example(
    "Yang's tanker under the sea-going rules",
    condition=Select(CONDITION, default="ballast departure"),
    rise=Slider(
        replace(GZ, possible=Interval(0, 5)).called("δKG", "rise of G", "重心升高"), 0, 2.5, default=0, step=0.05
    ),
)
def yang_conditions(*, condition: str, rise: float) -> Report:
    """The 10 000 t product tanker, 120 × 20.2 × 10.8 m, in the offshore area. Its levers are calculated again from
    Yang's KN and the KG of each condition. Does it still pass, and how far could G rise?"""
    printed, km = CONDITIONS[condition], corrected_km(condition)
    recomputed = printed.recomputed_curve()
    result, curve = printed.assess(recomputed, km=km, rise=rise), recomputed.with_g_raised(rise)
    blow = result.constructions.get(CAPSIZING_LEVER.name)

    def draw(figure: Figure) -> None:
        axes, his = figure.subplots(), printed.printed_curve()
        axes.axhline(0, color=INK, linewidth=0.8)
        axes.axvline(printed.flooding_angle, color=GREY, linestyle=":")
        axes.plot(curve.heel, curve.gz, color=BLUE, label="Recomputed" + f", G {rise:g} m higher" * bool(rise))
        axes.plot(his.heel, his.gz, "o--", color=ORANGE, markersize=4, linewidth=1.2, label="As printed")
        axes.set(xlabel=axis_label(HEEL), ylabel=axis_label(GZ), xlim=(0, 82), ylim=(-0.5, 3.5))
        axes.legend(loc="upper left", ncols=2, borderaxespad=0.1)

    return Report(
        values=[
            Value(GM, km - printed.kg - rise - printed.free_surface_loss),
            Value(GZ.called("GZ", "lever at 30°"), curve.at(30)),
            Value(CAPSIZING_LEVER, "none" if blow is None else blow.lever),
        ],
        figure=Drawing("The curve of righting levers. The dotted line is the flooding angle.", draw),
        checks=result.checks,
        tables=[_summary()],
        notes=[
            "C1 is Yang's reading of the rule's graph at his own roll period. His four readings fall as the period "
            "grows, and the periods found here are no shorter than his, so keeping them errs on the safe side."
        ],
    )
