"""The whole ferry, from its passengers to its bridge beams."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import catamaran, resistance
from handbook.catamaran import symbols
from handbook.catamaran.wet_deck import SLAMMING_PRESSURE
from handbook.core.checks import Verdict
from handbook.core.errors import InputError
from handbook.core.messages import listed, phrase
from handbook.core.notation import amount
from handbook.core.symbols import DEPTH, LIGHTSHIP, POWER, SPEED
from handbook.core.variables import Variable
from handbook.examples.catamaran import ship
from handbook.present import Drawing, Report, Select, Slider, Table, Value, example, values_of
from handbook.present.figures import BLUE, GREY, INK
from handbook.stability.rules.assessment import overall_verdict
from handbook.stability.rules.symbols import KG, PASSENGERS
from handbook.units.wind import NAVIGATION_AREA

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_PERSON, _STORES, _EFFICIENCY, _MARGIN = 0.075, 7.5, 0.55, 0.15
_BEAM_SPACING, _FRAME_SPACING, _WEB_AREA = 1.5, 0.5, 1500


@example(
    "A catamaran ferry",
    passengers=Slider(PASSENGERS, 100, 450, default=300, step=10, whole=True),
    lightship=Slider(LIGHTSHIP, 80, 130, default=100, step=1),
    speed=Slider(SPEED.in_unit("km/h"), 16, 28, default=22, step=0.5),
    slenderness=Slider(symbols.SLENDERNESS, 7.4, 9.5, default=7.5, step=0.1),
    spacing_ratio=Slider(symbols.SPACING_RATIO, 0.2, 0.4, default=0.25, step=0.01),
    depth=Slider(DEPTH, 2.2, 3.6, default=2.8, step=0.05),
    section_modulus=Slider(symbols.SECTION_MODULUS, 150, 800, default=350, step=10),
    navigation_area=Select(NAVIGATION_AREA, default="B"),
)
def ferry_design(
    *,
    passengers: int,
    lightship: float,
    speed: float,
    slenderness: float,
    spacing_ratio: float,
    depth: float,
    section_modulus: float,
    navigation_area: str,
) -> Report:
    """The Shuangyan is to carry 300 passengers at 22 km/h in area B. Its weights and its layout are illustrative."""
    weights = [
        ("Lightship", lightship, 1.15 * depth),
        ("Passengers", _PERSON * passengers, depth + 1),
        ("Crew, fuel and water", _STORES, 0.45 * depth),
    ]
    displacement = sum(mass for _, mass, _ in weights)
    kg = sum(mass * height for _, mass, height in weights) / displacement
    fixed = {"displacement": displacement, "beam_draft_ratio": ship.BEAM_DRAFT_RATIO}
    size = catamaran.main_dimensions(slenderness=slenderness, spacing_ratio=spacing_ratio, **fixed)
    clearance = depth - ship.BRIDGE_DEPTH - size.draft
    if clearance <= 0 or depth > size.length / 4:
        allowed = phrase(
            "from {low}, for a dry bridge, to {high}",
            low=amount(size.draft + ship.BRIDGE_DEPTH),
            high=amount(size.length / 4, "m"),
        )
        raise InputError.about(phrase("The depth"), amount(depth, "m"), allowed)
    one = ship.demihull(size.length, size.hull_beam, size.draft, depth)
    twin, bridge_length = ship.paired(one, size.separation), ship.BRIDGE_SHARE * size.length
    layout = {
        "length": size.length,
        "hull_beam": one.beam,
        "separation": size.separation,
        "bridge_length": bridge_length,
        "navigation_area": navigation_area,
    }
    beams = int(np.ceil(bridge_length / _BEAM_SPACING)) + 1
    bridge = catamaran.bridge_strength(
        displacement=displacement, beams=beams, section_modulus=section_modulus, web_area=_WEB_AREA, **layout
    )
    towed = catamaran.npl_resistance(length=size.length, separation=size.separation, speed=speed, **fixed)
    frontal_area = twin.beam * (depth - size.draft + ship.HOUSE_HEIGHT)
    power = (1 + _MARGIN) * (towed.total + resistance.air_resistance(speed=speed, frontal_area=frontal_area))
    power *= speed / _EFFICIENCY
    checks = [
        *catamaran.check_proportions(depth=depth, **layout),
        *ship.assessed(twin, draft=size.draft, kg=kg, passengers=passengers, area=navigation_area).checks,
        *catamaran.check_wet_deck(clearance=clearance, depth=depth, navigation_area=navigation_area),
        *bridge.checks,
    ]
    failed = [each.name for each in checks if each.verdict is Verdict.FAILED]
    values = [
        Value(Variable("", f"the {len(checks)} checks below", "校核结果"), str(overall_verdict(checks))),
        *values_of(size, "length", "hull_beam", "draft", "separation"),
        Value(symbols.OVERALL_BEAM.called("B", "beam at the deck"), twin.beam),
        Value(POWER.called("P_B", "power of each of two engines").rounded(0), power / 2),
        Value(symbols.CLEARANCE, clearance),
        Value(symbols.BEAM_COUNT, beams),
    ]
    if navigation_area == "A":
        slam = catamaran.slamming_pressure(
            displacement=displacement, panel_area=2.5 * _FRAME_SPACING**2, clearance=clearance, length=size.length
        )
        values.append(Value(SLAMMING_PRESSURE, slam))

    def draw(figure: Figure) -> None:
        section, plan = figure.subplots(2, height_ratios=(1, 1.1), gridspec_kw={"hspace": 0.45})
        ship.draw_section(section, twin, draft=size.draft, kg=kg)
        half = one.half_breadths(size.draft)
        x, y = np.append(one.stations, one.stations[::-1]), np.append(half, -half[::-1])
        for centre in twin.centrelines:
            plan.fill(x, centre + y, facecolor=BLUE, edgecolor=INK, linewidth=1)
        plan.vlines(np.linspace(0, bridge_length, beams), *twin.centrelines, color=GREY, zorder=0)
        plan.set(aspect="equal", xlabel="From the transom (m)", ylabel="Across (m)")
        plan.grid(False)

    return Report(
        values=values,
        checks=checks,
        tables=[
            Table(
                "Weights at departure",
                ["Item", LIGHTSHIP.called("W", "weight", "重量").rounded(1), KG.rounded(2)],
                weights,
                footer=[("Displacement", displacement, kg)],
            )
        ],
        notes=[
            *([phrase("Not met: {checks}.", checks=listed(failed, "; "))] if failed else []),
            phrase(
                "The power takes a propulsive coefficient of {efficiency}, still air, and {margin:.0f} % for "
                "appendages and service. Both figures are illustrative. The water is deep.",
                efficiency=_EFFICIENCY,
                margin=100 * _MARGIN,
            ),
        ],
        figure=Drawing("The midship section, and the waterplane with the bridge beams.", draw, 4.2),
    )
