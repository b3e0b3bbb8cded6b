"""The series of model screws: what each covers, and its curves for any screw."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from handbook.core.errors import InputError
from handbook.core.messages import Message, phrase
from handbook.core.sources import Source
from handbook.core.variables import Array, Choice, Real
from handbook.propeller.series import au_tables, gawn_tables, ka_tables, mau_tables, sources, wageningen_tables
from handbook.propeller.series.polynomials import Curves, Regression, added, powers_of

MODEL_REYNOLDS = 2e6
"""The Reynolds number to which the B series' polynomials belong."""

_B = Regression(wageningen_tables.KT), Regression(wageningen_tables.KQ)
_B_CORRECTIONS = Regression(wageningen_tables.KT_CORRECTION), Regression(wageningen_tables.KQ_CORRECTION)
_AU = {
    4: (Regression(au_tables.AU4_KT), Regression(au_tables.AU4_TEN_KQ, 0.1)),
    5: (Regression(au_tables.AU5_KT), Regression(au_tables.AU5_TEN_KQ, 0.1)),
}
_KA = {
    4: tuple(map(Regression, (ka_tables.KA4_70_KT, ka_tables.KA4_70_KQ, ka_tables.KA4_70_KTN))),
    5: tuple(map(Regression, (ka_tables.KA5_75_KT, ka_tables.KA5_75_KQ, ka_tables.KA5_75_KTN))),
}
_GAWN = Regression(gawn_tables.GAWN_KT), Regression(gawn_tables.GAWN_KQ)
_BURRILL = Regression(gawn_tables.BURRILL_KT), Regression(gawn_tables.BURRILL_KQ)


def _wageningen(blades: int, area_ratio: Real, pitch_ratio: Real) -> Curves:
    thrust, torque = (each(pitch_ratio, area_ratio, blades) for each in _B)
    return Curves(thrust, torque, pitch_ratio)


def _at_reynolds(model: Curves, blades: int, area_ratio: Real, reynolds: Real) -> Curves:
    scale = np.log10(np.maximum(reynolds, MODEL_REYNOLDS)) - 0.301
    applies = np.asarray(reynolds > MODEL_REYNOLDS)[..., None]
    thrust, torque = (applies * each(model.pitch_ratio, area_ratio, blades, scale) for each in _B_CORRECTIONS)
    return Curves(added(model.thrust, thrust), added(model.torque, torque), model.pitch_ratio)


def _between_models(blades: int) -> tuple[Array, Array]:
    """The area ratios of the MAU models, and their tables as [model, KT or KQ, power of J, power of P/D]."""
    areas = [area for number, area in mau_tables.KT if number == blades]
    return np.array(areas), np.array([(mau_tables.KT[blades, area], mau_tables.KQ[blades, area]) for area in areas])


_MAU = {blades: _between_models(blades) for blades in (3, 4, 5, 6)}


def _mau(blades: int, area_ratio: Real, pitch_ratio: Real) -> Curves:
    areas, tables = _MAU[blades]
    lower = np.searchsorted(areas[1:-1], area_ratio)
    share = np.asarray((area_ratio - areas[lower]) / (areas[lower + 1] - areas[lower]))[..., None, None, None]
    table = (1 - share) * tables[lower] + share * tables[lower + 1]
    both = np.einsum("...qjp,...p->...qj", table, powers_of(pitch_ratio, 3))
    return Curves(both[..., 0, :], both[..., 1, :], pitch_ratio)


def _au(blades: int, area_ratio: Real, pitch_ratio: Real) -> Curves:
    thrust, torque = (each(pitch_ratio, area_ratio) for each in _AU[blades])
    return Curves(thrust, torque, pitch_ratio)


def _ka(blades: int, area_ratio: Real, pitch_ratio: Real) -> Curves:
    thrust, torque, nozzle = (each(pitch_ratio + np.zeros_like(area_ratio)) for each in _KA[blades])
    return Curves(thrust, torque, pitch_ratio, nozzle)


def _gawn(blades: int, area_ratio: Real, pitch_ratio: Real) -> Curves:
    thrust, torque = (each(pitch_ratio, area_ratio, blades) for each in _GAWN)
    return Curves(thrust, torque, pitch_ratio)


def _gawn_burrill(blades: int, area_ratio: Real, pitch_ratio: Real) -> Curves:
    # The regression takes the developed area ratio: AE/A0 = 0.34 AD/A0 (2.75 + AD/A0 / Z).
    developed = blades / 2 * (np.sqrt(2.75**2 + 4 * area_ratio / (0.34 * blades)) - 2.75)
    thrust, torque = (each(pitch_ratio, developed) for each in _BURRILL)
    return Curves(thrust, torque, pitch_ratio, least_advance=np.maximum(0.3, area_ratio / 2))


class Ranges(NamedTuple):
    """The least and the greatest ratios that a series covers with one number of blades."""

    area_ratio: tuple[float, float]
    pitch_ratio: tuple[float, float]


@dataclass(frozen=True, eq=False)
class Series:
    """A family of model screws that were tested in open water. `covers` has an entry for each number of blades."""

    name: str
    title: str
    chinese: str
    source: Source
    covers: Mapping[int, Ranges]
    model: Callable[[int, Real, Real], Curves]
    ducted: bool = False
    corrected_blades: tuple[int, ...] = ()
    """The numbers of blades for which the series has a Reynolds correction that can be trusted."""

    @property
    def blades(self) -> tuple[int, ...]:
        return tuple(self.covers)

    def screw_name(self, blades: float, area_ratio: float) -> str:
        """Such as "B4-55"."""
        return f"{self.name}{' ' * self.name.startswith('Gawn')}{blades:g}-{round(100 * area_ratio, 1):g}"

    def ranges(self, blades: float) -> Ranges:
        """The ratios covered, or an InputError if no model had so many blades."""
        if blades not in self.covers:
            *others, last = self.covers
            choices = (
                phrase("{others} or {last}", others=", ".join(map(str, others)), last=last) if others else str(last)
            )
            raise InputError.about(
                "blades", f"{blades:g}", phrase("{choices} in the {series}", choices=choices, series=self.title)
            )
        return self.covers[int(blades)]

    def curves(self, *, blades: float, area_ratio: Real, pitch_ratio: Real, reynolds: Real = None) -> Curves:
        """The polynomials in J, for solvers and figures. The ratios may be arrays, and their ranges are not checked."""
        self.ranges(blades)
        curves = self.model(int(blades), area_ratio, pitch_ratio)
        if reynolds is None:
            return curves
        if not self.corrected_blades:
            raise InputError(
                Message(
                    "propeller.no_reynolds_correction",
                    "reynolds is given, but the {series} has no Reynolds correction. Leave it out.",
                    series=self.title,
                )
            )
        return _at_reynolds(curves, int(blades), area_ratio, reynolds)


_ALL = (
    Series(
        "B",
        "Wageningen B series",
        "B 型",
        sources.OOSTERVELD_1975,
        dict.fromkeys(range(2, 8), Ranges((0.30, 1.05), (0.5, 1.4))),
        _wageningen,
        # Corrected, a narrow two-bladed screw beats the ideal actuator disc.
        corrected_blades=(3, 4, 5, 6, 7),
    ),
    Series(
        "MAU",
        "MAU series",
        "MAU 型",
        sources.SUH_LEE,
        {
            3: Ranges((0.35, 0.50), (0.4, 1.2)),
            4: Ranges((0.40, 0.70), (0.5, 1.6)),
            5: Ranges((0.50, 0.80), (0.4, 1.6)),
            6: Ranges((0.55, 0.85), (0.5, 1.5)),
        },
        _mau,
    ),
    Series(
        "AU",
        "AU series",
        "AU 型",
        sources.COURSE_PROGRAM,
        # The copy gives no range of pitch. Beyond 1.2 the four-bladed fit parts from Suh and Lee's.
        {4: Ranges((0.40, 0.70), (0.5, 1.2)), 5: Ranges((0.50, 0.80), (0.5, 1.2))},
        _au,
    ),
    Series(
        "Ka",
        "Ka series in nozzle 19A",
        "Ka 型导管桨",
        sources.OOSTERVELD_1970,
        {4: Ranges((0.70, 0.70), (0.6, 1.4)), 5: Ranges((0.75, 0.75), (0.6, 1.4))},
        _ka,
        ducted=True,
    ),
    Series("Gawn", "Gawn series", "高恩型", sources.GAWN_FIT, {3: Ranges((0.5, 1.1), (0.8, 1.4))}, _gawn),
    Series(
        "Gawn-Burrill",
        "Gawn–Burrill series",
        "高恩–伯利尔型",
        sources.RADOJCIC,
        {3: Ranges((0.5, 1.16), (0.8, 1.8))},
        _gawn_burrill,
    ),
)
SERIES = Choice("propeller series", "螺旋桨系列", {each.name: (each.chinese,) for each in _ALL})
PROPELLER_SERIES = {each.name: each for each in _ALL}


def series_named(name: str) -> Series:
    """A series by its name: "B", "MAU", "AU", "Ka", "Gawn" or "Gawn-Burrill"."""
    return PROPELLER_SERIES[SERIES.accept(name, "series")]
