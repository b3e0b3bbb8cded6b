"""The quantities that the resistance methods share."""

from handbook import units
from handbook.core.symbols import LENGTH, PRISMATIC_COEFFICIENT
from handbook.core.variables import ANY, NOT_NEGATIVE, Interval, Variable

FRESH_WATER = units.water()
"""At 15 °C: the water of every method that is given no other."""

RESISTANCE = Variable("R_T", "total resistance", "总阻力", "kN")
FRICTION = Variable("R_F", "frictional resistance", "摩擦阻力", "kN", NOT_NEGATIVE)
VISCOUS_PRESSURE = FRICTION.called("R_PV", "viscous pressure resistance", "粘压阻力")
WAVE = FRICTION.called("R_W", "wave resistance", "兴波阻力")
RESIDUARY = FRICTION.called("R_R", "residuary resistance", "剩余阻力")
APPENDAGES = FRICTION.called("R_APP", "appendage resistance", "附体阻力")
ALLOWANCE = FRICTION.called("R_A", "roughness and correlation allowance", "粗糙度及换算补贴")
AIR = FRICTION.called("R_AA", "air resistance", "空气阻力")
EFFECTIVE_POWER = Variable("P_E", "effective power", "有效功率", "kW")

FRICTION_COEFFICIENT = Variable("C_F", "friction coefficient", "摩擦阻力系数")
TOTAL_COEFFICIENT = Variable("C_T", "total resistance coefficient", "总阻力系数")
RESIDUARY_COEFFICIENT = Variable("C_R", "residuary resistance coefficient", "剩余阻力系数", possible=NOT_NEGATIVE)
ALLOWANCE_COEFFICIENT = Variable("C_A", "correlation allowance", "换算补贴系数", possible=ANY)
FORM_FACTOR = Variable("1+k", "form factor", "形状因子", decimals=3)

WATERLINE = LENGTH.called("L", "waterline length", "水线长")
WATERLINE_PRISMATIC = PRISMATIC_COEFFICIENT.called("C_PWL", "prismatic coefficient on the waterline", "水线长棱形系数")
WETTED_SURFACE = Variable("S", "wetted surface", "湿表面积", "m²")
LCB_PERCENT = Variable("lcb", "centre of buoyancy forward of mid-length", "浮心纵向位置", "%", Interval(-25, 25))
RUN_LENGTH = LENGTH.called("L_R", "length of run", "去流段长度")
ENTRANCE_ANGLE = Variable("i_E", "half angle of entrance", "半进流角", "°", Interval(0, 90, open_low=True))
TRANSOM_AREA = Variable("A_T", "immersed transom area", "方尾浸水面积", "m²", NOT_NEGATIVE)
BULB_AREA = TRANSOM_AREA.called("A_BT", "bulb's section at the stem", "球鼻首横剖面面积")
BULB_HEIGHT = Variable("h_B", "bulb's centre above the keel", "球鼻首中心高度", "m", NOT_NEGATIVE)
APPENDAGE_AREA = TRANSOM_AREA.called("S_APP", "wetted surface of the appendages", "附体湿表面积")
APPENDAGE_FACTOR = Variable("k_2", "appendages' form factor 1 + k₂", "附体形状因子", possible=Interval(1))
STERN_SHAPE = Variable("C_stern", "stern shape, −10 for V and 10 for U", "尾型系数", possible=Interval(-25, 10))

LENGTH_BEAM_RATIO = Variable("L/B", "length over beam", "长宽比", decimals=2)
BEAM_DRAFT_RATIO = Variable("B/d", "beam over draft", "宽度吃水比", decimals=2)
