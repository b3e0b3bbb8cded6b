"""The quantities of a floating position."""

from dataclasses import replace

from handbook.core import symbols
from handbook.core.variables import ANY, Interval, Variable

LCG = Variable("LCG", "centre of gravity from the origin", "重心纵向坐标", "m", Interval(-1e9, 1e9), decimals=3)
TCG = LCG.called("TCG", "centre of gravity to starboard", "重心横向位置")
KG = replace(symbols.KG.called("KG"), possible=LCG.possible, decimals=3)
TCB = LCG.called("y_B", "centre of buoyancy to starboard", "浮心横向位置")
GZ = Variable("GZ", "righting lever", "复原力臂", "m", ANY, decimals=3)
KN = GZ.called("KN", "lever of form", "形状稳性力臂")
DYNAMIC_LEVER = GZ.called("l_d", "dynamic lever", "动稳性力臂")
GM = symbols.GM.rounded(3)
FREE_SURFACE_LOSS = GM.called("δGM", "loss of GM to free surfaces", "自由液面修正值")
KEEL_DEPTH = GZ.called("d_θ", "depth of the keel point amidships", "基点浸深")

LOAD = {"displacement": symbols.DISPLACEMENT, "lcg": LCG, "kg": KG, "tcg": TCG, "density": symbols.DENSITY}
