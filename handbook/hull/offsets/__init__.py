"""Reads the tables of offsets that people already have. See docs/files/offsets-files.md."""

from handbook.hull.offsets.context import MissingOptionsError
from handbook.hull.offsets.reading import OffsetsReading, account_of, inspect_offsets, read_offsets
from handbook.hull.offsets.slips import Slip

__all__ = ["MissingOptionsError", "OffsetsReading", "Slip", "account_of", "inspect_offsets", "read_offsets"]
