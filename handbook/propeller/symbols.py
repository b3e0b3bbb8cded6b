"""The quantities that the design methods share. Thrust, torque and delivered power are those of one propeller."""

from dataclasses import replace

from handbook.core.symbols import POWER, RPM, SPEED
from handbook.core.variables import ANY, FRACTION, NOT_NEGATIVE, Interval, Variable
from handbook.propeller.series import symbols as series

DIAMETER = replace(series.DIAMETER, possible=Interval(0.01, 30), decimals=3)
MAX_DIAMETER = DIAMETER.called("D_max", "largest diameter that fits", "限制直径")
PITCH = Variable("P", "pitch", "螺距", "m", decimals=3)
SCREWS = Variable("x", "number of propellers", "螺旋桨数", possible=Interval(1, 8), decimals=0)

WAKE = Variable("w", "wake fraction", "伴流分数", possible=Interval(-0.5, 1, open_high=True), decimals=3)
DEDUCTION = WAKE.called("t", "thrust deduction", "推力减额分数")
ROTATIVE = Variable("η_R", "relative rotative efficiency", "相对旋转效率", possible=Interval(0.5, 1.5), decimals=3)
TRANSMISSION = Variable("η_S", "efficiency of shafting and gears", "轴系效率", possible=FRACTION, decimals=3)
RESERVE = Variable("r", "power kept in reserve", "功率储备", possible=Interval(0, 1, open_high=True)).in_unit("%")

THRUST = Variable("T", "thrust of one propeller", "推力", "kN")
TORQUE = Variable("Q", "torque in open water", "转矩", "kN·m")
DELIVERED_POWER = Variable("P_D", "power delivered to one propeller", "敞水收到功率", "kW")
ENGINE_POWER = POWER.called("P_1", "rated power of each engine", "单机额定功率")
USED_POWER = POWER.called("P_S", "power of all the engines", "主机功率")
PULL = Variable("F", "pull on the tow rope", "拖力", "kN", ANY)

PROPELLER_RPM = replace(RPM.called("N", "propeller speed", "螺旋桨转速"), possible=Interval(1, 1e5))
ENGINE_RPM = PROPELLER_RPM.called("N_e", "engine speed", "主机转速")
GEAR_RATIO = Variable("i", "gear ratio", "减速比", decimals=2)
UNDER_WAY = replace(SPEED, possible=Interval(0, 100))
TOWING_SPEED = UNDER_WAY.called("V_T", "towing speed", "拖带航速")
ADVANCE_SPEED = replace(series.ADVANCE_SPEED, possible=UNDER_WAY.possible)

SHAFT_DEPTH = Variable("h_s", "depth of the shaft below the water", "桨轴沉深", "m", NOT_NEGATIVE)
# The upper end catches a pressure in Pa or kgf/m², with which any blade would pass.
PRESSURE = Variable(
    "Δp", "pressure at the shaft minus vapour pressure", "静压与汽化压力之差", "kPa", Interval(0, 5000, open_low=True)
)
LEAST_AREA = Variable("A_min/A_0", "least area ratio", "最小盘面比", decimals=3)
