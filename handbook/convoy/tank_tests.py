"""The two convoys that were towed in a tank, as this chapter's methods see them."""

from __future__ import annotations

from handbook.convoy.barges import barge
from handbook.convoy.drag import convoy_resistance
from handbook.convoy.formations import Convoy, formation
from handbook.convoy.howe import howe_resistance, padovezi_resistance
from handbook.convoy.pushers import pusher
from handbook.core.record import unrecorded
from handbook.resistance.river.tank_tests import FOUR_BARGES, TankPoint

_OPEN_WATER = 288.0  # Howe's formula needs a width


def tested_convoy(point: TankPoint) -> Convoy:
    """The barge's depth and rake, and the pusher's power, were not published. They do not enter the resistance."""
    each = barge(length=76.45, beam=11.36, depth=4, draft=2.8, rake=8)
    count = 2 if point.ship == FOUR_BARGES else 1
    return formation(each, pusher(power=1500, length=32, beam=11, draft=1.6), rows=count, columns=count)


def predicted(point: TankPoint, by: str) -> float:
    """By "howe", "padovezi", or one of the corrections of `convoy_resistance`."""
    here = {"speed": point.speed, "water_depth": point.water_depth}
    with unrecorded():
        fleet = tested_convoy(point)
        if tow := {"howe": howe_resistance, "padovezi": padovezi_resistance}.get(by):
            return float(tow(fleet, **here, channel_width=point.channel_width or _OPEN_WATER))
        return float(convoy_resistance(fleet, **here, channel_width=point.channel_width, correction=by).total)
