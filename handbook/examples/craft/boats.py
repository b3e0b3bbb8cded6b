"""The illustrative boat of chapter 16, and the controls that its examples share."""

from handbook.core.symbols import SPEED
from handbook.craft import symbols
from handbook.present import Slider

LENGTH, BEAM, DEPTH, DEADRISE, MASS, LCG, VCG = 11.0, 2.8, 1.5, 16.0, 6.5, 3.9, 0.75

KMH = SPEED.in_unit("km/h")
MASS_SLIDER = Slider(symbols.MASS, 5, 8.5, default=MASS, step=0.1)
DEADRISE_SLIDER = Slider(symbols.DEADRISE, 10, 24, default=DEADRISE, step=1)
SPEED_SLIDER = Slider(KMH, 40, 75, default=55, step=1)
