"""A ship's tanks, and the liquid in them as a weight."""

from __future__ import annotations

from dataclasses import KW_ONLY, dataclass
from functools import lru_cache

from handbook.core.messages import phrase
from handbook.core.symbols import DENSITY
from handbook.core.variables import Choice, Interval, Variable
from handbook.hull.geometry import Hull, require_hull
from handbook.stability.exact import SlackTank
from handbook.stability.loading.fields import limits, one_of, settle
from handbook.weights import WeightItem

TANK_USE = Choice(
    "use of the tank",
    "液舱用途",
    {"consumable": ("消耗液体舱",), "sewage": ("污液舱",), "ballast": ("压载舱",), "cargo": ("液货舱",)},
)
FILLING = Variable("f", "filling of the tank", "装载率", possible=Interval(0, 1), decimals=2)


@dataclass(frozen=True, eq=False)
class Tank:
    """A `space` in the hull's axes, such as `a_hull.part(...)` gives. Tanks that are connected are one tank.

    The level in a consumable or sewage tank changes on the voyage. Tanks of one use and density hold one liquid.
    """

    name: str
    _: KW_ONLY
    space: Hull
    density: float = 1.0
    use: str = "consumable"

    def __post_init__(self) -> None:
        one_of(str, self.name, phrase("A tank's name"))
        require_hull(self.space, "space")
        settle(self, density=DENSITY.accept_one(self.density, "density"), use=TANK_USE.accept(self.use, "use"))

    @classmethod
    def box(
        cls,
        name: str,
        *,
        x: tuple[float, float],
        y: tuple[float, float],
        z: tuple[float, float],
        density: float = 1.0,
        use: str = "consumable",
    ) -> Tank:
        """A rectangular tank between two x, two y and two z."""
        (aft, forward), (port, starboard), (bottom, top) = limits(x, "x"), limits(y, "y"), limits(z, "z")
        space = Hull.box(length=forward - aft, beam=starboard - port, depth=top - bottom)
        return cls(name, space=space.shifted(x=aft, y=(port + starboard) / 2, z=bottom), density=density, use=use)

    @property
    def capacity(self) -> float:
        """In m³."""
        return self.space.volume

    def liquid(self, filling: float) -> SlackTank:
        """So much of the capacity, as the exact solver takes it."""
        return _liquid(self, FILLING.accept_one(filling, "filling"))

    def weight(self, filling: float) -> WeightItem:
        """The liquid as it lies upright on an even keel."""
        liquid = self.liquid(filling)
        x, y, z = liquid.centre
        return WeightItem(self.name, weight=liquid.mass, lcg=x, tcg=y, kg=z, group="Tanks")


@lru_cache(maxsize=256)
def _liquid(tank: Tank, filling: float) -> SlackTank:
    return SlackTank(space=tank.space, volume=filling * tank.capacity, density=tank.density)
