"""Pushed convoys: barges, pushers and formations, and how they fit, run, steer and stop."""

from handbook.convoy.barges import Barge, barge, barge_length, barge_volume
from handbook.convoy.coupling_rule import RuleCouplings, rule_couplings
from handbook.convoy.couplings import CouplingForces, coupling_forces, wire_force
from handbook.convoy.drag import ConvoyResistance, convoy_resistance, convoy_speed
from handbook.convoy.fit import WaterwayClasses, bend_factor, bend_widening, check_lock, lockages, smallest_classes
from handbook.convoy.formations import Convoy, formation
from handbook.convoy.howe import howe_resistance, padovezi_resistance
from handbook.convoy.pushers import Pusher, bollard_push, pusher, pushing_power
from handbook.convoy.ranking import Candidate, Ranking, rank_formations, transport_efficiency
from handbook.convoy.stopping import CrashStop, crash_stop, stopping_distance

CHAPTER = 15
TITLE = "Pushed convoys"

__all__ = [
    "Barge",
    "Candidate",
    "Convoy",
    "ConvoyResistance",
    "CouplingForces",
    "CrashStop",
    "Pusher",
    "Ranking",
    "RuleCouplings",
    "WaterwayClasses",
    "barge",
    "barge_length",
    "barge_volume",
    "bend_factor",
    "bend_widening",
    "bollard_push",
    "check_lock",
    "convoy_resistance",
    "convoy_speed",
    "coupling_forces",
    "crash_stop",
    "formation",
    "howe_resistance",
    "lockages",
    "padovezi_resistance",
    "pusher",
    "pushing_power",
    "rank_formations",
    "rule_couplings",
    "smallest_classes",
    "stopping_distance",
    "transport_efficiency",
    "wire_force",
]
