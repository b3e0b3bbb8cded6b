"""The quantities of the hand methods."""

from handbook.core import symbols
from handbook.core.variables import ANY, NOT_NEGATIVE, Interval, Variable

_ON_A_SHIP = Interval(-1e9, 1e9)

WEIGHT = Variable("w", "weight", "重物重量", "t")
DISTANCE = Variable("s", "distance moved", "移动距离", "m", _ON_A_SHIP)
LCG = Variable("LCG", symbols.LCG.name, symbols.LCG.chinese, "m", _ON_A_SHIP, decimals=3)
KG = symbols.KG.called("KG").rounded(3)
KM = KG.called("KM", "metacentre above the baseline", "横稳心高度")
BM = symbols.BM.rounded(3)
POSITIVE_GM = BM.called("GM", symbols.GM.name, symbols.GM.chinese)
TANGENT = Variable("tan θ", "tangent of the heel", "横倾角正切", "", ANY, decimals=4)
HEELING_MOMENT = Variable("M", "heeling moment to starboard", "横倾力矩", "t·m", _ON_A_SHIP, decimals=2)
FREE_SURFACE_MOMENT = Variable("Σρi", "free-surface moment", "自由液面惯性矩", "t·m", NOT_NEGATIVE)
