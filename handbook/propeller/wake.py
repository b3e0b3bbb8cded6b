"""How hull and propeller act on each other: the wake fraction and the thrust deduction."""

from __future__ import annotations

from handbook import resistance
from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.maths import maximum, sqrt
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.record import warn
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import BLOCK_COEFFICIENT, FROUDE_NUMBER, PRISMATIC_COEFFICIENT, SPEED, VISCOSITY, VOLUME
from handbook.core.variables import Choice, Real, Variable
from handbook.propeller.sources import HECKSHER, PAPMEL, PORTS_AND_WATERWAYS, TAYLOR
from handbook.propeller.symbols import DEDUCTION, DIAMETER, SCREWS, WAKE
from handbook.resistance.form import ShipForm, require_form
from handbook.resistance.parts import froude
from handbook.resistance.symbols import FRESH_WATER

_ONE, _TWO, _TRAWLER = "single screw", "twin screw", "trawler"
_CHINESE = {_ONE: "单桨", _TWO: "双桨", _TRAWLER: "单桨渔船"}
# A caution of this book's own.
_HIGH_WAKE = 0.5


def _sterns(coefficients: dict[str, tuple[float, float]]) -> Choice:
    return Choice("stern", "船型", {name: (_CHINESE[name], *pair) for name, pair in coefficients.items()}, ("a", "b"))


_TAYLOR = _sterns({_ONE: (0.5, 0.05), _TWO: (0.55, 0.20)})
_HECKSHER_WAKE = _sterns({_ONE: (0.7, 0.18), _TWO: (0.7, 0.30), _TRAWLER: (0.77, 0.28)})
_HECKSHER_DEDUCTION = _sterns({_ONE: (0.5, 0.12), _TWO: (0.5, 0.18), _TRAWLER: (0.77, 0.30)})
_FROM_WAKE = _sterns({_ONE: (0.6, 0.67), _TWO: (0.8, 0.25)})
_PAPMEL_INPUTS: dict[str, Real] = {
    "block_coefficient": BLOCK_COEFFICIENT,
    "volume": VOLUME,
    "diameter": DIAMETER,
    "screws": SCREWS.valid(1, 2),
    "froude_number": FROUDE_NUMBER,
}
WAKE_METHOD = Choice(
    "wake formula",
    "伴流公式",
    {
        "taylor": ("泰勒",),
        "hecksher": ("汉克歇尔",),
        "hecksher-trawler": ("汉克歇尔渔船",),
        "papmel": ("巴甫米尔",),
        "papmel-river": ("巴甫米尔内河船",),
        "holtrop": ("霍尔特罗普",),
    },
)


@formula(
    "Wake by Taylor",
    "泰勒公式",
    source=TAYLOR.at(),
    evidence=Evidence.TRANSCRIBED,
    returns=WAKE,
    block_coefficient=BLOCK_COEFFICIENT,
    stern=_TAYLOR,
)
def taylor_wake(*, block_coefficient: Real, stern: str = _ONE) -> Real:
    a, b = _TAYLOR[stern]
    return a * block_coefficient - b


@formula(
    "Wake by Hecksher",
    "汉克歇尔伴流公式",
    source=HECKSHER.at(),
    evidence=Evidence.REPRODUCED,
    returns=WAKE,
    prismatic_coefficient=PRISMATIC_COEFFICIENT,
    stern=_HECKSHER_WAKE,
)
def hecksher_wake(*, prismatic_coefficient: Real, stern: str = _ONE) -> Real:
    """Only the single screw's line has a published value to check it."""
    a, b = _HECKSHER_WAKE[stern]
    return a * prismatic_coefficient - b


@formula(
    "Thrust deduction by Hecksher",
    "汉克歇尔推力减额公式",
    source=HECKSHER.at(),
    evidence=Evidence.REPRODUCED,
    returns=DEDUCTION,
    prismatic_coefficient=PRISMATIC_COEFFICIENT,
    stern=_HECKSHER_DEDUCTION,
)
def hecksher_deduction(*, prismatic_coefficient: Real, stern: str = _ONE) -> Real:
    """Only the single screw's line has a published value to check it."""
    a, b = _HECKSHER_DEDUCTION[stern]
    return a * prismatic_coefficient - b


@formula(
    "Wake by Papmel", "巴甫米尔公式", source=PAPMEL.at(), evidence=Evidence.TRANSCRIBED, returns=WAKE, **_PAPMEL_INPUTS
)
def papmel_wake(*, block_coefficient: Real, volume: Real, diameter: Real, screws: Real, froude_number: Real) -> Real:
    """A small propeller lies deeper in the hull's slow water than a large one."""
    return 0.165 * block_coefficient**screws * sqrt(volume ** (1 / 3) / diameter) - 0.1 * maximum(
        froude_number - 0.2, 0
    )


@formula(
    "Wake by Papmel, as used for river ships",
    "巴甫米尔公式（内河船）",
    source=PAPMEL.at("second form"),
    evidence=Evidence.TRANSCRIBED,
    returns=WAKE,
    **_PAPMEL_INPUTS,
)
def papmel_river_wake(
    *, block_coefficient: Real, volume: Real, diameter: Real, screws: Real, froude_number: Real
) -> Real:
    """The copies disagree on the last term, for the stern wave. It is taken from the first form."""
    size = sqrt(volume ** (1 / 3) / diameter)
    return 0.11 + 0.16 / screws * block_coefficient**screws * size - 0.1 * maximum(froude_number - 0.2, 0)


@formula(
    "Thrust deduction from the wake",
    "由伴流估算推力减额",
    source=PORTS_AND_WATERWAYS.at("(5.22) and (5.23)"),
    evidence=Evidence.TRANSCRIBED,
    returns=DEDUCTION,
    wake_fraction=WAKE,
    stern=_FROM_WAKE,
)
def deduction_from_wake(*, wake_fraction: Real, stern: str = _ONE) -> Real:
    a, b = _FROM_WAKE[stern]
    return a * wake_fraction * (1 + b * wake_fraction)


@formula(
    "Hull efficiency",
    "船身效率",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=Variable("η_H", "hull efficiency", "船身效率", decimals=3),
    wake_fraction=WAKE,
    thrust_deduction=DEDUCTION,
)
def hull_efficiency(*, wake_fraction: Real, thrust_deduction: Real) -> Real:
    """The effective power R V over the thrust power T V_A."""
    return (1 - thrust_deduction) / (1 - wake_fraction)


@method(
    "Wake and thrust deduction of a hull",
    "推进因子",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    speed=SPEED,
    diameter=DIAMETER,
    by=WAKE_METHOD,
    viscosity=VISCOSITY,
)
def hull_factors(
    form: ShipForm, *, speed: float, diameter: float, by: str = "hecksher", viscosity: float = FRESH_WATER.viscosity
) -> resistance.PropulsionFactors:
    """By the formula named, and as good as it. Taylor's and Papmel's take the thrust deduction from the wake.

    Only Holtrop's gives a relative rotative efficiency; the others take 1. All are for deep water and no tunnel.
    """
    form = require_form(form)
    if by == "holtrop":
        return resistance.holtrop_propulsion(form, speed=speed, propeller_diameter=diameter, viscosity=viscosity)
    if by == "hecksher-trawler" and form.screws > 1:
        raise InputError.about("screws", str(form.screws), phrase("1 for Hecksher's formulas for trawlers"))
    if form.screws > 2:
        warn(
            Message(
                "propeller.wake_for_many_screws",
                "No wake formula covers {screws} propellers. They are taken as twin screws.",
                screws=form.screws,
            )
        )
    stern = _ONE if form.screws == 1 else _TWO
    if by.startswith("hecksher"):
        hull = {"prismatic_coefficient": form.prismatic_coefficient, "stern": stern if by == "hecksher" else _TRAWLER}
        wake, deduction = hecksher_wake(**hull), hecksher_deduction(**hull)
    else:
        if by == "taylor":
            wake = taylor_wake(block_coefficient=form.block_coefficient, stern=stern)
        else:
            wake = (papmel_wake if by == "papmel" else papmel_river_wake)(
                block_coefficient=form.block_coefficient,
                volume=form.volume,
                diameter=diameter,
                screws=min(form.screws, 2),
                froude_number=froude(form.length, speed),
            )
        if wake >= 1:
            raise InputError(
                Message(
                    "propeller.impossible_wake",
                    "The wake fraction comes to {wake:.2f}. The formula does not hold for so small a screw.",
                    wake=wake,
                )
            )
        deduction = deduction_from_wake(wake_fraction=wake, stern=stern)
    if wake > _HIGH_WAKE or deduction < 0:
        warn(
            Message(
                "propeller.doubtful_wake",
                "A wake fraction of {wake:.2f} and a thrust deduction of {deduction:.2f} cannot be trusted.",
                wake=wake,
                deduction=deduction,
            )
        )
    return resistance.PropulsionFactors(
        wake_fraction=wake,
        thrust_deduction=deduction,
        hull_efficiency=hull_efficiency(wake_fraction=wake, thrust_deduction=deduction),
        rotative_efficiency=1.0,
        coefficients={},
    )
