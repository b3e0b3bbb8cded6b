"""The rules by which a curve known at a few ordinates is integrated: trapezoid, Simpson's and Chebyshev's."""

from __future__ import annotations

from functools import cache

import numpy as np

from handbook.core.errors import InputError
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.sources import YANG, Evidence
from handbook.core.variables import Array, Choice, Interval, Real, Variable
from handbook.hydrostatics.sources import TUPPER

RULE = Choice(
    "rule",
    "计算方法",
    {"trapezoid": ("梯形法",), "Simpson": ("辛普森法",), "Chebyshev": ("乞贝雪夫法",)},
)
_FINITE = Interval(-1e30, 1e30)
ORDINATES = Variable("y", "ordinates", "纵坐标", possible=_FINITE)
POSITIONS = Variable("x", "positions of the ordinates", "纵坐标的位置", "m", _FINITE)
SPAN = Variable("L", "length of the base", "底边长", "m", Interval(0, 1e30, open_low=True))
COUNT = Variable("n", "number of ordinates", "纵坐标数", possible=Interval(2, 200))

# For any other number of ordinates, some of Chebyshev's positions are complex.
_CHEBYSHEV_COUNTS = (9, 7, 6, 5, 4, 3, 2)
# Positions copied from a table are rounded; spacings this close are meant to be equal.
_EQUAL_SPACING = 2e-3


def whole(value: float, name: str) -> int:
    if not float(value).is_integer():
        raise InputError.about(name, amount(value), phrase("a whole number"))
    return int(value)


def rising(values: Real, name: str = "x") -> Array:
    """A row of at least two positions, each beyond the last."""
    values = np.asarray(POSITIONS.accept(values, name))
    if values.ndim != 1 or len(values) < 2:
        raise InputError.about(
            name, phrase("of shape {shape}", shape=values.shape), phrase("a row of at least two positions")
        )
    if (back := np.flatnonzero(np.diff(values) <= 0)).size:
        before, this = values[back[0] : back[0] + 2]
        raise InputError.about(
            f"{name}[{back[0] + 1}]", amount(this, "m"), phrase("greater than {before}", before=amount(before, "m"))
        )
    return values


def trapezoid_weights(x: Real) -> Array:
    """`ordinates @ trapezoid_weights(x)` is the integral by the trapezoid rule."""
    halves = np.diff(rising(x)) / 2
    return np.append(halves, 0) + np.append(0, halves)


def simpson_weights(x: Real) -> Array:
    """`ordinates @ simpson_weights(x)` is the integral by Simpson's rules.

    Each run of equal spacings takes the first rule, and the second for its last three if it has an odd number.
    """
    x = rising(x)
    spacings = np.diff(x)
    changes = np.flatnonzero(np.abs(np.diff(spacings)) > _EQUAL_SPACING * spacings[1:]) + 1
    weights = np.zeros(len(x))
    for run in np.split(np.arange(len(spacings)), changes):
        if len(run) == 1:
            raise InputError(
                Message(
                    "hydrostatics.unequal_spacing",
                    "Simpson's rules need at least two equal spacings side by side, but the one from {start} to "
                    "{end} stands alone. Halve it with another ordinate, or use trapezoids.",
                    start=amount(x[run[0]]),
                    end=amount(x[run[0] + 1], "m"),
                )
            )
        paired = len(run) - 3 * (len(run) % 2)
        for first in run[:paired:2]:
            weights[first : first + 3] += (x[first + 2] - x[first]) * np.array([1, 4, 1]) / 6
        for first in run[paired::3]:
            weights[first : first + 4] += (x[first + 3] - x[first]) * np.array([1, 3, 3, 1]) / 8
    return weights


@cache
def _chebyshev_roots(count: int) -> tuple[float, ...]:
    """The mean of each power of the positions must be its mean over −1…1; Newton's identities give their polynomial."""
    power_sums = [0 if power % 2 else count / (power + 1) for power in range(1, count + 1)]
    coefficients = [1.0]
    for order in range(1, count + 1):
        coefficients.append(-sum(c * p for c, p in zip(coefficients[::-1], power_sums, strict=False)) / order)
    return tuple(np.sort(np.roots(coefficients).real))


def _chebyshev_panel(count: int, name: str) -> int:
    for each in _CHEBYSHEV_COUNTS:
        if count % each == 0:
            return each
    raise InputError.about(name, str(count), phrase("from 2 to 10, or a multiple of one of them, for Chebyshev's rule"))


def _integral(ordinates: Real, weights: Array) -> Real:
    if np.shape(ordinates)[-1:] != weights.shape:
        raise InputError.about(
            "ordinates",
            phrase("of shape {ordinates}", ordinates=np.shape(ordinates)),
            phrase("{count} values, one for each x", count=len(weights)),
        )
    return ordinates @ weights if np.ndim(ordinates) > 1 else float(ordinates @ weights)


@method(
    "Trapezoid rule", "梯形法", source=YANG.at("§6.1"), evidence=Evidence.REPRODUCED, ordinates=ORDINATES, x=POSITIONS
)
def trapezoid_rule(*, ordinates: Real, x: Real) -> Real:
    """The area under straight lines drawn from each ordinate to the next, at any spacing."""
    return _integral(ordinates, trapezoid_weights(x))


@method(
    "Simpson's rules",
    "辛普森法",
    source=TUPPER.at("chapter 3"),
    evidence=Evidence.CHECKED,
    ordinates=ORDINATES,
    x=POSITIONS,
)
def simpson_rule(*, ordinates: Real, x: Real) -> Real:
    """The area under parabolas drawn through the ordinates, which is exact for a cubic.

    The spacing may change, as at half stations, if each spacing comes at least twice running.
    """
    return _integral(ordinates, simpson_weights(x))


@method(
    "Chebyshev's positions",
    "乞贝雪夫法的坐标位置",
    source=TUPPER.at("table 3.2"),
    evidence=Evidence.REPRODUCED,
    single=True,
    count=COUNT,
    length=SPAN,
)
def chebyshev_positions(*, count: int, length: float = 2.0) -> Array:
    """Where to measure the ordinates, from the middle of the base: by default as fractions of half its length.

    There are rules for 2 to 7 ordinates and for 9. Any other number is made of equal lengths with one of these each.
    """
    count = whole(count, "count")
    each = _chebyshev_panel(count, "count")
    panels = count // each
    middles = 2 * np.arange(panels) + 1 - panels
    return (middles[:, None] + np.array(_chebyshev_roots(each))).ravel() * length / (2 * panels)


@method(
    "Chebyshev's rule",
    "乞贝雪夫法",
    source=TUPPER.at("chapter 3"),
    evidence=Evidence.CHECKED,
    ordinates=ORDINATES,
    length=SPAN,
)
def chebyshev_rule(*, ordinates: Real, length: float) -> Real:
    """The length times the mean of the ordinates, which must have been measured at Chebyshev's positions."""
    count = np.shape(ordinates)[-1] if np.ndim(ordinates) else 1
    _chebyshev_panel(count or 1, phrase("The number of ordinates"))
    return _integral(ordinates, np.full(count, SPAN.accept_one(length, "length") / count))


def ordinates_for(rule: str, start: float, end: float, divisions: int) -> tuple[Array, Array]:
    """Where a rule measures a length of so many divisions, and the weight of each ordinate."""
    if rule == "Chebyshev":
        _chebyshev_panel(divisions, phrase("The number of ordinates"))
        x = (start + end) / 2 + chebyshev_positions(count=divisions, length=end - start)
        return x, np.full(divisions, (end - start) / divisions)
    x = np.linspace(start, end, divisions + 1)
    return x, simpson_weights(x) if rule == "Simpson" else trapezoid_weights(x)
