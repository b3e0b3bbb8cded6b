"""The Beaufort scale, with Zhu's table 1-2."""

from __future__ import annotations

from typing import NamedTuple

from handbook.core.formula import formula
from handbook.core.method import method
from handbook.core.sources import ZHU, Evidence
from handbook.core.variables import NOT_NEGATIVE, Real, Variable
from handbook.units.grading import grade
from handbook.units.sources import WMO_WIND

WIND_FORCE = Variable("B", "Beaufort force", "蒲福风级", possible=NOT_NEGATIVE)
WIND_AT_10_M = Variable("v_10", "mean wind speed at 10 m", "标准高度平均风速", "m/s", NOT_NEGATIVE)


class WindForce(NamedTuple):
    """One force. `speeds` (m/s) and `knots` are today's limits; the rest is an older scale, for a height of 6 m.

    The pressures are in Pa, as printed. Zhu's gust pressure for force 11 is a misprint for about 1800.
    """

    force: int
    name: str
    chinese: str
    speeds: tuple[float, float]
    knots: tuple[int, int]
    speeds_at_6_m: tuple[float, float | None]
    gust_speed: float
    mean_pressure: float
    gust_pressure: float


BEAUFORT_SCALE = (
    WindForce(0, "calm", "无风", (0.0, 0.2), (0, 1), (0.0, 0.5), 1.0, 0.0, 0.98),
    WindForce(1, "light air", "软风", (0.3, 1.5), (1, 3), (0.6, 1.7), 3.2, 1.96, 7.85),
    WindForce(2, "light breeze", "轻风", (1.6, 3.3), (4, 6), (1.8, 3.3), 6.2, 8.83, 30.40),
    WindForce(3, "gentle breeze", "微风", (3.4, 5.4), (7, 10), (3.4, 5.2), 9.6, 21.57, 73.55),
    WindForce(4, "moderate breeze", "和风", (5.5, 7.9), (11, 16), (5.3, 7.4), 13.6, 44.13, 147.1),
    WindForce(5, "fresh breeze", "清劲风", (8.0, 10.7), (17, 21), (7.5, 9.8), 17.8, 76.49, 252.0),
    WindForce(6, "strong breeze", "强风", (10.8, 13.8), (22, 27), (9.9, 12.4), 22.2, 122.6, 392.3),
    WindForce(7, "near gale", "疾风", (13.9, 17.1), (28, 33), (12.5, 15.2), 26.8, 184.4, 572.7),
    WindForce(8, "gale", "大风", (17.2, 20.7), (34, 40), (15.3, 18.2), 31.6, 264.8, 797.3),
    WindForce(9, "strong gale", "烈风", (20.8, 24.4), (41, 47), (18.3, 21.5), 36.7, 367.7, 1075.8),
    WindForce(10, "storm", "狂风", (24.5, 28.4), (48, 55), (21.6, 25.1), 42.0, 501.1, 1407.3),
    WindForce(11, "violent storm", "暴风", (28.5, 32.6), (56, 63), (25.2, 29.0), 47.5, 670.8, 1309.2),
    WindForce(12, "hurricane", "飓风", (32.7, 36.9), (64, 71), (29.0, None), 53.0, 877.7, 2245.7),
)

# The table is in tenths of a m/s, so a speed in the gap between two forces goes to the nearer.
_LIMITS = [row.speeds[1] + 0.05 for row in BEAUFORT_SCALE[:-1]]


@formula(
    "Wind speed of a Beaufort force",
    "蒲福风级对应的风速",
    source=WMO_WIND.at(),
    evidence=Evidence.REPRODUCED,
    returns=WIND_AT_10_M,
    force=WIND_FORCE.valid(0, 12),
)
def beaufort_speed(*, force: Real) -> Real:
    """The speed in the middle of a force. Half a force more gives its upper limit within about 0.1 m/s."""
    return 0.836 * force**1.5


@method(
    "Beaufort force of a wind",
    "蒲福风级",
    source=ZHU.at("table 1-2"),
    evidence=Evidence.TRANSCRIBED,
    wind_speed=WIND_AT_10_M.valid(0, BEAUFORT_SCALE[-1].speeds[1]),
)
def beaufort_force(*, wind_speed: Real) -> Real:
    """The force, 0 to 12, of a mean wind at 10 m. It is also the index of its row in `BEAUFORT_SCALE`."""
    return grade(wind_speed, _LIMITS)
