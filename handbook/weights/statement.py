"""The weight statement: items, their total and centre, group subtotals and margins."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from typing import TYPE_CHECKING

from handbook.core.errors import InputError, quoted
from handbook.core.messages import listed, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.tables import Account, StatedTotal
from handbook.core.variables import Interval, Variable
from handbook.weights.centres import AXES, WEIGHT, WeightAndCentre, WeightItem, combined

if TYPE_CHECKING:
    import pandas as pd

UNGROUPED = "(no group)"
WEIGHT_MARGIN = Variable("m_W", "margin on the weight", "重量裕度", possible=Interval(0, 1, open_high=True))
KG_MARGIN = Variable("δKG", "margin on the vertical centre", "重心高度裕度", "m", Interval(0, 100))


@dataclass(frozen=True, kw_only=True)
class WeightStatement(WeightAndCentre):
    """The total `weight` at `lcg`, `kg` and `tcg`, measured from the same origin as the items.

    `groups` holds the subtotals, and is empty if no item has a group. From a file, `stated_totals` compares its
    own total rows with these sums, `doubts` says what may be wrong with it, and `notes` what was assumed.
    `origins` gives what the file says that a centre is measured from, such as {"lcg": "aft perpendicular"}.
    """

    items: tuple[WeightItem, ...] = field(repr=False)
    groups: Mapping[str, WeightAndCentre] = field(repr=False)
    stated_totals: tuple[StatedTotal, ...] = field(default=(), repr=False)
    doubts: tuple[str, ...] = ()
    notes: tuple[str, ...] = field(default=(), repr=False)
    origins: Mapping[str, str] = field(default_factory=dict, repr=False, compare=False)
    account: Account | None = field(default=None, repr=False, compare=False)

    def with_margins(
        self, *, weight_margin: float = 0, kg_margin: float = 0, groups: str | Sequence[str] | None = None
    ) -> WeightAndCentre:
        """The total once the named groups, or all items, are heavier by a fraction and higher by so many metres.

        The margin of weight acts at the centre of what it is a margin on.
        """
        factor = 1 + WEIGHT_MARGIN.accept_one(weight_margin, "weight_margin")
        rise = KG_MARGIN.accept_one(kg_margin, "kg_margin")
        chosen = None if groups is None else self._known_groups(groups)

        def grown(item: WeightItem) -> WeightItem:
            if chosen is not None and (item.group or UNGROUPED) not in chosen:
                return item
            return replace(item, weight=item.weight * factor, kg=None if item.kg is None else item.kg + rise)

        return _positive_total([grown(item) for item in self.items])

    def to_frame(self) -> pd.DataFrame:
        """A row an item; the units are in ``frame.attrs["units"]``."""
        import pandas as pd

        frame = pd.DataFrame([asdict(item) for item in self.items])
        frame.attrs["units"] = {key: variable.unit for key, variable in {"weight": WEIGHT, **AXES}.items()}
        return frame

    def _known_groups(self, groups: str | Sequence[str]) -> list[str]:
        names = list(groups) if isinstance(groups, Iterable) and not isinstance(groups, str) else [groups]
        if not names or not all(isinstance(name, str) and name in self.groups for name in names):
            allowed = phrase("left out: no item has a group")
            if self.groups:
                allowed = phrase("among {names}", names=listed(map(quoted, self.groups)))
            raise InputError.about("groups", quoted(groups), allowed)
        return names


def _positive_total(items: Sequence[WeightItem]) -> WeightAndCentre:
    total = combined(items)
    if total.weight <= 0:
        raise InputError.about(phrase("The total weight"), amount(total.weight, "t"), phrase("greater than 0 t"))
    return total


def _subtotals(items: Sequence[WeightItem]) -> Mapping[str, WeightAndCentre]:
    members: dict[str, list[WeightItem]] = {}
    if any(item.group for item in items):
        for item in items:
            members.setdefault(item.group or UNGROUPED, []).append(item)
    return {group: combined(own) for group, own in members.items()}


def _unknown_centres(items: Sequence[WeightItem]) -> Iterable[str]:
    for axis, variable in AXES.items():
        lacking = [item for item in items if item.weight and getattr(item, axis) is None]
        if lacking and any(getattr(item, axis) is not None for item in items):
            first = quoted(lacking[0].name)
            which = phrase("{item} and {count} more", item=first, count=len(lacking) - 1) if lacking[1:] else first
            yield phrase("The {centre} is not known: it is missing for {items}.", centre=variable, items=which)


@method("Weight statement", "重量重心计算", source=FIRST_PRINCIPLES.at(), evidence=Evidence.REPRODUCED)
def weight_statement(items: Iterable[WeightItem]) -> WeightStatement:
    """Sums weights and their moments. A centre that any item lacks is None, and is never taken as zero."""
    given = tuple(items) if isinstance(items, Iterable) and not isinstance(items, str) else ()
    if not given:
        raise InputError.about("items", quoted(items), phrase("a list of one or more WeightItem"))
    for index, item in enumerate(given):
        if not isinstance(item, WeightItem):
            raise InputError.about(f"items[{index}]", quoted(item), phrase("a WeightItem"))
    return WeightStatement(
        **asdict(_positive_total(given)),
        items=given,
        groups=_subtotals(given),
        notes=tuple(_unknown_centres(given)),
    )
