"""The reader's own weight statement."""

from __future__ import annotations

from typing import TYPE_CHECKING

from handbook import weights
from handbook.core.files import UserFile
from handbook.core.messages import phrase
from handbook.examples.weights.drawing import weight_bars
from handbook.present import Drawing, Report, Slider, Table, Upload, Value, example
from handbook.present.figures import COLOURS, GREY, INK, PAPER
from handbook.present.report import Cell
from handbook.weights.centres import AXES, WEIGHT
from handbook.weights.statement import KG_MARGIN, UNGROUPED, WEIGHT_MARGIN

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

# A page holds no more than this; the sums are always of everything.
MOST_ROWS, MOST_DOTS, MOST_NOTES, LONGEST_LABEL = 200, 300, 40, 16
TONNES = WEIGHT.rounded(2)
SHORT_NAMES = {"weight": "weight", "lcg": "LCG", "kg": "KG", "tcg": "TCG"}


def _profile(axes: Axes, statement: weights.WeightStatement, colours: dict[str, str]) -> None:
    items = sorted((item for item in statement.items if item.weight), key=lambda item: -abs(item.weight))[:MOST_DOTS]
    axes.scatter(
        [item.lcg or 0 for item in items],
        [item.kg or 0 for item in items],
        s=[8 + 900 * abs(item.weight / items[0].weight) for item in items],
        c=[colours.get(item.group or UNGROUPED, GREY) for item in items],
        alpha=0.7,
        edgecolors=PAPER,
    )
    centre = (statement.lcg or 0, statement.kg or 0)
    axes.plot(*centre, marker="+", color=INK, markersize=15, markeredgewidth=2)
    axes.annotate("G", centre, xytext=(-15, 6), textcoords="offset points", fontweight="bold")
    axes.margins(0.08, 0.18)
    axes.set(xlabel="LCG (m)", ylabel="KG (m)")


def _drawing(statement: weights.WeightStatement) -> Drawing:
    parts = [(name, total.weight) for name, total in statement.groups.items()]
    parts = sorted(parts or [(item.name, item.weight) for item in statement.items], key=lambda part: -abs(part[1]))
    bars, rest = parts[: len(COLOURS)], parts[len(COLOURS) :]
    colours = dict(zip((name for name, _ in bars), COLOURS, strict=False)) if statement.groups else {}
    labels = [" ".join(name.split()) for name, _ in bars]
    labels = [each if len(each) <= LONGEST_LABEL else each[: LONGEST_LABEL - 1] + "…" for each in labels]
    placed = statement.lcg is not None and statement.kg is not None
    bars_height = 0.3 * (len(bars) + bool(rest))
    height = bars_height + (3.3 if placed else 0.75)

    def draw(figure: Figure) -> None:
        weight_bars(
            figure.add_axes((0.3, 0.55 / height, 0.66, bars_height / height)),
            labels + ["All others"] * bool(rest),
            [weight for _, weight in bars] + [sum(weight for _, weight in rest)] * bool(rest),
            [colours.get(name, GREY) for name, _ in bars] + [GREY] * bool(rest),
        )
        if placed:
            _profile(figure.add_axes((0.12, 1 - 2.0 / height, 0.84, 1.9 / height)), statement, colours)

    caption = "The items seen from the side, and their centre of gravity G. A larger dot is a heavier item."
    return Drawing(caption if placed else "The heaviest parts of the statement.", draw, height)


def _tables(statement: weights.WeightStatement, margined: weights.WeightAndCentre) -> list[Table]:
    axes = [axis for axis in AXES if any(getattr(item, axis) is not None for item in statement.items)]
    columns = [TONNES.called(""), *(AXES[axis].called("", SHORT_NAMES[axis]) for axis in axes)]

    def row(name: str, part: weights.WeightAndCentre | weights.WeightItem) -> list[Cell]:
        centres = (getattr(part, axis) for axis in axes)
        return [name, part.weight, *("–" if centre is None else centre for centre in centres)]

    def cut(count: int) -> str:
        return (
            phrase("The first {shown} rows of {count} are shown.", shown=MOST_ROWS, count=count)
            if count > MOST_ROWS
            else ""
        )

    groups, items = list(statement.groups.items()), statement.items
    totals = [row("Total", statement), row("With margins", margined)]
    tables = [
        Table(
            "Groups and totals",
            ["Group", *columns],
            [row(*each) for each in groups[:MOST_ROWS]],
            totals,
            cut(len(groups)),
        )
    ]
    if stated := statement.stated_totals:
        rows = [_compared(each) for each in stated[:MOST_ROWS]]
        headings = ["Total row", "Of rows", "In the file", "Summed here", "Verdict"]
        tables.append(Table("The file's own totals", headings, rows, note=cut(len(stated))))
    listed = [row(item.name, item) for item in items[:MOST_ROWS]]
    return [*tables, Table("The items as they were read", ["Item", *columns], listed, note=cut(len(items)))]


def _compared(total: weights.StatedTotal) -> list[Cell]:
    variable = AXES.get(total.key, TONNES)
    return [
        f"{total.label or 'Unnamed'}: {SHORT_NAMES[total.key]}",
        "{}–{}".format(*total.rows),
        Value(variable, total.stated),
        Value(variable, total.computed),
        "agrees" if total.agrees else "differs",
    ]


@example(
    "A weight statement from your own file",
    file=Upload("Weight statement", default="weights/river-cargo-ship.csv", reader=weights.read_weight_statement),
    weight_margin=Slider(WEIGHT_MARGIN.in_unit("%"), 0, 10, default=2, step=0.5),
    kg_margin=Slider(KG_MARGIN, 0, 0.5, default=0.15, step=0.01),
)
def own_statement(*, file: UserFile, weight_margin: float, kg_margin: float) -> Report:
    """The sample file is the lightship of the Heron, an illustrative river cargo ship of 54 × 9.6 × 3.2 m. You can
    choose your own file. What is the total weight, and where is its centre?"""
    statement = weights.read_weight_statement(file)
    margined = statement.with_margins(weight_margin=weight_margin, kg_margin=kg_margin)
    values = [Value(TONNES.called("W", "weight with margin"), margined.weight)]
    for axis, name in (("lcg", "LCG"), ("kg", "KG with margin")):
        centre = getattr(margined, axis)
        values.append(Value(AXES[axis].called(AXES[axis].symbol, name), "not known" if centre is None else centre))
    notes = list(statement.notes[:MOST_NOTES])
    if len(statement.notes) > MOST_NOTES:
        notes.append(
            phrase("There are {count} more notes on how the file was read.", count=len(statement.notes) - MOST_NOTES)
        )
    notes.append(phrase("Centres are from the file's own origin. The margins are put on every item."))
    return Report(values=values, figure=_drawing(statement), tables=_tables(statement, margined), notes=notes)
