"""Times a whole propeller design (speed, diameter, pitch and blade area) against the drawing of its figure.

Run as `OMP_NUM_THREADS=1 python -m benchmarks.propeller`. The figure's curves are computed beforehand, so that only
the drawing is timed. The exit status is 1 if a design takes the longer.
"""

from __future__ import annotations

import sys
from functools import partial

from benchmarks.wigley import best_time, report
from handbook import propeller
from handbook.core.record import unrecorded
from handbook.examples.propeller.ships import TUG_CURVE, TUG_STERN, XIANGJIANG
from handbook.present.figures import to_svg
from handbook.present.subjects.propeller_design import design_point
from handbook.propeller.published import YANG_DESIGN

DESIGNS = {
    "Yang's tanker, from her power curve": partial(propeller.design_propeller, **YANG_DESIGN),
    "A tug, diameter limited and gear free": partial(
        propeller.design_propeller, TUG_CURVE, **TUG_STERN, power=600, max_diameter=1.6, towing_speed=2.5
    ),
    "A river cargo ship, from her dimensions": partial(propeller.propeller_for_ship, XIANGJIANG, power=440),
}


def main() -> int:
    met = []
    for name, design in DESIGNS.items():
        with unrecorded():
            draw = partial(to_svg, design_point(design()))
            computing = drawing = float("inf")
            for _ in range(5):
                computing, drawing = min(computing, best_time(design, 5)), min(drawing, best_time(draw, 2))
        times = (
            f"{computing * 1e3:.1f} ms against {drawing * 1e3:.1f} ms to draw, {computing / drawing:.2f}× (target 1×)"
        )
        met.append(report(name, times, computing < drawing))
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
