"""The single-bottomed river cargo ship whose members the examples size."""

BEAM, DEPTH, DRAFT, BAY = 10.8, 3.5, 2.6, 2.2
SHIP_NOTE = "The Ganjiang 6 is 62 × 10.8 × 3.5 m, with a draft of 2.6 m in area B. Ship and loads are illustrative."
