"""The loads on the bearings of a shaft line at rest, and the checks of its alignment."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from handbook.core.checks import Check
from handbook.core.measures import GRAVITY
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import ANY, NOT_NEGATIVE, POSITIVE, Array, Interval, Variable
from handbook.shafting.beam import Beam
from handbook.shafting.inputs import numbers
from handbook.shafting.line import ShaftLine, require_line
from handbook.shafting.sources import seagoing
from handbook.shafting.symbols import POSITION, REACTION

OFFSET = Variable(
    "y", "height of the bearing above the straight line", "轴承变位", "mm", Interval(-100, 100), decimals=2
)
SLOPE = Variable("α", "slope of the shaft at the aft bearing", "后轴承处轴的转角", "mrad", ANY, decimals=3)
BORE_SLOPE = replace(SLOPE.called("α_0", "slope of the aft bearing", "后轴承斜度"), possible=Interval(-50, 50))
BENDING_STRESS = Variable("σ", "greatest bending stress", "最大弯曲应力", "MPa", NOT_NEGATIVE, decimals=1)
FLANGE_ERROR = Variable("Δ", "error at a pair of flanges", "法兰对中误差", "mm", ANY, decimals=3)
LOAD_ERROR = Variable("ΔR/R", "error in a bearing's load", "轴承负荷误差", possible=ANY, other_unit="%", decimals=1)


@dataclass(frozen=True, kw_only=True)
class BearingLoads(Result):
    """An element for each bearing, the aft one first. A negative load means that the shaft would lift off.

    `influence[i, j]` is the kN added to bearing i when bearing j is raised 1 mm. `deflection` (mm, upward) and
    `moment` (kN·m, sagging) are given at `x` (m). `slope` (mrad) is positive where the shaft rises forward.
    """

    position: Array = quantity(POSITION)
    load: Array = quantity(REACTION)
    slope: float
    greatest_stress: float
    influence: Array = field(repr=False)
    x: Array = field(repr=False)
    deflection: Array = field(repr=False)
    moment: Array = field(repr=False)
    checks: tuple[Check, ...] = field(repr=False)


def _load_checks(line: ShaftLine, beam: Beam, loads: Array) -> list[Check]:
    """Each bearing against the weight on the two spans beside it. A clamped end is the engine maker's to judge."""
    bounds = [0, *beam.bearings, beam.x.size - 1]
    return [
        Check(
            name=Message("shafting.bearing_load", "Load on bearing {number}", number=index + 1),
            variable=REACTION,
            actual=float(loads[index]),
            at_least=0.2
            * GRAVITY
            * float(beam.element_masses[aft:fore].sum() + beam.point_masses[aft : fore + 1].sum()),
            rule=seagoing("12.5.3.1"),
        )
        for index, (aft, fore) in enumerate(zip(bounds, bounds[2 : len(bounds) - line.clamped], strict=False))
    ]


@method(
    "Bearing loads of a continuous shaft",
    "轴承负荷计算",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    single=True,
    bore_slope=BORE_SLOPE,
)
def bearing_loads(line: ShaftLine, *, offsets: Sequence[float] | None = None, bore_slope: float = 0.0) -> BearingLoads:
    """Cold, at rest and in air, on rigid point bearings, each raised by its one of `offsets` (mm).

    The checks are the sea-going rule's, since the inland rule gives no figures. They take 20 MPa for every shaft;
    a thrust shaft is allowed only 15 MPa, and a gearwheel's shaft 10 MPa.
    """
    beam, count = Beam(require_line(line)), line.bearings.size
    raised = np.zeros(count) if offsets is None else numbers(offsets, OFFSET, "offsets", count, count)
    reactions, shape = beam.under_weight(GRAVITY, raised / 1000)
    loads = reactions[:count]

    # Both ends of each element, since the stress jumps at a step and the moment at a clamp.
    nodes = np.repeat(np.arange(beam.x.size), 2)[1:-1]
    elements = np.repeat(np.arange(beam.lengths.size), 2)
    moment = (np.maximum(beam.x[:, None] - line.bearings, 0) @ loads - GRAVITY * beam.mass_moment(beam.x))[nodes]
    if line.clamped:
        moment -= reactions[-1] * (elements >= beam.bearings[-1])
    moduli = (line.second_moments / (line.diameters / 2000))[beam.segment[elements]]
    stress = float(np.max(np.abs(moment) / moduli)) / 1000
    slope = 1000 * float(shape[beam.x.size + beam.bearings[0]])
    return BearingLoads(
        position=line.bearings,
        load=loads,
        slope=slope,
        greatest_stress=stress,
        influence=beam.influence() / 1000,
        x=beam.x[nodes],
        deflection=1000 * shape[nodes],
        moment=moment,
        checks=(
            *_load_checks(line, beam, loads),
            Check(
                name=Message("shafting.bending_stress", "Bending stress"),
                variable=BENDING_STRESS,
                actual=stress,
                at_most=20,
                rule=seagoing("12.5.3.3"),
            ),
            Check(
                name=Message("shafting.slope_in_bearing", "Slope of the shaft in the aft bearing"),
                variable=SLOPE,
                actual=abs(slope - bore_slope),
                at_most=0.3,
                rule=seagoing("12.5.3.6"),
            ),
        ),
    )


@method(
    "Checks on an installed shaft line",
    "轴系校中检验",
    source=seagoing("12.5.6"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    sag_error=FLANGE_ERROR.called("Δ_s", "measured less calculated sag", "偏移误差"),
    gap_error=FLANGE_ERROR.called("Δ_g", "measured less calculated gap", "开口误差"),
)
def check_installation(
    *,
    sag_error: float | None = None,
    gap_error: float | None = None,
    calculated_loads: Sequence[float] | None = None,
    measured_loads: Sequence[float] | None = None,
) -> tuple[Check, ...]:
    """The worst pair of open flanges, and the bearing loads (kN) found by jacking, against the calculation."""
    checks = [
        Check(
            name=Message("shafting.flange_error", "Error in the {measure} of the flanges", measure=name),
            variable=FLANGE_ERROR,
            actual=error,
            at_least=-0.08,
            at_most=0.08,
            rule=seagoing("12.5.6.1"),
            missing=phrase("Needs the measured {name}.", name=name) if error is None else "",
        )
        for name, error in ((phrase("sag"), sag_error), (phrase("gap"), gap_error))
    ]
    jacked = Check(
        name=Message("shafting.jacked_loads", "Jacked loads"),
        variable=LOAD_ERROR,
        actual=None,
        at_least=-0.2,
        at_most=0.2,
        rule=seagoing("12.5.6.2"),
    )
    if calculated_loads is None or measured_loads is None:
        return (*checks, replace(jacked, missing=phrase("Needs the calculated and the measured loads.")))
    calculated = numbers(calculated_loads, replace(REACTION, possible=POSITIVE), "calculated_loads", 1)
    measured = numbers(measured_loads, REACTION, "measured_loads", calculated.size, calculated.size)
    errors = (measured / calculated - 1).tolist()
    return (
        *checks,
        *(
            replace(jacked, name=Message("shafting.jacked_load", "Jacked load {number}", number=at), actual=error)
            for at, error in enumerate(errors, 1)
        ),
    )
