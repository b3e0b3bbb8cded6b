"""The quantities that the whole book shares, with Zhu's symbols (his §1.1 and §1.2) but for the centres."""

from handbook.core.measures import Slip
from handbook.core.variables import ANY, FRACTION, NOT_NEGATIVE, Variable

_ALONG, _ACROSS = Slip("mm", most=2000), Slip("mm", most=300)

LENGTH = Variable("L", "length", "船长", "m", slip=_ALONG)
LENGTH_OVERALL = Variable("L_OA", "length overall", "总长", "m", slip=_ALONG)
LENGTH_WATERLINE = Variable("L_WL", "waterline length", "水线长", "m", slip=_ALONG)
LENGTH_PERPENDICULARS = Variable("L_BP", "length between perpendiculars", "两柱间长", "m", slip=_ALONG)
BEAM = Variable("B", "beam", "型宽", "m", slip=_ACROSS)
DEPTH = Variable("D", "depth", "型深", "m", slip=_ACROSS)
DRAFT = Variable("d", "draft", "吃水", "m", slip=_ACROSS)
DRAFT_FORWARD = Variable("d_F", "draft forward", "首吃水", "m", slip=_ACROSS)
DRAFT_AFT = Variable("d_A", "draft aft", "尾吃水", "m", slip=_ACROSS)
FREEBOARD = Variable("F", "freeboard", "干舷", "m", ANY)

VOLUME = Variable("∇", "displaced volume", "排水体积", "m³")
DISPLACEMENT = Variable("Δ", "displacement", "排水量", "t", slip=Slip("kg", most=1e6))
DEADWEIGHT = Variable("DW", "deadweight", "载重量", "t", slip=Slip("kg", most=1e6))
LIGHTSHIP = Variable("LW", "lightship weight", "空船重量", "t")
STEEL_WEIGHT = Variable("W_H", "steel weight", "船体钢料重量", "t")
OUTFIT_WEIGHT = Variable("W_E", "outfit weight", "舾装重量", "t")
MACHINERY_WEIGHT = Variable("W_M", "machinery weight", "机电设备重量", "t")

BLOCK_COEFFICIENT = Variable("C_B", "block coefficient", "方形系数", possible=FRACTION, decimals=3)
MIDSHIP_COEFFICIENT = BLOCK_COEFFICIENT.called("C_M", "midship coefficient", "中剖面系数")
PRISMATIC_COEFFICIENT = BLOCK_COEFFICIENT.called("C_P", "prismatic coefficient", "棱形系数")
WATERPLANE_COEFFICIENT = BLOCK_COEFFICIENT.called("C_W", "waterplane coefficient", "水线面系数")

LCB = Variable("LCB", "centre of buoyancy forward of midships", "浮心纵向位置", "m", ANY)
KB = Variable("KB", "centre of buoyancy above the baseline", "浮心高度", "m")
LCG = Variable("LCG", "centre of gravity forward of midships", "重心纵向位置", "m", ANY)
KG = Variable("KG", "centre of gravity above the baseline", "重心高度", "m", slip=_ACROSS)
BM = Variable("BM", "metacentric radius", "横稳心半径", "m")
GM = Variable("GM", "metacentric height", "初稳性高度", "m", ANY)

SPEED = Variable("V", "speed", "航速", "m/s")
FROUDE_NUMBER = Variable("Fn", "Froude number", "傅汝德数", possible=NOT_NEGATIVE, decimals=3)
REYNOLDS_NUMBER = Variable("Re", "Reynolds number", "雷诺数", possible=NOT_NEGATIVE)
POWER = Variable("P_B", "installed power", "装机功率", "kW", slip=Slip("W", most=3e5))
RPM = Variable("N", "speed of rotation", "转速", "r/min")

GRAVITY_ACCELERATION = Variable("g", "acceleration of gravity", "重力加速度", "m/s²")
DENSITY = Variable("ρ", "density", "密度", "t/m³")
VISCOSITY = Variable("ν", "kinematic viscosity", "运动粘性系数", "m²/s")
WATER_DEPTH = Variable("h", "water depth", "水深", "m")
