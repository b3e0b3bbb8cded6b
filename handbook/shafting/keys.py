"""Keys and tapers."""

from __future__ import annotations

from dataclasses import dataclass

from handbook.core.checks import Check
from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import Choice, Interval, Real, Variable
from handbook.shafting.inputs import rounded_up
from handbook.shafting.sources import clause_of, inland
from handbook.shafting.symbols import ACTUAL_DIAMETER, DIAMETER, RULE, RULE_DIAMETER, SIZE, STRESS, TORQUE

HUB = Choice("hub", "被连接件", {"propeller": ("螺旋桨", 2.35), "coupling": ("联轴器", 2.6)}, symbols=("c",))
KEY_AREA = Variable("BL", "key's area in shear", "键受剪切的有效截面积", "mm²", decimals=0)
MID_DIAMETER = DIAMETER.called("d_m", "shaft diameter at the middle of the key", "键中部处轴径")
KEY_BREADTH = SIZE.called("B", "key breadth", "键宽")
KEY_HEIGHT = SIZE.called("h", "key height", "键高")
KEY_LENGTH = SIZE.called("L", "key's effective length", "键的有效长度")
HUB_LENGTH = SIZE.called("l", "length of the taper", "锥体长度")
TAPER = Variable("N", "taper, 1 in", "锥度的倒数", possible=Interval(2, 200), decimals=1)
CRUSHING_STRESS = STRESS.called("σ_c", "crushing stress on the key", "键的挤压应力")
_KEY_START = SIZE.called("a", "keyway from the large end", "键槽前端至大端距离")


@formula(
    "Least area of a key",
    "键的最小剪切面积",
    source=inland("8.2.4.2, 8.6.3.3"),
    evidence=Evidence.CHECKED,
    returns=KEY_AREA,
    rule_diameter=RULE_DIAMETER,
    mid_diameter=MID_DIAMETER,
    hub=HUB,
)
def key_area(*, rule_diameter: Real, mid_diameter: Real, hub: str = "propeller") -> Real:
    """The key's steel is at least as strong as the shaft's. The sea-going 11.3.2.2 and 11.4.4.3 are the same."""
    return rule_diameter**3 / (HUB[hub] * mid_diameter)


@formula(
    "Crushing stress on a key",
    "键的挤压应力",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=CRUSHING_STRESS,
    torque=TORQUE,
    mid_diameter=MID_DIAMETER,
    height=KEY_HEIGHT,
    length=KEY_LENGTH,
)
def key_crushing_stress(*, torque: Real, mid_diameter: Real, height: Real, length: Real) -> Real:
    """Half the key's height bears on the hub, and friction on the taper carries nothing."""
    return 4e6 * torque / (mid_diameter * height * length)


@dataclass(frozen=True, kw_only=True)
class KeyedTaper(Result):
    """The key's round ends add its breadth to its effective length."""

    diameter: float = quantity(ACTUAL_DIAMETER.called("d_a", "diameter at the large end", "大端直径"))
    small_diameter: float = quantity(DIAMETER.called("d_s", "diameter at the small end", "小端直径"))
    mid_diameter: float = quantity(MID_DIAMETER)
    hub_length: float = quantity(HUB_LENGTH)
    taper: float = quantity(TAPER)
    key_breadth: float = quantity(KEY_BREADTH)
    key_height: float = quantity(KEY_HEIGHT)
    key_length: float = quantity(KEY_LENGTH)
    key_start: float = quantity(_KEY_START)
    shear_stress: float = quantity(STRESS.called("τ", "shear stress in the key", "键的剪应力"))
    crushing_stress: float = quantity(CRUSHING_STRESS)
    checks: tuple[Check, ...]


@method(
    "A keyed taper",
    "有键锥体连接",
    source=inland("8.2.3, 8.2.4.2, 8.6.3"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    torque=TORQUE,
    rule_diameter=RULE_DIAMETER,
    diameter=ACTUAL_DIAMETER,
    hub_length=HUB_LENGTH,
    taper=TAPER,
    key_breadth=KEY_BREADTH,
    key_height=KEY_HEIGHT,
    key_length=KEY_LENGTH,
    hub=Choice(HUB.name, HUB.chinese, HUB.options),
    rule=RULE,
)
def keyed_taper(
    *,
    torque: float,
    rule_diameter: float,
    diameter: float,
    hub_length: float | None = None,
    taper: float = 15.0,
    key_breadth: float | None = None,
    key_height: float | None = None,
    key_length: float | None = None,
    hub: str = "propeller",
    rule: str = "inland",
) -> KeyedTaper:
    """The key lies in the middle of the taper, on which the diameter falls by 1 in `taper`.

    Left out, the taper is 2.5 diameters long, and the key a quarter of a diameter broad, 0.6 of that high, and 0.7
    of the taper long: this book's proportions.
    """
    hub_length = hub_length or rounded_up(2.5 * diameter, 5)
    breadth = key_breadth or rounded_up(diameter / 4, 1)
    height = key_height or rounded_up(0.6 * breadth, 1)
    length = key_length or rounded_up(0.7 * hub_length, 1)
    small, middle = diameter - hub_length / taper, diameter - hub_length / taper / 2
    if max(breadth, height) >= small:
        raise InputError(
            Message(
                "shafting.no_room_for_key",
                "A taper of 1 in {taper} over {hub_length} leaves too little of a shaft of {diameter} for a key "
                "of {breadth} × {height}.",
                taper=amount(taper),
                hub_length=amount(hub_length, "mm"),
                diameter=amount(diameter, "mm"),
                breadth=amount(breadth),
                height=amount(height, "mm"),
            )
        )
    if (start := (hub_length - length - breadth) / 2) < 0:
        raise InputError(
            Message(
                "shafting.key_too_long",
                "With its round ends the key is {length} long, but the taper is only {hub_length}.",
                length=amount(length + breadth, "mm"),
                hub_length=amount(hub_length, "mm"),
            )
        )
    least = key_area(rule_diameter=rule_diameter, mid_diameter=middle, hub=hub)
    keyed = clause_of(rule, "8.6.3.3", "11.4.4.3") if hub == "propeller" else clause_of(rule, "8.2.4.2", "11.3.2.2")
    checks = [
        Check(
            name=Message(
                "shafting.key_area",
                "Key of the {hub}",
                hub=phrase("propeller") if hub == "propeller" else phrase("coupling"),
            ),
            variable=KEY_AREA,
            actual=breadth * length,
            at_least=least,
            rule=keyed,
        )
    ]
    if hub == "propeller":
        checks += [
            Check(name=name, variable=kind, actual=actual, at_least=low, rule=clause_of(rule, clause, "11.4.4.2"))
            for name, kind, actual, low, clause in (
                (
                    Message("shafting.propeller_taper", "Taper of the propeller shaft, 1 in"),
                    TAPER,
                    taper,
                    10,
                    "8.2.3.3",
                ),
                (Message("shafting.taper_length", "Length of the taper"), HUB_LENGTH, hub_length, diameter, "8.6.3.2"),
                (
                    Message("shafting.keyway_start", "Keyway from the large end"),
                    _KEY_START,
                    start,
                    0.2 * diameter,
                    "8.6.3.3",
                ),
            )
        ]
    elif rule == "inland":
        name = Message("shafting.coupling_taper", "Taper of the coupling, 1 in")
        checks.append(Check(name=name, variable=TAPER, actual=taper, at_least=10, at_most=20, rule=inland("8.2.3.2")))
    return KeyedTaper(
        diameter=diameter,
        small_diameter=small,
        mid_diameter=middle,
        hub_length=hub_length,
        taper=taper,
        key_breadth=breadth,
        key_height=height,
        key_length=length,
        key_start=start,
        shear_stress=2e6 * torque / (middle * breadth * length),
        crushing_stress=key_crushing_stress(torque=torque, mid_diameter=middle, height=height, length=length),
        checks=tuple(checks),
    )
