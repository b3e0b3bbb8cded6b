"""What the sources of the deep-water methods print wrongly."""

from handbook.core.sources import YANG
from handbook.core.validation import Misprint
from handbook.resistance.friction import ittc_friction
from handbook.resistance.lap import lap_keller
from handbook.resistance.published_ships import KNOT, SEA, YANG_TANKER
from handbook.resistance.sources import OORTMERSSEN, SHENG

YANG_FRICTION_LINE = Misprint(
    where=YANG.at("§3.5.2"),
    printed="1000 C_F = 1.586, 1.570, 1.556 and 1.542 by the ITTC line",
    finding="The Reynolds numbers in the row above give values 2.3 % higher. The first is at Re = 6.296 × 10⁸.",
    recompute=lambda: 1000 * ittc_friction(reynolds_number=6.296e8),
)
YANG_POWER = Misprint(
    where=YANG.at("§3.5.2"),
    printed="an effective power of 2090 kW at 14 kn",
    finding="It was calculated with the low friction coefficient.",
    recompute=lambda: (
        lap_keller(
            YANG_TANKER, speed=14 * KNOT, chart_reading=0.027, length_beam_correction=0.08, **SEA
        ).effective_power
    ),
    unit="kW",
)
OORTMERSSEN_SIGN = Misprint(
    where=OORTMERSSEN.at("table of coefficients"),
    printed="−9.86873 for L/B in C_3",
    finding="The sign is plus, by a correction that the transcriptions credit to Helmore, 2008.",
)
AYRE_LCB = Misprint(
    where=SHENG.at("table 7-5, as transcribed"),
    printed="a standard centre of buoyancy 0.12 % forward at a speed–length ratio of 0.82",
    finding="Its neighbours are 0.20 forward and 0.45 aft, so it is taken here as 0.12 aft. That is a judgement.",
)
MISPRINTS = [OORTMERSSEN_SIGN, AYRE_LCB, YANG_FRICTION_LINE, YANG_POWER]
