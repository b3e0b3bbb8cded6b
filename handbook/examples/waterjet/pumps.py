"""From a thrust to a nozzle, a pump and its blades."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import waterjet
from handbook.core.messages import phrase
from handbook.examples.waterjet import boats
from handbook.present import Drawing, Report, Slider, Table, Value, example, values_of
from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, RED, axis_label
from handbook.propeller.cavitation import AIR_PRESSURE
from handbook.propeller.curves import warn_beyond
from handbook.waterjet import impeller, symbols

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_FERRY_RPM = Slider(symbols.PUMP_RPM, 850, 1600, default=900, step=25)


@example(
    "The size of the jet",
    ratio=Slider(symbols.VELOCITY_RATIO, 1.1, 3, default=1.7, step=0.05),
    speed=Slider(boats.KMH, 20, 75, default=55, step=1),
    intake_loss=boats.INTAKE,
    nozzle_loss=Slider(symbols.NOZZLE_LOSS, 0, 0.1, default=0.02, step=0.01),
    lift=Slider(symbols.LIFT, 0, 0.6, default=0.1, step=0.05),
)
def velocity_ratio(*, ratio: float, speed: float, intake_loss: float, nozzle_loss: float, lift: float) -> Report:
    """The patrol boat Feiyan, of 6.5 t, will have two jets. Which jet speed and diameter should they have?"""
    losses = {"intake_loss": intake_loss, "nozzle_loss": nozzle_loss}
    system = waterjet.jet_system(**losses, lift=lift, **boats.FEIYAN_SYSTEM)
    curve = boats.feiyan_curve()
    warn_beyond(curve, speed)
    jet = waterjet.size_jet(system, thrust=curve.resistance_at(speed) / 2, speed=speed, rpm=1900, velocity_ratio=ratio)
    losses["lift_loss"] = waterjet.lift_loss(lift=lift, inflow_speed=jet.inflow_speed)
    best = waterjet.best_velocity_ratio(**losses)
    efficiency = waterjet.jet_efficiency(velocity_ratio=ratio, **losses)

    def draw(figure: Figure) -> None:
        upper, lower = figure.subplots(2, sharex=True, height_ratios=(3, 2), gridspec_kw={"hspace": 0.12})
        ratios = np.linspace(1.02, max(3, ratio), 120)
        ideal = waterjet.jet_efficiency(velocity_ratio=ratios, intake_loss=0, nozzle_loss=0)
        upper.plot(ratios, ideal, "--", color=GREY, label="No losses")
        upper.plot(ratios, waterjet.jet_efficiency(velocity_ratio=ratios, **losses), color=BLUE, label="With losses")
        upper.axvline(best, color=GREEN, linewidth=1.2, label="Best ratio")
        upper.plot(ratio, efficiency, "o", color=ORANGE, markersize=8)
        upper.set(ylabel=axis_label(symbols.JET_EFFICIENCY), ylim=(0, 1))
        upper.legend(loc="lower right")
        lower.plot(ratios, jet.nozzle_diameter * np.sqrt(ratio * (ratio - 1) / (ratios * (ratios - 1))), color=BLUE)
        lower.plot(ratio, jet.nozzle_diameter, "o", color=ORANGE, markersize=8)
        lower.set(xlabel=axis_label(symbols.VELOCITY_RATIO), ylabel="Jet d_{j} (m)", xlim=(1, None))
        lower.set_ylim(0, max(0.6, 1.2 * jet.nozzle_diameter))

    return Report(
        values=[
            Value(waterjet.best_velocity_ratio.returns, best),
            Value(symbols.JET_EFFICIENCY, efficiency),
            *values_of(jet, "thrust", "nozzle_diameter", "flow", "head", "power", "efficiency"),
        ],
        figure=Drawing("The jet's efficiency, and the diameter that gives the thrust.", draw, 4.6),
        notes=[boats.FEIYAN_NOTE, boats.HULL_NOTE],
    )


@example(
    "The speed of the pump",
    rpm=_FERRY_RPM,
    nozzle_diameter=Slider(symbols.NOZZLE_DIAMETER, 0.2, 0.4, default=0.3, step=0.01),
    suction_speed=Slider(symbols.SUCTION_SPEED, 800, 1400, default=1100, step=50),
    pump_height=Slider(symbols.PUMP_HEIGHT, -0.3, 0.5, default=0.1, step=0.05),
    air_pressure=Slider(AIR_PRESSURE, 60, 101, default=101, step=1),
)
def ferry_pump(
    *, rpm: float, nozzle_diameter: float, suction_speed: float, pump_height: float, air_pressure: float
) -> Report:
    """The ferry Qingxi crosses gravel shoals on one jet. How fast may its pump turn?"""
    jet = boats.ferry_jet(
        rpm=rpm,
        nozzle_diameter=nozzle_diameter,
        suction_speed=suction_speed,
        pump_height=pump_height,
        air_pressure=air_pressure,
    )

    def draw(figure: Figure) -> None:
        figure.subplots_adjust(top=0.85)
        axes = figure.subplots()
        turns = np.linspace(min(500, rpm), max(1800, rpm), 40)
        required = waterjet.suction_head_required(rpm=turns, flow=jet.flow, suction_speed=suction_speed)
        axes.plot(turns, required, color=BLUE, label="Required")
        axes.axhline(jet.suction_available, color=GREEN, label="Available")
        if jet.highest_rpm < turns[-1]:
            axes.axvspan(jet.highest_rpm, turns[-1], color=RED, alpha=0.12, linewidth=0, label="Cavitating")
        axes.plot(rpm, jet.suction_required, "o", color=ORANGE, markersize=8)
        axes.set(xlabel=axis_label(symbols.PUMP_RPM), ylabel="Suction head Δh (m)", xlim=turns[[0, -1]], ylim=(0, None))
        scale = jet.specific_speed / rpm
        top = axes.secondary_xaxis("top", functions=(lambda n: np.asarray(n) * scale, lambda n: np.asarray(n) / scale))
        top.set_xlabel(axis_label(symbols.SPECIFIC_SPEED))
        axes.legend(loc="lower right")

    return Report(
        values=values_of(jet, "flow", "head", "power", "efficiency", "specific_speed", "highest_rpm"),
        figure=Drawing("Each point of the curve is another pump, designed for the same flow and head.", draw, 3.9),
        checks=jet.checks,
        notes=[boats.FERRY_NOTE],
    )


def _draw_sections(axes: Axes, blades: waterjet.Impeller) -> None:
    """The camber lines at the hub, midway and at the tip, each unrolled about its mid-chord."""
    for index, name, colour in ((0, "Hub", ORANGE), (blades.radius.size // 2, "Middle", GREEN), (-1, "Tip", BLUE)):
        slope = np.radians(blades.blade_angle[index] + blades.camber[index] * np.linspace(-0.5, 0.5, 30))
        line = np.r_[0, np.cumsum(np.exp(1j * slope))]
        line = 1000 * blades.chord * (line - line[-1] / 2) / abs(line[-1])
        axes.plot(line.real, line.imag, color=colour, linewidth=2.5, label=name)
    reach = 500 * blades.chord
    arrow = {"arrowstyle": "->", "color": INK}
    corner = -2.2 * reach
    axes.annotate("Water", (corner, 0), (corner, -0.8 * reach), ha="center", arrowprops=arrow)
    axes.annotate("Blade", (-1.9 * reach, 0.6 * reach), (-1.1 * reach, 0.6 * reach), va="center", arrowprops=arrow)
    axes.set(xlabel="Round the shaft (mm)", ylabel="Aft (mm)", xlim=(-2.7 * reach, 2.7 * reach), ylim=(-reach, reach))
    axes.set_aspect("equal")
    axes.legend(loc="lower right")


@example(
    "Blade angles and pitch",
    rpm=_FERRY_RPM,
    diameter=Slider(impeller.IMPELLER_DIAMETER, 0.38, 0.52, default=0.42, step=0.01),
    hub_ratio=Slider(impeller.HUB_RATIO, 0.4, 0.65, default=0.45, step=0.01),
    tip_solidity=Slider(impeller.TIP_SOLIDITY, 0.4, 1.4, default=0.8, step=0.05),
    blades=Slider(impeller.BLADES, 3, 6, default=4, step=1, whole=True),
)
def ferry_impeller(*, rpm: float, diameter: float, hub_ratio: float, tip_solidity: float, blades: int) -> Report:
    """The Qingxi's jet has a diameter of 0.30 m. What shape must the pump's blades have?"""
    jet = boats.ferry_jet(rpm=rpm)
    found = waterjet.axial_impeller(
        flow=jet.flow,
        head=jet.head,
        rpm=rpm,
        diameter=diameter,
        hub_ratio=hub_ratio,
        tip_solidity=tip_solidity,
        blades=blades,
    )
    # The same formulas on single values, so that the steps show one section worked through.
    waterjet.whirl_speed(head=jet.head, blade_speed=found.blade_speed[0], hydraulic_efficiency=0.85)
    waterjet.blade_camber(
        inlet_angle=found.inlet_angle[0], outlet_angle=found.outlet_angle[0], solidity=found.solidity[0]
    )
    waterjet.blade_pitch(radius=found.radius[0], blade_angle=found.blade_angle[0])
    waterjet.diffusion_factor(
        inlet_speed=np.hypot(found.axial_speed, found.blade_speed[0]),
        outlet_speed=np.hypot(found.axial_speed, found.blade_speed[0] - found.whirl[0]),
        whirl=found.whirl[0],
        solidity=found.solidity[0],
    )

    def draw(figure: Figure) -> None:
        sections, angles = figure.subplots(2, gridspec_kw={"hspace": 0.35})
        _draw_sections(sections, found)
        angles.plot(found.radius, found.outlet_angle, "--", color=RED, label="Flow out β_{2}")
        angles.plot(found.radius, found.blade_angle, "o-", color=INK, label="Blade φ")
        angles.plot(found.radius, found.inlet_angle, "--", color=GREY, label="Flow in β_{1}")
        angles.set(xlabel=axis_label(impeller.RADIUS), ylabel="Angle (°)", ylim=(0, 90))
        angles.legend(loc="upper right")

    def table(title: str, *names: str) -> Table:
        rows = list(zip(*(getattr(found, name).tolist() for name in names), strict=True))
        return Table(title, [found.variables()[name] for name in names], rows)

    return Report(
        values=[*values_of(jet, "specific_speed"), *values_of(found, "axial_speed", "chord", "twist")],
        figure=Drawing(
            "Three sections of one blade, unrolled and to scale, and the angles from hub to tip.", draw, 5.0
        ),
        checks=[*found.checks, *jet.checks],
        tables=[
            table("The flow", "radius", "blade_speed", "whirl", "inlet_angle", "outlet_angle", "vane_angle"),
            table("The blade", "radius", "solidity", "camber", "blade_angle", "pitch", "diffusion"),
        ],
        notes=[
            phrase(
                "{ferry_note} The hydraulic efficiency is taken as 0.85. The steps show the section at the hub.",
                ferry_note=boats.FERRY_NOTE,
            )
        ],
    )
