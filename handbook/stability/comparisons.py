"""The hand methods against published calculations, and the mistakes in Yang's floating tables and levers."""

from __future__ import annotations

from functools import partial

import numpy as np

from handbook.core.sources import FIRST_PRINCIPLES, YANG
from handbook.core.validation import Case, Misprint
from handbook.hull.geometry import Hull
from handbook.stability.exact import SlackTank, equilibrium
from handbook.stability.inclining import IncliningReadings, inclining_gm, lightship_from_inclining
from handbook.stability.large_angles import gz_from_kn
from handbook.stability.small_angles import floating_table, trim_from_moment, trimmed_draft
from handbook.stability.sources import NICHOLLS
from handbook.stability.yang_tanker import CONDITIONS, corrected_km, from_hydrostatics, metacentre
from handbook.weights.centres import WeightItem, combined

_FOOT, _LONG_TON = 0.3048, 1.016047


def _row(condition: str, name: str) -> float:
    return getattr(CONDITIONS[condition].table(), name)


def _solid_gz(condition: str, heel: int) -> float:
    printed = CONDITIONS[condition]
    return gz_from_kn(kn=printed.kn[heel // 10 - 1], kg=printed.kg, heel=heel)


def _nicholls() -> float:
    ship = {"displacement": 2600 * _LONG_TON, "weight": 3 * _LONG_TON, "distance": 40 * _FOOT}
    return inclining_gm(pendulum_length=29.5 * _FOOT, deflection=_FOOT / 6, **ship) / _FOOT


def _simulated_kg() -> float:
    """A barge whose light KG is 2.1 m is inclined by the exact solver, with a slack tank and a trim by the stern."""
    barge = Hull.box(length=40, beam=8, depth=3)
    tank = SlackTank(space=barge.part(x=(4, 8), y=(-2, 2), z=(0, 1)), volume=4)
    surplus = [WeightItem("weights", weight=7, lcg=20, kg=3.3), WeightItem("water", weight=4, lcg=6, kg=0.125)]
    ship = combined([WeightItem("light ship", weight=320, lcg=19.4, kg=2.1), *surplus])
    load = {"displacement": ship.weight, "lcg": ship.lcg, "kg": ship.kg, "tanks": [tank]}
    moments = np.array([0, 12, 24, 0, -12, -24])
    afloat = [equilibrium(barge, tcg=moment / ship.weight, **load) for moment in moments]
    deflections = 4 * np.tan(np.radians([each.heel for each in afloat]))
    return lightship_from_inclining(
        barge,
        IncliningReadings(moments=moments, deflections=deflections, pendulum_lengths=4),
        draft_aft=afloat[0].draft_aft,
        draft_forward=afloat[0].draft_forward,
        surplus=surplus,
        free_surface_moment=4 * 4**3 / 12,
    ).kg


CASES = [
    *(
        Case(
            what=f"{what} of Yang's tanker, {condition}",
            source=YANG.at(f"table {table}"),
            expected=expected,
            compute=partial(_row, condition, name),
            tolerance=0.001,
            unit="m",
            confirms=[floating_table, trim_from_moment, trimmed_draft],
            note="From his own readings of the curves, which are rounded to a millimetre.",
        )
        for condition, table, what, name, expected in (
            ("loaded departure", "6.12", "Draft aft", "draft_aft", 7.411),
            ("loaded arrival", "6.15", "Draft forward", "draft_forward", 7.339),
            ("ballast departure", "6.18", "Trim", "trim", -1.232),
            ("ballast departure", "6.18", "Draft aft", "draft_aft", 5.321),
            ("ballast arrival", "6.21", "Draft forward", "draft_forward", 4.545),
        )
    ),
    *(
        Case(
            what=f"GZ at {heel}° of Yang's tanker before free surfaces, loaded arrival",
            source=YANG.at("table 6.16"),
            expected=expected,
            compute=partial(_solid_gz, "loaded arrival", heel),
            tolerance=0.002,
            unit="m",
            confirms=[gz_from_kn],
            note="All his levers fit a KG of 6.088 m, which he prints as 6.090 m.",
        )
        for heel, expected in zip(
            range(10, 90, 10), (0.457, 0.947, 1.321, 1.448, 1.349, 1.095, 0.74, 0.327), strict=True
        )
    ),
    Case(
        what="GM of a ship of 2600 tons from one movement of 3 tons",
        source=NICHOLLS.at("p. 532, exercise 19"),
        expected=8.17,
        compute=_nicholls,
        tolerance=0.005,
        unit="ft",
        confirms=[inclining_gm],
    ),
    Case(
        what="Light KG of a barge from an inclining simulated by the exact solver",
        source=FIRST_PRINCIPLES.at("the KG put into the simulation"),
        expected=2.1,
        compute=_simulated_kg,
        tolerance=0.002,
        unit="m",
        confirms=[lightship_from_inclining],
        note="At 1.2° the wall-sided term, which a straight line leaves out, changes KG by a millimetre.",
    ),
]

CARRIED_KG = Misprint(
    where=YANG.at("tables 6.19, 6.22"),
    printed="GZ at 30° of 1.806 m and 1.846 m in ballast",
    finding="Both headings give the right KG, 5.219 m and 5.205 m, but every lever was calculated with "
    "the 6.09 m of the loaded arrival. The levers at 30° are 2.24 m and 2.29 m.",
    recompute=partial(_solid_gz, "ballast departure", 30),
    unit="m",
)
BALLAST_METACENTRE = Misprint(
    where=YANG.at("table 6.18"),
    printed="KM = 8.740 m at ballast departure",
    finding="His own tables 6.1 and 6.2 give 9.11 m at a draft of 4.69 m, or 9.18 m by a straight line between the "
    "rows, and his KN at 10° divided by sin 10° is 9.09 m. GM is 0.37 m more than printed.",
    recompute=partial(corrected_km, "ballast departure"),
    unit="m",
)
BALLAST_FLOTATION = Misprint(
    where=YANG.at("tables 6.18, 6.21"),
    printed="centres of flotation of 1.477 m and 3.347 m in ballast",
    finding="The first is that of the 6 m waterline, and the second repeats the centre of buoyancy of table 6.18. "
    "His hydrostatic tables give 3.03 m and 3.11 m. The end drafts change by less than 2 cm.",
    recompute=partial(from_hydrostatics, "lcf_from_midships", 4.69),
    unit="m",
)
LONGITUDINAL_METACENTRE = Misprint(
    where=YANG.at("tables 6.12, 6.15, 6.18"),
    printed="longitudinal metacentres 158.2 m, 158.3 m and 179.519 m above the baseline",
    finding="These are the radii, without KB, and the last is that of the 5 m waterline and not of 4.69 m. It should "
    "be about 191 m, which reduces the trim at ballast departure by 8 cm.",
    recompute=partial(metacentre, 4.69, "bml"),
    unit="m",
)
DEPARTURE_DRAFT = Misprint(
    where=YANG.at("table 6.12"),
    printed="a draft of 7.400 m at 13824 t",
    finding="That is the design draft, at which his hydrostatic table has 13778 t. The ship floats 2 cm deeper.",
    recompute=lambda: 7.4 + (13824 - from_hydrostatics("displacement", 7.4)) / (100 * from_hydrostatics("tpc", 7.4)),
    unit="m",
)
SUMMARY_GM = Misprint(
    where=YANG.at("table 6.23"),
    printed="GM of 2.44, 2.312, 2.900 and 2.7365 m, and B/D = 1.96",
    finding="The four conditions that it summarises have 2.340, 2.213, 3.504 and 4.037 m. B/D is 1.87, as §6.3.4 says. "
    "No verdict changes.",
)
VOLUME_FOR_WEIGHT = Misprint(
    where=YANG.at("§6.3.7"),
    printed="a flooding angle read at a volume of 8215.68 m³",
    finding="That is the displacement in tonnes. The volume is 7935.93 m³, as in table 6.19. The curve of flooding "
    "angles is missing from the copy, so we cannot tell which of the two was used.",
)
MISPRINTS = [
    CARRIED_KG,
    BALLAST_METACENTRE,
    BALLAST_FLOTATION,
    LONGITUDINAL_METACENTRE,
    DEPARTURE_DRAFT,
    SUMMARY_GM,
    VOLUME_FOR_WEIGHT,
]
