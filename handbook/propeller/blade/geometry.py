"""A blade at full size: its outline, thickness, pitch and sections."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from handbook.core.errors import InputError
from handbook.core.messages import listed, phrase
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import Evidence
from handbook.core.variables import Array, Real
from handbook.propeller.blade.forms import RADII, Form, form_of
from handbook.propeller.blade.symbols import (
    BLADE_DIAMETER,
    BORE,
    HUB_LENGTH,
    HUB_RATIO,
    OFFSET,
    RADIUS_RATIO,
    RAKE,
    ROOT_THICKNESS,
    THICKNESS,
    TIP_THICKNESS,
)
from handbook.propeller.series.families import SERIES, series_named
from handbook.propeller.series.performance import warn_outside_series
from handbook.propeller.series.sources import OOSTERVELD_1975
from handbook.propeller.series.symbols import AREA_RATIO, BLADES, PITCH_RATIO

ROOT = 0.25
"""The radius r/R at which the rules take the root of a blade."""


class Section(NamedTuple):
    """An expanded section, in metres: aft of the leading edge, and above the pitch line."""

    from_leading_edge: Array
    face: Array
    back: Array


@dataclass(frozen=True, kw_only=True)
class Blade(Result):
    """A fixed-pitch screw. The arrays, at 0.2R, 0.3R, … 1.0R, are its table of offsets: `to_frame()` gives them.

    The edges are measured from the generator line. `assumed` says what is not the series' own, or was not given.
    """

    series: str
    diameter: float
    blades: int
    area_ratio: float
    pitch_ratio: float
    rake: float
    hub_ratio: float
    hub_length: float
    bore: float
    assumed: tuple[str, ...]
    form: Form = field(repr=False)
    radius_ratio: Array = quantity(RADIUS_RATIO.rounded(1))
    leading_edge: Array = quantity(OFFSET.called("b_L", "to the leading edge", "母线到导边"))
    trailing_edge: Array = quantity(OFFSET.called("b_T", "to the trailing edge", "母线到随边"))
    chord: Array = quantity(OFFSET.called("b", "chord", "弦长"))
    thickness: Array = quantity(THICKNESS)
    pitch: Array = quantity(OFFSET.called("P", "pitch", "螺距").rounded(0))

    @property
    def name(self) -> str:
        """Such as "B4-55"."""
        return series_named(self.series).screw_name(self.blades, self.area_ratio)

    def at(self, column: Array, radius_ratio: float) -> float:
        """One of the blade's arrays between the tabled radii: ``blade.at(blade.chord, 0.25)``."""
        return float(np.interp(RADIUS_RATIO.accept_one(radius_ratio, "radius_ratio"), RADII, column))

    def section(self, radius_ratio: float) -> Section:
        """The ordinates at any radius. The edges come to a point: the foundry rounds them."""
        chord, thickness = self.at(self.chord, radius_ratio), self.at(self.thickness, radius_ratio) / 1000
        shares = np.maximum(1 - np.abs(RADII - radius_ratio) / 0.1, 0)
        face, depth = shares @ self.form.face, shares @ self.form.depth
        return Section(chord * shares @ self.form.from_leading_edge, thickness * face, thickness * (face + depth))


def straight_thickness(root: float, tip: float) -> Array:
    """A straight line through the thicknesses at 0.25R and at the tip."""
    return tip + (root - tip) * (1 - RADII) / (1 - ROOT)


def on_helix(along: Real, above: Real, *, radius: Real, pitch: Real, rake: float) -> tuple[Real, Real]:
    """Where a point of an expanded section lies on the screw: its angle in the sense of rotation, and how far forward.

    `along` is towards the leading edge from the generator line, and `above` is from the pitch line towards the back.
    """
    slope = np.arctan2(pitch, 2 * math.pi * radius)
    forward = along * np.sin(slope) + above * np.cos(slope) - radius * math.tan(math.radians(rake))
    return (along * np.cos(slope) - above * np.sin(slope)) / radius, forward


@method(
    "The blade of a series",
    "桨叶型值",
    source=OOSTERVELD_1975.at("for the B series; see the text for the others"),
    evidence=Evidence.CHECKED,
    single=True,
    series=SERIES,
    diameter=BLADE_DIAMETER,
    blades=BLADES,
    area_ratio=AREA_RATIO,
    pitch_ratio=PITCH_RATIO,
    rake=RAKE,
    hub_ratio=HUB_RATIO,
    hub_length=HUB_LENGTH,
    bore=BORE,
    root_thickness=ROOT_THICKNESS,
    tip_thickness=TIP_THICKNESS,
)
def blade_geometry(
    series: str,
    *,
    diameter: float,
    blades: int,
    area_ratio: float,
    pitch_ratio: float,
    rake: float | None = None,
    hub_ratio: float | None = None,
    hub_length: float | None = None,
    bore: float | None = None,
    root_thickness: float | None = None,
    tip_thickness: float | None = None,
) -> Blade:
    """The series' tables scaled to one screw. Given a thickness at the root or the tip, it runs straight between them.

    Left out, the hub is a tenth longer than its diameter or than the blade's root, and is bored to half its diameter.
    """
    warn_outside_series(series_named(series), blades, area_ratio, pitch_ratio)
    form = form_of(series, int(blades))
    chord = form.chord * diameter * area_ratio / blades
    pitch = form.pitch * pitch_ratio * diameter
    thickness = 1000 * diameter * form.thickness
    if root_thickness or tip_thickness:
        root, tip = root_thickness or float(np.interp(ROOT, RADII, thickness)), tip_thickness or thickness[-1]
        if tip > root:
            raise InputError.about(
                phrase("The thickness at the tip"), f"{tip:g} mm", phrase("at most the {root:g} mm at 0.25R", root=root)
            )
        thickness = straight_thickness(root, tip)

    # Only these of the series' rakes and hubs could be read.
    defaulted = {
        phrase("a rake of {rake:g}°", rake=form.rake): rake is None and series not in ("B", "Ka"),
        phrase("a hub ratio of {hub_ratio:g}", hub_ratio=form.hub_ratio): hub_ratio is None
        and series not in ("B", "MAU", "AU"),
        phrase("the hub's length"): hub_length is None,
        phrase("the hub's bore"): bore is None,
    }
    guesses = [what for what, guessed in defaulted.items() if guessed]
    hub_ratio = hub_ratio or form.hub_ratio
    hub = hub_ratio * diameter
    if bore and bore >= 1000 * hub:
        raise InputError.about(
            "bore", f"{bore:g} mm", phrase("less than the hub's diameter, {hub:.0f} mm", hub=1000 * hub)
        )
    root_length = chord[0] * math.sin(math.atan2(pitch[0], math.pi * RADII[0] * diameter))
    return Blade(
        series=series,
        diameter=diameter,
        blades=int(blades),
        area_ratio=area_ratio,
        pitch_ratio=pitch_ratio,
        rake=form.rake if rake is None else rake,
        hub_ratio=hub_ratio,
        hub_length=hub_length or 1.1 * max(hub, float(root_length)),
        bore=bore or 500 * hub,
        assumed=(*form.assumed, *([phrase("Assumed: {guesses}.", guesses=listed(guesses))] if guesses else [])),
        form=form,
        radius_ratio=RADII.copy(),
        leading_edge=form.leading_edge * chord,
        trailing_edge=(1 - form.leading_edge) * chord,
        chord=chord,
        thickness=thickness,
        pitch=pitch,
    )


def require_blade(blade: object) -> None:
    if not isinstance(blade, Blade):
        raise InputError.about("blade", f"a {type(blade).__name__}", phrase("a Blade, as blade_geometry gives"))
