"""The quantities that the convoy methods share."""

from typing import TypeVar

from handbook.core.errors import InputError, quoted
from handbook.core.messages import phrase
from handbook.core.variables import FRACTION, NOT_NEGATIVE, Interval, Variable

T = TypeVar("T")

PAYLOAD = Variable("W_c", "payload", "载货量", "t", NOT_NEGATIVE, decimals=0)
RAKE = Variable("l_r", "length of the rakes, both ends together", "首尾斜段总长", "m", NOT_NEGATIVE)
ROWS = Variable("n_L", "barges in line", "排数", possible=Interval(1, 20), decimals=0)
COLUMNS = Variable("n_B", "barges abreast", "列数", possible=Interval(1, 20), decimals=0)
LOCK_LENGTH = Variable("L_k", "lock's usable length", "船闸有效长度", "m", decimals=1)
LOCK_WIDTH = Variable("B_k", "lock's usable width", "船闸有效宽度", "m", decimals=1)
SILL_DEPTH = Variable("h_k", "depth over the sill", "门槛水深", "m", decimals=2)
DISC_AREA = Variable("A_0", "disc area of all the propellers", "螺旋桨总盘面积", "m²")
PUSH = Variable("T_E", "effective push", "有效推力", "kN", NOT_NEGATIVE)
ASTERN_THRUST = Variable("T_A", "thrust astern", "倒车拉力", "kN")
MERIT = Variable("η_j", "share of the engine power that reaches the jet", "射流功率系数", possible=FRACTION, decimals=2)
THRUST_DEDUCTION = Variable("t", "thrust deduction", "推力减额分数", possible=Interval(0, 1, open_high=True))
PRESSURE_COEFFICIENT = Variable("C_D", "pressure drag coefficient", "压阻力系数", possible=NOT_NEGATIVE, decimals=2)


def require(value: object, kind: type[T], name: str, maker: str) -> T:
    """The value itself, or an InputError if it is not what `maker` returns."""
    if not isinstance(value, kind):
        raise InputError.about(name, quoted(value), phrase("what {maker} returns", maker=f"convoy.{maker}"))
    return value
