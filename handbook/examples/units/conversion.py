"""The converter as a worked example."""

from __future__ import annotations

from typing import TYPE_CHECKING

from handbook import units
from handbook.core.notation import amount, number_text
from handbook.core.variables import Choice, Variable
from handbook.present import Drawing, Report, Select, Slider, Table, Value, example
from handbook.present.figures import BLUE, ORANGE

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# Units of one kind with their Chinese names. The first of each kind is the book's own.
_KINDS = (
    {"kW": "千瓦", "PS": "马力", "hp": "英制马力"},
    {"t": "吨", "long ton": "长吨", "short ton": "短吨", "kg": "千克", "lb": "磅"},
    {"m/s": "米/秒", "km/h": "公里/小时", "kn": "节", "mph": "英里/小时", "ft/s": "英尺/秒"},
    {"m": "米", "ft": "英尺", "in": "英寸", "km": "公里", "n mile": "海里"},
    {
        "m³": "立方米",
        "register ton": "登记吨",
        "ft³": "立方英尺",
        "US gallon": "美制加仑",
        "imperial gallon": "英制加仑",
    },
    {"kilonewton": "千牛", "tf": "吨力", "kgf": "公斤力", "lbf": "磅力"},
    {"kPa": "千帕", "kgf/m²": "公斤力/平方米", "kgf/cm²": "公斤力/平方厘米", "bar": "巴", "psi": "磅力/平方英寸"},
    {"t/m³": "吨/立方米", "kg/m³": "千克/立方米", "kgf·s²/m⁴": "公斤力·秒²/米⁴", "lb/ft³": "磅/立方英尺"},
)
UNIT = Choice("unit", "单位", {unit: (chinese,) for kind in _KINDS for unit, chinese in kind.items()})


@example(
    "The unit converter",
    number=Slider(Variable("x", "number", "数值"), 1, 10000, default=5433, step=1),
    unit=Select(UNIT, default="PS"),
)
def unit_converter(*, number: float, unit: str) -> Report:
    """The propeller of Yang's tanker is designed for "5433 hp", but its engine is rated in kW. Which hp is meant?"""
    kind = next(kind for kind in _KINDS if unit in kind)
    own = next(iter(kind))
    readings = {other: units.convert(number, other, own) for other in kind}
    # Units of very different size are not mistaken for each other, and would flatten the bars.
    alike = {other: value for other, value in readings.items() if 1 / 40 < value / readings[unit] < 40}

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        figure.subplots_adjust(left=0.23, right=0.93)
        colours = [ORANGE if other == unit else BLUE for other in alike]
        bars = axes.barh(list(alike), list(alike.values()), height=0.6, color=colours)
        axes.bar_label(bars, [number_text(value) for value in alike.values()], padding=4)
        axes.set(xlabel=f"Value ({own})", xlim=(0, 1.25 * max(alike.values())), ylim=(len(alike) - 0.4, -0.6))
        axes.locator_params(axis="x", nbins=5)
        axes.grid(axis="y", visible=False)

    return Report(
        values=[Value(Variable("", "in the book's unit", "本书单位"), amount(readings[unit], own))],
        figure=Drawing(f"What the number {amount(number)} would mean in each unit of similar size.", draw, 2.4),
        tables=[
            Table(
                f"{amount(number, unit)} equals",
                ["Value", "Unit", "Chinese"],
                [[amount(units.convert(number, unit, other)), other, chinese] for other, chinese in kind.items()],
            )
        ],
    )
