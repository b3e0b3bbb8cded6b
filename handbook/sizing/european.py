"""Van Dorsser's regressions on the Dutch fleet: drafts, deadweight, and what is left of it at low water."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from handbook.core.formula import formula
from handbook.core.limits import Range, Requirement
from handbook.core.maths import sqrt
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import Evidence
from handbook.core.symbols import BEAM, DEADWEIGHT, DRAFT, LENGTH_OVERALL
from handbook.core.variables import ANY, Choice, Interval, Real, Variable
from handbook.sizing.sources import VAN_DORSSER
from handbook.sizing.symbols import CARGO_WEIGHT

DESIGN_DRAFT = DRAFT.called("d_d", "design draft", "设计吃水")
LIGHT_DRAFT = DRAFT.called("d_e", "light draft", "空载吃水")
CONSUMABLES = Variable("c", "fuel and stores, of the design deadweight", "消耗品比例", possible=Interval(0, 1))

_DRY = (2.2767179246, 7.7398861528e-5, 0.7, 2.6)
EUROPEAN_SHIP_TYPE = Choice(
    "ship type",
    "船型",
    {
        "dry single hull": ("单壳干货船", *_DRY),
        "dry double hull": ("双壳干货船", *_DRY),
        "container": ("集装箱船", 1.7244153371, 0.06290230556, 0.4, 0.6),
        "tanker": ("液货船", -5.9459308905, 2.8438560877, 0.1, 0.3),
        "barge": ("驳船", 1.3365379898, 0.0090052384439, 0.3, 1.8),
    },
    symbols=("a", "b", "m", "n"),
)
"""Container ships and tankers have double hulls."""

_LIGHT_DRAFT_TERM = Choice(
    "ship type",
    "船型",
    {
        name: (EUROPEAN_SHIP_TYPE.options[name][0], term)
        for name, term in {
            "dry single hull": 0.0,
            "dry double hull": 0.10257551153,
            "container": 0.10257551153,
            "tanker": 0.24299435211,
            "barge": -0.21354295627,
        }.items()
    },
    symbols=("e",),
)

EUROPEAN_FLEET = {
    "dry single hull": {"L": (46.22, 109.95), "B": (6.33, 11.40), "L/B": (7.3, 11.1)},
    "dry double hull": {"L": (84.88, 135.00), "B": (8.20, 11.45), "L/B": (7.8, 11.8)},
    "container": {"L": (63.00, 135.00), "B": (7.03, 17.10), "L/B": (7.5, 11.8)},
    "tanker": {"L": (85.59, 135.00), "B": (9.50, 17.55), "L/B": (7.5, 11.7)},
    "barge": {"L": (69.95, 109.99), "B": (9.43, 12.54), "L/B": (6.71, 9.65)},
}
"""The least and greatest of the ships on which the regressions were tried (van Dorsser 2024, table C3)."""


def _within_the_fleet(symbol: str, name: str) -> list[Range]:
    """The author allows 95 % of the least value of a type, and 105 % of the greatest."""

    def share(end: int, length: Real, beam: Real, ship_type: str) -> Real:
        return {"L": length, "B": beam, "L/B": length / beam}[symbol] / EUROPEAN_FLEET[ship_type][symbol][end]

    return [
        Range(
            Variable("", phrase("{name} ÷ the least of its type", name=name), "").valid(low=0.95),
            lambda length, beam, ship_type: share(0, length, beam, ship_type),
        ),
        Range(
            Variable("", phrase("{name} ÷ the greatest of its type", name=name), "").valid(high=1.05),
            lambda length, beam, ship_type: share(1, length, beam, ship_type),
        ),
    ]


@formula(
    "Design draft of a European vessel",
    "欧洲内河船设计吃水",
    source=VAN_DORSSER.at("table 5"),
    evidence=Evidence.REPRODUCED,
    returns=DESIGN_DRAFT,
    limits=[*_within_the_fleet("L", phrase("length")), *_within_the_fleet("B", phrase("beam"))],
    length=LENGTH_OVERALL,
    beam=BEAM,
    ship_type=EUROPEAN_SHIP_TYPE,
)
def european_design_draft(*, length: Real, beam: Real, ship_type: str) -> Real:
    a, b, m, n = EUROPEAN_SHIP_TYPE[ship_type]
    return a + b * length**m * beam**n


@formula(
    "Light draft of a European vessel",
    "欧洲内河船空载吃水",
    source=VAN_DORSSER.at("table 4"),
    evidence=Evidence.REPRODUCED,
    returns=LIGHT_DRAFT,
    limits=_within_the_fleet("L/B", "L/B"),
    length=LENGTH_OVERALL.valid(43.9, 141.8),
    beam=BEAM.valid(6.0, 18.4),
    design_draft=DESIGN_DRAFT,
    ship_type=_LIGHT_DRAFT_TERM,
)
def european_light_draft(*, length: Real, beam: Real, design_draft: Real, ship_type: str) -> Real:
    """Its author finds it wrong for short, wide hulls, which most Chinese river ships are."""
    return (
        0.075740820927
        + 0.11615080992 * beam
        + 0.016865973494 * length * design_draft / beam
        - 0.027490565381 * sqrt(length * beam)
        - 5.1501240744e-5 * length * beam * design_draft
        + _LIGHT_DRAFT_TERM[ship_type]
    )


@formula(
    "Deadweight of a European vessel",
    "欧洲内河船载重量",
    source=VAN_DORSSER.at("table 6"),
    evidence=Evidence.REPRODUCED,
    returns=DEADWEIGHT,
    length=LENGTH_OVERALL,
    beam=BEAM,
    design_draft=DESIGN_DRAFT,
    light_draft=LIGHT_DRAFT,
)
def european_deadweight(*, length: Real, beam: Real, design_draft: Real, light_draft: Real) -> Real:
    return -16.687441313 + 0.9740452138 * length * beam * design_draft - 1.1068568208 * length * beam * light_draft


@formula(
    "Capacity index",
    "载重能力指数",
    source=VAN_DORSSER.at("table 3"),
    evidence=Evidence.REPRODUCED,
    returns=Variable("CI", "capacity index", "载重能力指数", possible=ANY),
    draft=DRAFT,
    light_draft=LIGHT_DRAFT,
)
def capacity_index(*, draft: Real, light_draft: Real) -> Real:
    """The deadweight at a draft, on a scale that is near 100 at 2.5 m and near 0 at the light draft."""
    return (
        20.323139721
        - 78.57799146 * light_draft
        - 7.0671612519 * light_draft**2
        + 27.74405648 * draft
        + 0.75588609922 * draft**2
        + 36.591813315 * light_draft * draft
    )


@dataclass(frozen=True, kw_only=True)
class EuropeanVessel(Result):
    """A vessel as designed, and as loaded to the draft that the river allows."""

    design_draft: Real = quantity(DESIGN_DRAFT)
    light_draft: Real = quantity(LIGHT_DRAFT)
    design_deadweight: Real = quantity(DEADWEIGHT.called("DW_d", "design deadweight", "设计载重量"))
    draft: Real = quantity(DRAFT)
    deadweight: Real = quantity(DEADWEIGHT)
    payload: Real = quantity(CARGO_WEIGHT)


@method(
    "A European vessel at a limited draft",
    "限制吃水下的载货量",
    source=VAN_DORSSER.at("tables 3–6"),
    evidence=Evidence.REPRODUCED,
    length=LENGTH_OVERALL,
    beam=BEAM,
    ship_type=Choice("ship type", "船型", {name: row[:1] for name, row in EUROPEAN_SHIP_TYPE.options.items()}),
    max_draft=DRAFT.called("d_max", "greatest draft allowed", "限制吃水"),
    design_draft=DESIGN_DRAFT,
    consumables=CONSUMABLES,
)
def european_vessel(
    *,
    length: Real,
    beam: Real,
    ship_type: str,
    max_draft: Real = None,
    design_draft: Real = None,
    consumables: Real = None,
) -> EuropeanVessel:
    """In fresh water. Give the design draft if it is known. It never loads deeper than that.

    Consumables default to the paper's 4 % for low water (it takes 6 % at full draft), and to none in a barge.
    """
    hull = {"length": length, "beam": beam}
    if design_draft is None:
        design_draft = european_design_draft(**hull, ship_type=ship_type)
    if consumables is None:
        consumables = 0.0 if ship_type == "barge" else 0.04
    light_draft = european_light_draft(**hull, design_draft=design_draft, ship_type=ship_type)
    full = european_deadweight(**hull, design_draft=design_draft, light_draft=light_draft)

    draft = design_draft if max_draft is None else np.minimum(max_draft, design_draft)
    allowed = phrase("at least the light draft")
    if np.ndim(light_draft) == 0:
        allowed = phrase("at least the light draft of {draft:.2f} m", draft=light_draft)
    floats = Requirement("max_draft", allowed, lambda max_draft: max_draft >= light_draft)
    floats.enforce({"max_draft": draft}, DRAFT)
    index = capacity_index(draft=draft, light_draft=light_draft)
    deadweight = full * np.maximum(index, 0) / capacity_index(draft=design_draft, light_draft=light_draft)
    payload = deadweight - consumables * full
    if np.any(payload < 0):
        warn(
            Message(
                "sizing.no_payload",
                "At this draft the vessel cannot carry even its fuel and stores; the payload is given as zero.",
            )
        )
    return EuropeanVessel(
        design_draft=design_draft,
        light_draft=light_draft,
        design_deadweight=full,
        draft=draft,
        deadweight=deadweight,
        payload=np.maximum(payload, 0),
    )
