"""The quantities and choices that the rudder methods share."""

import numpy as np

from handbook.core.errors import InputError, quoted
from handbook.core.messages import phrase
from handbook.core.variables import ANY, NOT_NEGATIVE, Choice, Interval, Variable

AREA = Variable("A", "rudder area", "舵面积", "m²")
SPAN = Variable("h_R", "span", "舵高", "m")
CHORD = Variable("b", "chord", "舵宽", "m")
ASPECT_RATIO = Variable("λ", "aspect ratio", "展弦比", decimals=2)
BALANCE = Variable("e", "balance ratio", "平衡系数", possible=Interval(0, 0.5), decimals=2)
THICKNESS_RATIO = Variable("t_b", "thickness ratio", "厚度比", possible=Interval(0, 0.4, open_low=True), decimals=2)
AREA_RATIO = Variable("μ", "rudder area over length × draft", "舵面积系数", decimals=2).in_unit("%")
RUDDERS = Variable("n", "number of rudders", "舵数", possible=Interval(1, 12), decimals=0)
FLAP_SHARE = Variable(
    "E", "flap's share of the chord", "襟翼弦长比", possible=Interval(0, 1, open_low=True), decimals=2
)
FLAP_GEARING = Variable("q", "flap angle over rudder angle", "转角比", decimals=2)

ANGLE = Variable("α", "rudder angle", "舵角", "°", Interval(0, 90), decimals=1)
LIFT = Variable("C_L", "lift coefficient", "升力系数", possible=NOT_NEGATIVE, decimals=3)
NORMAL = LIFT.called("C_N", "normal force coefficient", "法向力系数")
CENTRE = Variable("C_p", "centre of pressure from the leading edge, in chords", "压力中心系数", decimals=3)
FORCE = Variable("F", "normal force", "舵法向力", "kN", NOT_NEGATIVE)
SIDE_FORCE = FORCE.called("Y", "side force", "舵横向力")
TORQUE = Variable("Q", "torque on the stock", "舵杆扭矩", "kN·m", NOT_NEGATIVE)
SIGNED_TORQUE = Variable("Q", "torque that centres the rudder", "舵杆扭矩", "kN·m", ANY)
THRUST = Variable("T", "thrust of one propeller", "单桨推力", "kN", NOT_NEGATIVE)
WAKE = Variable("w", "wake fraction", "伴流分数", possible=Interval(-0.2, 0.8), decimals=2)

STOCK = Variable("D", "stock at the lower bearing", "下舵承处舵杆直径", "mm", decimals=1)
TILLER = STOCK.called("D_1", "stock at the tiller", "舵柄处舵杆直径")
PINTLE = STOCK.called("d_p", "pintle diameter", "舵销直径")
PLATING = STOCK.called("t", "plating", "舵叶板厚度")
BEARING_LENGTH = STOCK.called("l", "length of the lower bearing", "下舵承高度")
REACTION = FORCE.called("P", "load on the lower bearing", "下舵承反力")
PRESSURE = Variable("p", "allowed bearing pressure", "许用压应力", "MPa")
TENSILE_STRENGTH = Variable("R_m", "tensile strength", "抗拉强度", "MPa", Interval(100, 2000), decimals=0)
YIELD_STRESS = TENSILE_STRENGTH.called("R_eH", "yield stress", "屈服强度")
PANEL = Variable("a", "short side of a panel", "板格短边", "m")
NECK = Variable("l_n", "from the blade's top to the lower bearing's middle", "舵顶至下舵承距离", "m", NOT_NEGATIVE)
BEARING_SPACING = Variable("f", "distance between the bearings", "上下舵承间距", "m")
HELM_TIME = Variable("t_h", "time from 35° to 30° the other side", "转舵时间", "s", decimals=0)

PROFILE_FACTORS = Choice(
    "profile",
    "舵剖面",
    {
        "NACA": ("流线型舵", 1.10, 0.80),
        "flat side": ("平侧舵", 1.10, 0.90),
        "hollow": ("凹面舵", 1.35, 0.90),
        "fish tail": ("鱼尾舵", 1.40, 0.80),
        "flap": ("襟翼舵", 1.70, 1.30),
        "single plate": ("单板舵", 1.00, 1.00),
    },
    symbols=("K_2", "K_2a"),
)
"""Those of IACS UR S10, ahead and astern."""
PROFILE = Choice("profile", "舵剖面", {name: entry[:1] for name, entry in PROFILE_FACTORS.options.items()})
SUPPORT = Choice("support", "支承型式", {"spade": ("悬挂舵",), "heel pintle": ("双支点舵",)})
POSITION = Choice(
    "position",
    "舵的位置",
    {"in the race": ("尾流中",), "outside the race": ("尾流外",), "behind a nozzle": ("导流管后",)},
)


def by_position(symbol: str, *factors: float) -> Choice:
    """The positions, in order, with a rule's factor for each."""
    options = {name: (*words, factor) for (name, words), factor in zip(POSITION.options.items(), factors, strict=True)}
    return Choice(POSITION.name, POSITION.chinese, options, (symbol,))


def whole(value: float, argument: str) -> int:
    if not float(value).is_integer():
        raise InputError.about(argument, f"{value:g}", phrase("a whole number"))
    return int(value)


def flag(value: object, argument: str) -> bool:
    """Refuses "no" and the like, which Python would take as true."""
    if not isinstance(value, bool | np.bool_):
        raise InputError.about(argument, quoted(value), phrase("True or False"))
    return bool(value)
