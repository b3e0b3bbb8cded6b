"""GM from the slope of heel against moment."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from numbers import Integral

import numpy as np
from numpy.typing import NDArray

from handbook.core.errors import InputError, quoted
from handbook.core.formula import formula
from handbook.core.messages import Message, listed, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DISPLACEMENT
from handbook.core.variables import NOT_NEGATIVE, POSITIVE, Array, Real
from handbook.stability.exact.symbols import FREE_SURFACE_LOSS
from handbook.stability.inclining.readings import DEFLECTION, PENDULUM, IncliningReadings
from handbook.stability.sources import INCLINING_CODE
from handbook.stability.symbols import DISTANCE, FREE_SURFACE_MOMENT, KG, KM, POSITIVE_GM, WEIGHT

DOUBT = 0.03
"""This book's own threshold: of the greatest deflection for one reading, and of GM between two pendulums."""

MEASURED_GM = POSITIVE_GM.called("GM", "GM as measured", "试验状态初稳性高度")
GM_ERROR = replace(POSITIVE_GM, possible=NOT_NEGATIVE).called("σ", "standard error of GM", "初稳性高度的标准误差")
INCLINED_KG = KG.called("KG", "KG as inclined", "试验状态重心高度")


@formula(
    "GM from one movement of a weight",
    "一次移重求初稳性高度",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    returns=MEASURED_GM,
    weight=WEIGHT,
    distance=replace(DISTANCE, possible=POSITIVE),
    pendulum_length=PENDULUM,
    displacement=DISPLACEMENT,
    deflection=replace(DEFLECTION.in_unit("m"), possible=POSITIVE),
)
def inclining_gm(*, weight: Real, distance: Real, pendulum_length: Real, displacement: Real, deflection: Real) -> Real:
    """The displacement includes the weight. The result is already reduced by any free surfaces."""
    return weight * distance * pendulum_length / (displacement * deflection)


@dataclass(frozen=True, kw_only=True)
class IncliningTest(Result):
    """`gm` is what the pendulums saw, net of free surfaces, and `gm_error` covers only the scatter of the readings.

    The line is tan θ = `intercept` + `slope` × moment. `departures` are in m on the battens, as [reading, pendulum].
    A `doubtful` reading is in the fit unless it is also `excluded`; `gm_without_doubtful` shows what it is worth.
    """

    gm: float = quantity(MEASURED_GM)
    gm_error: float = quantity(GM_ERROR)
    free_surface_loss: float = quantity(FREE_SURFACE_LOSS)
    kg: float = quantity(INCLINED_KG)
    slope: float
    intercept: float
    gm_by_pendulum: tuple[float, ...]
    doubtful: tuple[int, ...]
    excluded: tuple[int, ...]
    gm_without_doubtful: float | None
    departures: Array = field(repr=False, compare=False)
    readings: IncliningReadings = field(repr=False)


def _slope(moments: Array, tangents: Array) -> Real:
    """Least squares, with the moment taken as exact."""
    centred = moments - moments.mean()
    return centred @ tangents / (centred @ centred)


def _can_fit(moments: Array) -> bool:
    return len(moments) >= 3 and bool(np.ptp(moments) > 1e-9)


def _departures(moments: Array, deflections: Array, used: NDArray[np.bool_]) -> Array:
    """From each pendulum's line of median slope, which one bad reading cannot pull towards itself."""
    x, y = moments[used], deflections[used]
    # Two readings at much the same moment say nothing of the slope.
    first, second = np.nonzero(x[:, None] - x > 0.1 * np.ptp(x))
    slopes = np.median((y[first] - y[second]) / (x[first] - x[second])[:, None], axis=0)
    offsets = deflections - np.outer(moments, slopes)
    return offsets - np.median(offsets[used], axis=0)


def _used(exclude: Sequence[int], count: int) -> NDArray[np.bool_]:
    listed = list(exclude) if isinstance(exclude, Iterable) else [exclude]
    if not all(isinstance(each, Integral) and not isinstance(each, bool) and 0 <= int(each) < count for each in listed):
        raise InputError.about(
            "exclude", quoted(exclude), phrase("a list of readings, numbered from 0 to {last}", last=count - 1)
        )
    return ~np.isin(np.arange(count), listed)


def _shortcomings(moments: Array, tangents: Array, gms: Array) -> Iterator[str]:
    if len(moments) < 8:
        yield Message(
            "stability.few_readings",
            "Only {count} readings are used. {source} asks for eight movements of weight.",
            count=len(moments),
            source=str(INCLINING_CODE.at("8.4.1")),
        )
    if len(gms) < 2:
        yield Message(
            "stability.one_pendulum",
            "One pendulum has nothing to check it. {source} asks for at least two.",
            source=INCLINING_CODE.short,
        )
    elif np.ptp(gms) > DOUBT * gms.mean():
        heights = listed(map(POSITIVE_GM.text, gms))
        yield Message(
            "stability.pendulums_disagree",
            "The pendulums disagree: they give a GM of {heights}. Check their lengths, and that they swing freely.",
            heights=heights,
        )
    port, starboard = (math.degrees(math.atan(max(each, 0.0))) for each in (-tangents.min(), tangents.max()))
    if not (1 <= round(port, 1) <= 4 and 1 <= round(starboard, 1) <= 4):
        yield Message(
            "stability.unusual_test_heel",
            "The ship was heeled {port:.1f}° to port and {starboard:.1f}° to starboard. 1° to 4° each way is usual.",
            port=abs(port),
            starboard=starboard,
        )


@method(
    "Inclining test",
    "倾斜试验",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    displacement=DISPLACEMENT,
    km=KM,
    free_surface_moment=FREE_SURFACE_MOMENT,
)
def inclining_test(
    readings: IncliningReadings,
    *,
    displacement: float,
    km: float,
    free_surface_moment: float = 0.0,
    exclude: Sequence[int] = (),
) -> IncliningTest:
    """GM and KG of the ship as it was inclined. No reading is left out unless its number is in `exclude`."""
    if not isinstance(readings, IncliningReadings):
        raise InputError.about(
            "readings", quoted(readings), phrase("an IncliningReadings, such as read_inclining gives")
        )
    used = _used(exclude, len(readings.moments))
    moments, tangents, mean = readings.moments[used], readings.tangents[used], readings.tangents.mean(axis=1)
    if not _can_fit(moments):
        raise InputError(
            Message("stability.no_line", "The line needs at least three readings, which must not all be at one moment.")
        )
    slopes = _slope(moments, tangents)
    if slopes.min() * np.ptp(moments) < 1e-9:
        raise InputError(
            Message(
                "stability.pendulum_reversed",
                "Pendulum {pendulum} does not follow the weights. Shifts and deflections must both be positive "
                "to starboard.",
                pendulum=np.argmin(slopes) + 1,
            )
        )
    slope = float(slopes.mean())
    intercept = float(tangents.mean() - slope * moments.mean())
    # Wind or a taut rope moves all the pendulums alike, so each reading counts once.
    scatter = np.sum((mean[used] - intercept - slope * moments) ** 2) / (len(moments) - 2)
    gm, loss = 1 / (displacement * slope), free_surface_moment / displacement
    if gm + loss >= km:
        raise InputError(
            Message(
                "stability.g_below_keel",
                "The readings give a GM of {gm} without free surfaces, and KM is {km}, which puts G below the "
                "keel. Check the displacement and the units of the readings.",
                gm=amount(gm + loss, "m"),
                km=amount(km, "m"),
            )
        )

    departures = _departures(readings.moments, readings.deflections, used)
    greatest = slopes * np.ptp(moments) / 2 * readings.pendulum_lengths
    doubtful = (np.abs(departures) > DOUBT * greatest).any(axis=1)
    for number in np.flatnonzero(doubtful & used):
        pendulum = np.argmax(np.abs(departures[number]) / greatest)
        miss = 1000 * abs(departures[number, pendulum])
        warn(
            Message(
                "stability.doubtful_reading",
                "Reading {number} is doubtful: pendulum {pendulum} is {miss:.0f} mm off the line of the others. "
                "It is still in the result. Repeat it, or find the cause and exclude it.",
                number=number,
                pendulum=pendulum + 1,
                miss=miss,
            )
        )
    gms = 1 / (displacement * slopes)
    for shortcoming in _shortcomings(moments, mean[used], gms):
        warn(shortcoming)
    sound = used & ~doubtful
    sound_slope = _slope(readings.moments[sound], mean[sound]) if _can_fit(readings.moments[sound]) else 0.0
    return IncliningTest(
        gm=gm,
        gm_error=gm / slope * math.sqrt(scatter / np.sum((moments - moments.mean()) ** 2)),
        free_surface_loss=loss,
        kg=km - gm - loss,
        slope=slope,
        intercept=intercept,
        gm_by_pendulum=tuple(gms.tolist()),
        doubtful=tuple(np.flatnonzero(doubtful).tolist()),
        excluded=tuple(np.flatnonzero(~used).tolist()),
        gm_without_doubtful=float(1 / (displacement * sound_slope)) if sound_slope > 0 else None,
        departures=departures,
        readings=readings,
    )
