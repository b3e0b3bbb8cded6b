"""Weights spread along the ship."""

from __future__ import annotations

from dataclasses import KW_ONLY, dataclass, field

from handbook.core.errors import InputError, quoted
from handbook.core.limits import Requirement
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import Choice, Interval, Variable
from handbook.structure.members import accept_fields
from handbook.structure.symbols import ALONG

WEIGHT = Variable("P", "weight", "重量", "t", Interval(0, 1e9), decimals=1)
AFT_END = ALONG.called("x_a", "aft end", "尾端位置")
FORWARD_END = ALONG.called("x_f", "forward end", "首端位置")
CENTRE = ALONG.called("LCG", "centre of gravity", "重心纵向位置")
PEAK = Variable("b", "weight per metre amidships over its mean", "中部重量分布系数", possible=Interval(0.5, 1.5))
SHARE_LOADED = Variable("p", "share of the cargo on board", "已装货物比例", "", Interval(0, 1), decimals=0).in_unit("%")
LOADING_ORDER = Choice(
    "order of loading",
    "装载顺序",
    {
        "from aft": ("自尾向首",),
        "from forward": ("自首向尾",),
        "from the middle": ("自中部向两端",),
        "from both ends": ("自两端向中部",),
        "in layers": ("分层均匀",),
    },
)
_SHORTEST = 0.001
_FORWARD_OF_AFT = Requirement("forward", "forward of the aft end", lambda aft, forward: forward > aft)


@dataclass(frozen=True)
class Load:
    """A weight in tonnes, spread from `aft` to `forward`, in metres from the hull's origin.

    It is even unless `lcg` is given. Then it is a trapezoid with that centre, or a shorter triangle if the centre is
    outside the middle third.
    """

    name: str
    _: KW_ONLY
    weight: float
    aft: float
    forward: float
    lcg: float | None = None
    place: str = field(default="", compare=False, repr=False)

    def __post_init__(self) -> None:
        accept_fields(self, {"weight": WEIGHT, "aft": AFT_END, "forward": FORWARD_END})
        span = phrase("{aft} to {forward}", aft=amount(self.aft), forward=amount(self.forward, "m"))
        if self.forward - self.aft < _SHORTEST:
            raise InputError(
                Message(
                    "structure.load_without_length",
                    "{label} runs from {span}, but its second end must be forward of its first. Spread a concentrated "
                    "weight over its seat.",
                    label=self.label,
                    span=span,
                )
            )
        if self.lcg is not None:
            accept_fields(self, {"lcg": CENTRE})
            if not self.aft < self.lcg < self.forward:
                raise InputError.about(
                    phrase("{label}: lcg", label=self.label),
                    amount(self.lcg, "m"),
                    phrase("inside its length, {span}", span=span),
                )

    @property
    def label(self) -> str:
        return phrase("{place} ({name})", place=self.place, name=quoted(self.name)) if self.place else quoted(self.name)

    @property
    def centre(self) -> float:
        return (self.aft + self.forward) / 2 if self.lcg is None else self.lcg

    @property
    def trapezoid(self) -> tuple[float, float, float, float]:
        """Its two ends, and the tonnes per metre at each."""
        aft = max(self.aft, 3 * self.centre - 2 * self.forward)
        forward = min(self.forward, 3 * self.centre - 2 * self.aft)
        mean, tilt = self.weight / (forward - aft), 6 * (self.centre - aft) / (forward - aft) - 3
        return aft, forward, mean * (1 - tilt), mean * (1 + tilt)


@method(
    "Hull weight by three trapezoids",
    "船体重量的梯形分布",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    limits=[_FORWARD_OF_AFT],
    single=True,
    weight=WEIGHT,
    aft=AFT_END,
    forward=FORWARD_END,
    lcg=CENTRE,
    peak=PEAK,
)
def hull_weight_loads(
    *, weight: float, aft: float, forward: float, lcg: float | None = None, peak: float = 1.15
) -> list[Load]:
    """Level over the middle third, and sloping to ends whose heights give the weight and its centre.

    The default `peak` is this book's assumption for a full hull. Take 1 for a box, and more for a fine ship.
    """
    length, middle = forward - aft, (aft + forward) / 2
    lcg = middle if lcg is None else lcg
    ends, tilt = 3 - 2 * peak, 54 / 7 * (lcg - middle) / length
    if abs(tilt) > ends:
        reach = 7 / 54 * ends * length
        allowed = phrase(
            "between {low} and {high}; list heavy items separately",
            low=amount(middle - reach),
            high=amount(middle + reach, "m"),
        )
        raise InputError.about("lcg", amount(lcg, "m"), allowed)
    heights, third = (ends - tilt, peak, peak, ends + tilt), length / 3
    return [
        Load(
            f"Hull, {name} third",
            weight=weight * (first + second) / 6,
            aft=aft + index * third,
            forward=aft + (index + 1) * third,
            lcg=aft + third * (index + (first + 2 * second) / (3 * (first + second))),
        )
        for index, (name, first, second) in enumerate(
            zip(("aft", "middle", "fore"), heights[:-1], heights[1:], strict=True)
        )
    ]


@method(
    "Cargo part-way through loading",
    "装卸过程中的货物分布",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    limits=[_FORWARD_OF_AFT],
    single=True,
    weight=WEIGHT,
    aft=AFT_END,
    forward=FORWARD_END,
    share=SHARE_LOADED,
    order=LOADING_ORDER,
)
def part_cargo(*, weight: float, aft: float, forward: float, share: float, order: str = "from aft") -> list[Load]:
    """`weight` is the full cargo. Except in layers, each part of the hold is filled to its final height at once."""
    filled, middle = share * (forward - aft), (aft + forward) / 2
    spans = {
        "from aft": [(aft, aft + filled)],
        "from forward": [(forward - filled, forward)],
        "from the middle": [(middle - filled / 2, middle + filled / 2)],
        "from both ends": [(aft, aft + filled / 2), (forward - filled / 2, forward)],
        "in layers": [(aft, forward)],
    }[order]
    each = weight * share / len(spans)
    return [Load("Cargo", weight=each, aft=a, forward=b) for a, b in spans if each and b - a >= _SHORTEST]
