"""The single-line diagram, the load balance and the short-circuit current, each drawn from its result."""

from __future__ import annotations

import math
import unicodedata
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from handbook.electrical import Feeder, Installation, LoadBalance, Plant, ShortCircuit
from handbook.electrical.consumers import EMERGENCY
from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, PAPER, RED, WIDTH
from handbook.present.report import Drawing

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Point = tuple[float, float]

# The diagram is laid out in inches, downwards from the top left corner.
_PITCH, _SOURCES, _LOADS, _INDENT = 0.27, 1.35, 3.35, 0.6
_MOST_ON_A_BOARD, _WIDEST_NAME = 18, 23


def _shortened(name: str) -> str:
    name = " ".join("".join(each if each.isprintable() else " " for each in name[:200]).split())
    widths = np.cumsum(
        [1.8 if unicodedata.east_asian_width(each) in "WF" else 1 + 0.3 * each.isupper() for each in name]
    )
    fitting = int((widths <= _WIDEST_NAME).sum())
    return name if fitting == len(name) else name[: fitting - 1] + "…"


@dataclass
class _Sheet:
    """The strokes of a diagram, gathered so that each kind is one artist."""

    y: float = 0.0
    wires: list[tuple[Point, Point]] = field(default_factory=list)
    busbars: list[tuple[tuple[Point, Point], str]] = field(default_factory=list)
    marks: dict[tuple[str, int, str], list[Point]] = field(default_factory=dict)
    texts: list[tuple[float, float, str, str, float, str]] = field(default_factory=list)

    def mark(self, x: float, y: float, marker: str, size: int, fill: str = PAPER) -> None:
        self.marks.setdefault((marker, size, fill), []).append((x, y))

    def text(self, x: float, y: float, text: str, align: str = "left", size: float = 10, colour: str = INK) -> None:
        self.texts.append((x, y, text, align, size, colour))

    def breaker(self, x: float, y: float) -> None:
        self.mark(x, y, "s", 6, INK)

    def source(self, x: float, letter: str, label: str, marker: str = "o") -> None:
        """One that hangs above the main busbars."""
        self.text(x, 0.24, label, "center", 9.5)
        self.wires.append(((x, 0.64), (x, _SOURCES)))
        self.mark(x, 0.64, marker, 22)
        self.text(x, 0.65, letter, "center")
        self.breaker(x, 1.1)

    def board(self, x: float, title: str, colour: str, feeders: list[Feeder]) -> float:
        """A title and a row for each feeder. Gives the height at which it begins."""
        top = self.y
        self.y += 0.19
        self.text(x + 0.1, self.y, title, colour=colour)
        self.y += 0.05
        for each in feeders[:_MOST_ON_A_BOARD]:
            self.feeder(x, each)
        if (more := len(feeders) - _MOST_ON_A_BOARD) > 0:
            self.y += _PITCH
            self.text(_LOADS + 0.18, self.y, f"and {more} more; see the table", colour=GREY)
        return top

    def feeder(self, x: float, feeder: Feeder) -> None:
        consumer, self.y = feeder.consumer, self.y + _PITCH
        assert consumer is not None
        colour = RED if any(each.margin is not None and not each.passed for each in feeder.cable.checks) else INK
        self.wires.append(((x, self.y), (_LOADS, self.y)))
        self.breaker(x + 0.22, self.y)
        self.text(_LOADS - 0.2, self.y - 0.095, f"{feeder.breaker:g} A, {feeder.cable.label}", "right", 9, colour)
        self.mark(_LOADS, self.y, *(("o", 11) if consumer.supply.starting else (">", 8)))
        units = f"{consumer.count}×" if consumer.count > 1 else ""
        self.text(_LOADS + 0.18, self.y, _shortened(consumer.name), colour=colour)
        self.text(WIDTH - 0.05, self.y, f"{units}{consumer.power:.4g} kW", "right", 9.5, colour)

    def branch(self, x: float, to: float, label: str, symbol: str) -> None:
        """A way from the busbar at `x` through a transformer, a charger or a changeover, to the top of another."""
        self.y += _PITCH + 0.14
        self.wires += [
            ((x, self.y), (to, self.y)),
            ((to, self.y + 0.17 * (symbol == "transformer")), (to, self.y + 0.2)),
        ]
        self.breaker(x + 0.22, self.y)
        if symbol == "transformer":
            self.mark(to, self.y - 0.02, "o", 13)
            self.mark(to, self.y + 0.08, "o", 13, "none")
        elif symbol:
            self.mark(to, self.y, "s", 17)
            self.text(to, self.y + 0.01, symbol, "center", 8)
        self.text(to + 0.2, self.y, label, size=9.5)
        self.y += 0.19

    def local_source(self, x: float, letter: str, label: str, marker: str) -> None:
        self.y += _PITCH + 0.05
        self.wires.append(((x, self.y), (x + 0.7, self.y)))
        self.breaker(x + 0.22, self.y)
        self.mark(x + 0.7, self.y, marker, 18)
        self.text(x + 0.7, self.y + 0.01, letter, "center")
        self.text(x + 0.9, self.y, label, size=9.5)

    def spine(self, x: float, top: float, colour: str) -> None:
        self.busbars.append((((x, top), (x, self.y + 0.05)), colour))

    def draw(self, figure: Figure) -> None:
        from matplotlib.collections import LineCollection

        axes = figure.add_axes((0, 0, 1, 1), xlim=(0, WIDTH), ylim=(self.y + 0.25, 0))
        axes.set_axis_off()
        axes.add_collection(LineCollection(self.wires, colors=INK, linewidths=1), autolim=False)
        bars, colours = zip(*self.busbars, strict=True)
        axes.add_collection(LineCollection(bars, colors=colours, linewidths=4, capstyle="projecting"), autolim=False)
        for (marker, size, fill), points in self.marks.items():
            axes.plot(*zip(*points, strict=True), linestyle="", marker=marker, ms=size, mfc=fill, mec=INK, zorder=2.5)
        for x, y, text, align, points_high, colour in self.texts:
            axes.text(x, y, text, ha=align, va="center", size=points_high, color=colour)


def _main_busbars(sheet: _Sheet, sources: list[tuple[str, str, str]], colour: str) -> None:
    step = min(1.5, (WIDTH - 0.2) / len(sources))
    places = [0.1 + step * (at + 0.5) for at in range(len(sources))]
    for x, (letter, label, marker) in zip(places, sources, strict=True):
        sheet.source(x, letter, label, marker)
    sheet.busbars.append((((0.15, _SOURCES), (places[-1] + 0.25, _SOURCES)), colour))
    sheet.y = _SOURCES


def _battery_board(sheet: _Sheet, design: Installation, fed_from: float, feeders: list[Feeder]) -> float:
    """Gives the height at which its charger leaves the busbar that feeds it."""
    x = fed_from + _INDENT
    sheet.branch(fed_from, x, f"Charger, {design.charger:g} A", "~/=")
    leaves = sheet.y - 0.19
    start = sheet.board(x, "Battery board, 24 V DC", ORANGE, feeders)
    if battery := design.battery:
        sheet.local_source(x, "B", f"Battery, {battery.capacity:g} A·h for {battery.duration / 3600:g} h", "s")
    sheet.spine(x, start, ORANGE)
    return leaves


def _generator_ship(sheet: _Sheet, design: Installation, plant: Plant) -> None:
    boards: dict[str, list[Feeder]] = {"three-phase": [], "single-phase": [], "dc": [], EMERGENCY: []}
    for each in design.feeders:
        assert each.consumer is not None
        system = each.consumer.supply.system
        boards[EMERGENCY if system != "dc" and each.consumer.factors.get(EMERGENCY) else system].append(each)
    outgoing, earthed = design.generator_feeder, design.distribution == "earthed four-wire"
    way = f"\n{outgoing.breaker:g} A, {outgoing.cable.label}" if outgoing and plant.sets < 4 else ""
    sources = [("G", f"{plant.power:g} kW{way}", "o")] * plant.sets
    if plugs := design.shore_plugs:
        sources.append(("S", f"Shore\n{f'{len(plugs)}×' * (len(plugs) > 1)}{plugs[0]} A", "s"))
    _main_busbars(sheet, sources, BLUE)
    fault = f", {design.fault.symmetrical / 1000:.3g} kA in a fault" if design.fault else ""
    main, inner = 0.15, 0.15 + _INDENT
    top = sheet.board(main, f"Main switchboard, 400 V, {design.distribution}{fault}", BLUE, boards["three-phase"])
    last = sheet.y
    if boards["single-phase"]:
        label = "Between a phase and the earthed neutral" if earthed else f"Transformer, {design.transformer:g} kVA"
        sheet.branch(main, inner, label, "" if earthed else "transformer")
        last = sheet.y - 0.19
        sheet.spine(inner, sheet.board(inner, "Lighting board, 220 V", GREEN, boards["single-phase"]), GREEN)
    if boards[EMERGENCY]:
        sheet.branch(main, inner, "Changeover, opening when the main supply fails", "⇄")
        last = sheet.y - 0.19
        start = sheet.board(inner, "Emergency switchboard", RED, boards[EMERGENCY])
        sheet.local_source(inner, "G", f"Emergency generator, {design.emergency_generator:g} kW", "o")
        # The battery only bridges the start of this generator, which must then feed its charger.
        end = _battery_board(sheet, design, inner, boards["dc"]) if boards["dc"] else sheet.y
        sheet.busbars.append((((inner, start), (inner, end + 0.05)), RED))
    elif boards["dc"]:
        last = _battery_board(sheet, design, main, boards["dc"])
    sheet.busbars.append((((main, top), (main, last + 0.05)), BLUE))


def single_line_diagram(design: Installation) -> Drawing:
    """The sources along the top, and a row for each consumer with its breaker and cable."""
    sheet = _Sheet()
    if design.plant:
        _generator_ship(sheet, design, design.plant)
    elif battery := design.battery:
        charger = ("~/=", f"Charger\n{battery.charging_current:g} A", "s")
        _main_busbars(sheet, [*[("B", f"Battery\n{battery.capacity:g} A·h", "s")] * 2, charger], ORANGE)
        sheet.spine(
            0.15, sheet.board(0.15, "Main switchboard, 24 V DC, two-wire", ORANGE, list(design.feeders)), ORANGE
        )
    caption = (
        "The single-line diagram. Solid squares are breakers, circles motors and arrows other loads. Each feeder shows "
        "its breaker's rating and its cable, as cores × mm²; equal units have one feeder each."
    )
    return Drawing(caption + " The consumers are illustrative." * design.illustrative, sheet.draw, sheet.y + 0.25)


def load_chart(balance: LoadBalance, plant: Plant | None = None) -> Drawing:
    """The load in each condition, against what so many sets can give."""

    def draw(figure: Figure) -> None:
        axes, at = figure.subplots(), np.arange(len(balance.conditions))
        axes.bar(at, balance.essential, 0.55, color=BLUE, label="Essential")
        axes.bar(
            at, balance.total - balance.essential, 0.55, bottom=balance.essential, color=ORANGE, label="Not essential"
        )
        if (balance.peak > 1.001 * balance.total).any():
            axes.bar(at, balance.peak - balance.total, 0.55, bottom=balance.total, color=GREY, label="At the peak")
        highest = float(balance.peak.max())
        if plant:
            counts = np.arange(1, min(plant.sets, max(*plant.running, math.ceil(highest / plant.power))) + 1)
            axes.hlines(counts * plant.power, -0.5, at[-1] + 0.5, color=INK, linestyle="--", linewidth=1)
            for count in counts:
                axes.text(
                    at[-1] + 0.5, 1.01 * count * plant.power, f"{count} × {plant.power:g} kW", ha="right", va="bottom"
                )
            highest = max(highest, counts[-1] * plant.power)
        axes.set_xticks(at, [each.capitalize() for each in balance.conditions])
        axes.set(ylabel="Load (kW)", ylim=(0, 1.25 * highest), xlim=(-0.5, at[-1] + 0.5))
        axes.grid(False, axis="x")
        axes.legend(loc="upper left", ncols=3, columnspacing=1)

    return Drawing("The load in each condition. Dashed lines are the ratings of the running sets.", draw)


def fault_current(busbars: ShortCircuit, feeder: ShortCircuit | None = None) -> Drawing:
    """The current in the worst phase over the first five cycles."""

    def draw(figure: Figure) -> None:
        axes, time = figure.subplots(), np.linspace(0, 0.1, 241)
        for fault, colour, label in ((busbars, BLUE, "At the busbars"), (feeder, ORANGE, "Down the feeder")):
            if fault:
                alternating, direct = fault.components(time)
                wave = direct - math.sqrt(2) * alternating * np.cos(2 * math.pi * fault.frequency * time)
                axes.plot(1000 * time, wave / 1000, color=colour, label=label)
        alternating, direct = busbars.components(time)
        axes.plot(1000 * time, (math.sqrt(2) * alternating + direct) / 1000, "--", color=GREY, lw=1.2, label="Envelope")
        axes.plot(500 / busbars.frequency, busbars.peak / 1000, "o", color=RED)
        axes.set(xlabel="Time after the fault (ms)", ylabel="Current (kA)", xlim=(0, 100))
        axes.set_ylim(top=1.3 * busbars.peak / 1000)
        axes.legend(loc="upper right")

    return Drawing("The current in the worst phase. The red dot is the first peak, half a cycle after the fault.", draw)
