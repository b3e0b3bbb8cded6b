"""What Zhu's chapter 2 and Yang's chapter 3 print wrongly."""

from __future__ import annotations

import math

from handbook import sizing, units
from handbook.core.sources import YANG, ZHU
from handbook.core.validation import Misprint
from handbook.sizing import thesis


def _loaded_roll_period() -> float:
    return sizing.estimate_roll_period(beam=20.2, kg=6.26, gm=2.01, factor=1.014)


VAN_LAMMEREN = Misprint(
    where=ZHU.at("(2.7)"),
    printed="C_B = 1.37 − 2.01 Fn",
    finding="This exceeds 1 below Fn 0.184, and lies some 0.2 above the other estimates. A constant of 1.137 would "
    "agree with them, but no copy confirms it: Ventura's lecture slides print 1.37 too. The formula is kept as "
    "printed, and should not be used for design.",
)
BAKER_CONSTANT = Misprint(
    where=ZHU.at("§2.4.1"),
    printed="P = 2.688 Fn/√C_P",
    finding="The humps and hollows listed there belong to the constant √(2π). The printed one makes P 7 % too high.",
    recompute=lambda: sizing.baker_speed_ratio(froude_number=1, prismatic_coefficient=1),
)
GRIEG_RANGE = Misprint(
    where=ZHU.at("(2.16)"),
    printed="no range of power",
    finding="The root is real only from 88.3 kW. Below that, this book refuses to compute it.",
)
DEADWEIGHT_RATIO = Misprint(
    where=YANG.at("(3.1)"),
    printed="η_DW = 0.7337 for 10 000 t",
    finding="The design goes on with 0.725, near the parent's 0.736, and is not affected. But 0.7337 is only "
    "the formula's coefficient, and its value is much higher.",
    recompute=lambda: sizing.tanker_deadweight_ratio(deadweight=10_000),
)
STATISTICAL_BLOCK = Misprint(
    where=YANG.at("§3.3.1"),
    printed="C_B = 0.7008, and 0.719 in the table of §3.3.4",
    finding="Neither floats 13 793 t on these dimensions.",
    recompute=lambda: (
        sizing.tanker_dimensions(deadweight=10_000, deadweight_ratio=0.725, **thesis.SEA).block_coefficient
    ),
)
BEAM_DRAFT_RATIO = Misprint(
    where=YANG.at("§3.3.4"),
    printed="B/d = 2.79 for the design by ratios",
    finding="The ratio chosen was 2.69, and the printed 19.85 m and 7.38 m agree with it.",
)
CRITICAL_BLOCK = Misprint(
    where=YANG.at("§3.3.4"),
    printed="critical block coefficients of 0.759 and 0.758 for the designs from the parent and by ratios",
    finding="Both designs are further above the limit than that: at 14 kn, his (3.16) gives a much lower value.",
    recompute=lambda: sizing.critical_block_coefficient(
        froude_number=units.froude_number(speed=thesis.SPEED, length=119.16)
    ),
)
POWER_NEEDED = Misprint(
    where=YANG.at("§3.6"),
    printed="that the ship needs 3870 kW, and has a 6S35M engine",
    finding="In his §3.4.1 the engine is a 7S35MC, of the same 4440 kW, and the need is just over its rating.",
    recompute=lambda: sizing.admiralty_power(
        displacement=13_793, speed=thesis.SPEED, coefficient=thesis.ADMIRALTY_COEFFICIENT
    ),
    unit="kW",
)
FIRST_WEIGHTS = Misprint(
    where=YANG.at("§3.4.2"),
    printed="2515 t of steel and 720 t of outfit",
    finding="These follow, to 0.2 %, from a beam of 20.4 m. The balance uses the final 20.2 m, "
    "with 715 t of outfit and less steel.",
    recompute=lambda: thesis.steel(length=120, beam=20.2, depth=10.8, block_coefficient=thesis.BLOCK),
    unit="t",
)
WATERPLANE = Misprint(
    where=YANG.at("§3.5.1"),
    printed="C_W = 0.831",
    finding="The centre of buoyancy and the metacentric radius that follow agree with the right value.",
    recompute=lambda: sizing.estimate_waterplane_coefficient(block_coefficient=thesis.BLOCK),
)
ROLL_PERIODS = Misprint(
    where=YANG.at("§3.5.1"),
    printed="roll periods of 10.65 s light and 8.50 s loaded, and passes the loaded ship with “1.27 > 1.30”",
    finding="With the same inputs, his (3.34) gives 12.34 s light. The loaded ship does pass, with a tuning factor of "
    "1.47, because its period too is longer than printed.",
    recompute=_loaded_roll_period,
    unit="s",
)
LIGHT_GM = Misprint(
    where=YANG.at("§3.5.1"),
    printed="GM = 1.36 m for the light ship",
    finding="Only the centre of gravity was moved. The centre of buoyancy and the metacentric radius are still those "
    "of the loaded draft, so neither this GM nor the roll period from it describes the light ship.",
)
FRICTION = Misprint(
    where=YANG.at("§3.5.2"),
    printed="friction coefficients from 1.586 × 10⁻³ at 12 kn to 1.542 × 10⁻³ at 15 kn, by the ITTC 1957 line",
    finding="At the printed Reynolds numbers that line is 2.3 % higher, from 1.622 × 10⁻³ to 1.577 × 10⁻³.",
    recompute=lambda: 0.075 / (math.log10(6.2964e8) - 2) ** 2,
)
DOUBLE_BOTTOM = Misprint(
    where=YANG.at("§3.5.4.2"),
    printed="B/15 = 1.33 m",
    finding="That is for a beam of 20 m, not 20.2 m. The 1.35 m chosen is still enough.",
    recompute=lambda: sizing.double_bottom_height(beam=20.2),
    unit="m",
)

MISPRINTS = [
    VAN_LAMMEREN,
    BAKER_CONSTANT,
    GRIEG_RANGE,
    DEADWEIGHT_RATIO,
    STATISTICAL_BLOCK,
    BEAM_DRAFT_RATIO,
    CRITICAL_BLOCK,
    POWER_NEEDED,
    FIRST_WEIGHTS,
    WATERPLANE,
    ROLL_PERIODS,
    LIGHT_GM,
    FRICTION,
    DOUBLE_BOTTOM,
]
