"""The quantities that the small-craft methods share."""

from handbook.core.symbols import BEAM, DISPLACEMENT, FROUDE_NUMBER
from handbook.core.variables import ANY, FRACTION, NOT_NEGATIVE, Interval, Variable

_ACUTE = Interval(0, 90, open_high=True)

MASS = DISPLACEMENT
CHINE_BEAM = BEAM.called("b", "chine beam", "折角线宽")
DEADRISE = Variable("β", "deadrise", "底部斜升角", "°", _ACUTE, decimals=1)
TRIM = Variable("τ", "running trim", "航行纵倾角", "°", Interval(0, 90, open_low=True, open_high=True), decimals=2)
LCG = Variable("LCG", "centre of gravity from the transom", "重心距尾板距离", "m", decimals=2)
VCG = Variable("KG", "centre of gravity above the keel", "重心高度", "m", NOT_NEGATIVE)
THRUST_ANGLE = Variable("ε", "shaft angle to the keel", "推力线倾角", "°", Interval(-30, 30))
THRUST_OFFSET = Variable("f", "thrust line below G", "推力线距重心距离", "m", ANY)

VOLUME_FROUDE_NUMBER = FROUDE_NUMBER.called("Fn_V", "volume Froude number", "体积傅汝德数").rounded(2)
SPEED_COEFFICIENT = Variable("C_v", "beam Froude number", "宽度傅汝德数", decimals=2)
SLENDERNESS = Variable("M", "slenderness", "修长系数", decimals=2)
WETTED_RATIO = Variable("λ", "mean wetted length over beam", "平均浸湿长宽比", decimals=2)
FLAT_LIFT = Variable("C_L0", "lift coefficient of a flat plate", "平板升力系数")
LIFT = Variable("C_Lβ", "lift coefficient", "升力系数")
PRESSURE_CENTRE = LCG.called("l_p", "centre of pressure from the transom", "压力中心距尾板距离")
BOTTOM_SPEED = Variable("V_m", "mean speed along the bottom", "底部平均流速", "m/s")
RESISTANCE_RATIO = Variable("R/W", "resistance over weight", "阻升比", decimals=3)

FLAP_CHORD = Variable("c", "flap chord", "尾压浪板弦长", "m", NOT_NEGATIVE)
FLAP_SPAN = Variable("σ", "flap span over beam", "尾压浪板展长比", possible=FRACTION)
FLAP_ANGLE = Variable("δ", "flap angle", "尾压浪板下偏角", "°", _ACUTE)
FLAP_LIFT = Variable("F", "lift of the flaps", "尾压浪板升力", "kN", NOT_NEGATIVE)
FLAP_DRAG = FLAP_LIFT.called("R_δ", "drag of the flaps", "尾压浪板阻力")

WAVE_HEIGHT = Variable("H", "significant wave height", "有义波高", "m")
