"""General lighting by the lumen method."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from handbook.core.checks import Check
from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.messages import Message
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import FRACTION, Choice, Interval, Real, Variable
from handbook.electrical.consumers import LIGHTING_VOLTAGE
from handbook.electrical.sources import JIS_LIGHTING, LUMEN_NOTES
from handbook.electrical.symbols import COUNT, LOAD, RATED_POWER, VOLTAGE, whole

# The illuminance to be maintained, in lx (JIS F 8041:1986).
SPACE = Choice(
    "space",
    "处所",
    {
        "mess room or lounge": ("餐厅、休息室", 200),
        "control room": ("集控室", 200),
        "engine room, working places": ("机舱操作处", 150),
        "engine room, passages": ("机舱通道", 100),
        "cabin": ("居住舱室", 100),
        "galley": ("厨房", 100),
        "office": ("办公室", 100),
        "wheelhouse": ("驾驶室", 50),
        "passage or stairs": ("内走道、梯道", 50),
        "toilet or store": ("卫生间、储藏室", 50),
        "outside passage": ("外走道", 10),
    },
)
ILLUMINANCE = Variable("E", "illuminance", "照度", "lx", decimals=0)
FLUX = Variable("F", "luminous flux of one fitting", "光通量", "lm")
UTILISATION = Variable("u", "utilisation factor", "利用系数", possible=FRACTION)
MAINTENANCE = Variable("M", "maintenance factor", "维护系数", possible=FRACTION)
ROOM_LENGTH = Variable("a", "length of the room", "室长", "m", Interval(0.1, 500))
ROOM_WIDTH = ROOM_LENGTH.called("b", "width of the room", "室宽")
MOUNTING_HEIGHT = ROOM_LENGTH.called("h", "height of the fittings over the working plane", "计算高度")
LAMPS = Variable("N", "fittings needed", "灯数", decimals=2)
ROOM_INDEX = Variable("k_r", "room index", "室形指数", decimals=2)

_MOST_FITTINGS = 2000
# The most points on a final circuit, up to each voltage (CCS inland rules 2016, part 3, 8.1.2.1).
_POINTS = {50: 10, 120: 14, 250: 24}
_CIRCUIT_CURRENT = 16
# These must stay lit if one circuit fails (8.1.2.4).
_ON_TWO_CIRCUITS = (
    "engine room, working places",
    "engine room, passages",
    "passage or stairs",
    "outside passage",
    "mess room or lounge",
)


@formula(
    "Fittings by the lumen method",
    "流明法",
    source=LUMEN_NOTES.at(),
    evidence=Evidence.REPRODUCED,
    returns=LAMPS,
    illuminance=ILLUMINANCE,
    area=Variable("A", "floor area", "面积", "m²"),
    flux=FLUX,
    utilisation=UTILISATION,
    maintenance=MAINTENANCE,
)
def lamp_count(*, illuminance: Real, area: Real, flux: Real, utilisation: Real, maintenance: Real) -> Real:
    """For the mean illuminance under evenly spaced fittings. Round it up."""
    return illuminance * area / (flux * utilisation * maintenance)


@formula(
    "Room index",
    "室形指数",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=ROOM_INDEX,
    length=ROOM_LENGTH,
    width=ROOM_WIDTH,
    height=MOUNTING_HEIGHT,
)
def room_index(*, length: Real, width: Real, height: Real) -> Real:
    """The area of floor and ceiling divided by that of the walls. Use it to read the maker's table."""
    return length * width / (height * (length + width))


@dataclass(frozen=True, kw_only=True)
class Lighting(Result):
    """A grid of fittings, `along` the room by `across` it."""

    needed: float = quantity(LAMPS)
    fittings: int = quantity(COUNT.called("N_f", "fittings in the grid", "实装灯数"))
    illuminance: float = quantity(ILLUMINANCE.called("E", "maintained illuminance", "维持照度"))
    power: float = quantity(LOAD.in_unit("W").rounded(0))
    circuits: int = quantity(COUNT.called("n_c", "final circuits, at least", "最后分路数"))
    along: int
    across: int
    checks: tuple[Check, ...]


@method(
    "Lighting of a room",
    "舱室照明",
    source=JIS_LIGHTING.at("with the lumen method"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    length=ROOM_LENGTH,
    width=ROOM_WIDTH,
    space=SPACE,
    flux=FLUX,
    lamp_power=replace(RATED_POWER, possible=Interval(0, 10, open_low=True)).in_unit("W"),
    utilisation=UTILISATION,
    maintenance=MAINTENANCE,
    voltage=replace(VOLTAGE, possible=Interval(1, 250)),
    fittings=COUNT,
)
def light_room(
    *,
    length: float,
    width: float,
    space: str,
    flux: float,
    lamp_power: float,
    utilisation: float,
    maintenance: float = 0.7,
    voltage: float = LIGHTING_VOLTAGE,
    fittings: int | None = None,
) -> Lighting:
    """The smallest fairly square grid that maintains the recommended level, or exactly `fittings` if given.

    A final circuit has at most 16 A, and 24 points at 220 V or 10 at 24 V (CCS inland rules, part 3, 8.1.2.1).
    The default maintenance factor is this book's round figure.
    """
    factors = {"flux": flux, "utilisation": utilisation, "maintenance": maintenance}
    needed = lamp_count(illuminance=SPACE[space], area=length * width, **factors)
    least = whole(COUNT, fittings, "fittings") if fittings else math.ceil(needed * (1 - 1e-12))
    least = max(least, 2) if fittings is None and space in _ON_TWO_CIRCUITS else least
    if least > _MOST_FITTINGS:
        raise InputError(
            Message(
                "electrical.too_many_fittings",
                "The room would have {count:.4g} fittings; the most is {most}. Use brighter ones.",
                count=least,
                most=_MOST_FITTINGS,
            )
        )
    square = math.sqrt(least * width / length)
    rows = {min(max(each, 1), least) for each in (math.floor(square), math.ceil(square))}
    if fittings:
        # Rounding up to a squarer grid would credit the room with fittings that it does not have.
        rows = {each for each in range(1, least + 1) if least % each == 0}
    across = min(rows, key=lambda each: (each * math.ceil(least / each), abs(each - square)))
    along = math.ceil(least / across)
    count, points = along * across, next(most for highest, most in _POINTS.items() if voltage <= highest)
    points = max(min(points, math.floor(_CIRCUIT_CURRENT * voltage / (1000 * lamp_power))), 1)
    level = SPACE[space] * count / needed
    check = Check(
        name=Message("electrical.illuminance", "Mean illuminance"),
        variable=ILLUMINANCE,
        actual=level,
        at_least=SPACE[space],
        rule=JIS_LIGHTING.at(),
    )
    return Lighting(
        needed=needed,
        fittings=count,
        illuminance=level,
        power=count * lamp_power,
        circuits=max(math.ceil(count / points), 2 if space in _ON_TWO_CIRCUITS else 1),
        along=along,
        across=across,
        checks=(check,),
    )
