"""The Shuangyan's power, stability and bridge, one at a time."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import catamaran
from handbook.catamaran import symbols
from handbook.catamaran.bridge import ALLOWED_BENDING, LOAD_CASES
from handbook.core.measures import GRAVITY
from handbook.core.symbols import SPEED
from handbook.core.variables import Choice, Real
from handbook.examples.catamaran import ship
from handbook.hull.geometry import SEPARATION
from handbook.present import Drawing, Report, Select, Slider, Value, example, values_of
from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, RED, axis_label
from handbook.resistance import Extrapolation
from handbook.resistance.symbols import EFFECTIVE_POWER, RESISTANCE
from handbook.stability.rules.symbols import KG
from handbook.units.wind import NAVIGATION_AREA

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_KMH = SPEED.in_unit("km/h")
_SCALING = Choice("scaling", "换算方法", {"Froude": ("二因次法",), "form factor": ("三因次法",)})


@example(
    "Long hulls or short?",
    slenderness=Slider(symbols.SLENDERNESS, 6.3, 9.5, default=7.5, step=0.1),
    spacing_ratio=Slider(symbols.SPACING_RATIO, 0.2, 0.5, default=0.25, step=0.01),
    speed=Slider(_KMH, 16, 45, default=22, step=0.5),
    scaling=Select(_SCALING, default="Froude"),
)
def series_resistance(*, slenderness: float, spacing_ratio: float, speed: float, scaling: str) -> Report:
    """The Shuangyan displaces 130 t, with b/d 2.4. How do its length and spacing change the resistance?"""
    fixed = {"displacement": ship.DISPLACEMENT, "beam_draft_ratio": ship.BEAM_DRAFT_RATIO}
    size = catamaran.main_dimensions(slenderness=slenderness, spacing_ratio=spacing_ratio, **fixed)
    form_factor = 1.0 if scaling == "Froude" else catamaran.npl_form_factor(slenderness=slenderness)

    def towed(at: Real, separation: float | None) -> Extrapolation:
        return catamaran.npl_resistance(
            length=size.length, separation=separation, speed=at, form_factor=form_factor, **fixed
        )

    pair = towed(speed, size.separation)

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        speeds = np.linspace(0.2, 0.8, 61) * (GRAVITY * size.length) ** 0.5
        together = towed(speeds, size.separation)
        axes.plot(3.6 * speeds, together.total, color=BLUE, label="At this spacing")
        axes.plot(3.6 * speeds, towed(speeds, None).total, "--", color=GREEN, label="Far apart")
        axes.plot(3.6 * speeds, together.friction, ":", color=GREY, label="Friction alone")
        axes.plot(3.6 * speed, pair.total, "o", color=ORANGE, markersize=9)
        axes.set(xlabel=axis_label(_KMH), ylabel=axis_label(RESISTANCE), ylim=(0, None))
        axes.legend(loc="upper left")

    return Report(
        values=[
            Value(EFFECTIVE_POWER, pair.effective_power),
            *values_of(pair, "total", "froude_number"),
            *values_of(size, "length", "hull_beam", "draft"),
        ],
        figure=Drawing("Both bare hulls, in deep water. The gap between the upper lines is the interference.", draw),
    )


@example(
    "A large GM and an early peak",
    separation=Slider(SEPARATION, 4.5, 12, default=7.5, step=0.25),
    kg=Slider(KG, 2, 5, default=3.2, step=0.1),
    navigation_area=Select(NAVIGATION_AREA, default="B"),
)
def ferry_stability(*, separation: float, kg: float, navigation_area: str) -> Report:
    """The Shuangyan leaves with 300 passengers. Does it meet the inland stability rules?"""
    twin = ship.paired(ship.demihull(), separation)
    found = ship.assessed(twin, draft=ship.SIZE.draft, kg=kg, passengers=ship.PASSENGERS, area=navigation_area)
    wanted = ("angle of greatest GZ", "flooding angle", "roll period", "roll angle")
    shown = [found.values[name] for name in wanted if name in found.values]

    def draw(figure: Figure) -> None:
        axes, curve = figure.subplots(), found.curve
        assert curve is not None
        axes.plot(curve.heel, curve.gz, color=BLUE, label="GZ")
        axes.axvline(15, color=GREEN, linestyle="--", linewidth=1.2, label="Earliest peak allowed")
        axes.axvline(found.values["flooding angle"].value, color=RED, linestyle=":", label="Flooding angle")
        axes.axhline(0, color=INK, linewidth=0.8)
        axes.set(xlabel="Heel θ (°)", ylabel="Righting lever GZ (m)", xlim=(0, 80), ylim=(-1, 6))
        axes.legend(loc="upper right")

    return Report(
        values=[Value(each.variable, each.value) for each in shown],
        checks=found.checks,
        figure=Drawing(
            "GZ is greatest before the high hull leaves the water. The rules use it up to the flooding angle.", draw
        ),
    )


@example(
    "The beams of the bridge",
    separation=Slider(SEPARATION, 5, 12, default=7.5, step=0.25),
    beams=Slider(symbols.BEAM_COUNT, 10, 30, default=18, step=1, whole=True),
    section_modulus=Slider(symbols.SECTION_MODULUS, 150, 800, default=350, step=10),
    navigation_area=Select(NAVIGATION_AREA, default="B"),
)
def bridge_beams(*, separation: float, beams: int, section_modulus: float, navigation_area: str) -> Report:
    """The Shuangyan's bridge is 25.6 m long, on beams with webs of 300 × 5 mm. Are they strong enough?"""
    bridge_length, hull_beam = ship.BRIDGE_SHARE * ship.SIZE.length, ship.demihull().beam
    bridge = catamaran.bridge_strength(
        displacement=ship.DISPLACEMENT,
        length=ship.SIZE.length,
        hull_beam=hull_beam,
        separation=separation,
        bridge_length=bridge_length,
        beams=beams,
        section_modulus=section_modulus,
        web_area=1500,
        navigation_area=navigation_area,
    )

    def draw(figure: Figure) -> None:
        figure.subplots_adjust(top=0.85)
        axes, along = figure.subplots(), np.linspace(-1, 1, min(beams, 200))
        twisting = abs(along) * bridge.end_force * (separation - hull_beam) / 2
        for (bend, twist), colour in zip(LOAD_CASES, (GREY, BLUE, ORANGE), strict=True):
            stress = 1000 * (bend * bridge.bending_moment / beams + twist * twisting) / section_modulus
            label = f"{bend} bending + {twist} torque" if twist else "Bending alone"
            axes.plot(along * bridge_length / 2, stress, "o-", color=colour, markersize=4, linewidth=1, label=label)
        axes.axhline(ALLOWED_BENDING, color=RED, linestyle="--", label="Allowed")
        axes.set(xlabel="Forward of the middle of the bridge (m)", ylabel="Bending stress σ (MPa)")
        axes.set_ylim(0, 1.1 * max(ALLOWED_BENDING, bridge.bending_stress))
        axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2)

    return Report(
        values=values_of(bridge),
        checks=bridge.checks,
        figure=Drawing(
            "Each dot is a beam. All share the bending, but those at the ends carry most of the torque.", draw, 4
        ),
    )
