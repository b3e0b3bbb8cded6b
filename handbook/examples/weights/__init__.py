"""Chapter 7, weights and centres: its worked examples, tables and exercises."""

from handbook.examples.weights.exercises import (
    awning_deck,
    harbour_tug,
    not_steel,
    river_consumables,
    scaled_steel,
    trawler_centre,
)
from handbook.examples.weights.inland import river_tanker, round_trip
from handbook.examples.weights.parent import tanker_from_parent
from handbook.examples.weights.small_craft import river_tug, trawler
from handbook.examples.weights.statement import own_statement
from handbook.examples.weights.tables import DENSITY_TABLES, FISHING_CENTRES_TABLE, WATSON_TABLE

__all__ = [
    "DENSITY_TABLES",
    "FISHING_CENTRES_TABLE",
    "TERMS",
    "WATSON_TABLE",
    "awning_deck",
    "harbour_tug",
    "not_steel",
    "own_statement",
    "river_consumables",
    "river_tanker",
    "river_tug",
    "round_trip",
    "scaled_steel",
    "tanker_from_parent",
    "trawler",
    "trawler_centre",
]

CHAPTER = 7
TERMS = {
    "parent ship": "母型船",
    "weight statement": "重量重心计算表",
    "inclining experiment": "倾斜试验",
    "loading condition": "载况",
    "superstructure": "上层建筑",
    "deckhouse": "甲板室",
    "trawler": "拖网渔船",
    "solid ballast": "固体压载",
    "moment": "力矩",
    "lever": "力臂",
}
