"""TOML as people save it, and the line on which each key stands."""

from __future__ import annotations

import re
import tomllib
import unicodedata
from typing import Any

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase
from handbook.core.tables.decoding import decode
from handbook.core.tables.places import at_line, located

LARGEST = 200_000
"""Bytes."""

_TYPED_MARKS = str.maketrans({"“": '"', "”": '"', "‘": "'", "’": "'", "−": "-", "。": ".", "【": "[", "】": "]"})
_LINE_OF_ERROR = re.compile(r" \(at (?:line (\d+), column \d+|end of document)\)")
_HEADER = re.compile(r"(\[\[?)([^\[\]]++)\]\]?\s*+(#.*)?$")
_ASSIGNMENT = re.compile(r"([^#=\[\]{}]++)=")
_MOST_REPAIRS = 200
_SAVE_AS = phrase("Open it in a text editor and save it as UTF-8.")


def parsed(name: str, content: bytes) -> tuple[dict[str, Any], dict[str, int], tuple[str, ...]]:
    """The document, the lines of its keys ("hull.beam", "tank.2.x"), and a note if the encoding was guessed."""
    if len(content) > LARGEST:
        raise InputError(
            Message(
                "shipfile.too_large",
                "{file} is over {most} kB, far more than a ship file holds.",
                file=name,
                most=LARGEST // 1000,
            )
        )
    text, guessed = decode(name, content, None, advice=_SAVE_AS)
    notes = tuple(
        phrase("Read as {encoding} text. If names look wrong, save the ship file as UTF-8.", **each.values)
        for each in guessed
    )
    lines = re.split(r"\r\n|\r|\n", text.rstrip("\x1a\x00"))
    for _ in range(_MOST_REPAIRS):
        try:
            return tomllib.loads("\n".join(lines)), _lines_of_keys(lines), notes
        except (RecursionError, ValueError) as error:
            found = _LINE_OF_ERROR.search(str(error))
            number = int(found[1]) if found and found[1] else len(lines)
            # A Chinese keyboard or a word processor leaves full-width marks. Only a line that fails is changed.
            line = lines[number - 1]
            lines[number - 1] = unicodedata.normalize("NFKC", line.translate(_TYPED_MARKS))
            if lines[number - 1] == line:
                reason = _LINE_OF_ERROR.sub("", str(error))
                raise InputError(located(at_line(name, number), _explained(line, reason))) from None
    raise InputError(
        Message(
            "shipfile.full_width_marks",
            "{file} has full-width marks on more than {most} lines. Type it with plain ones.",
            file=name,
            most=_MOST_REPAIRS,
        )
    )


def _explained(line: str, reason: str) -> Message:
    key, equals, value = (part.strip() for part in line.partition("#")[0].partition("="))
    if "twice" in reason or "overwrite" in reason:
        return Message("shipfile.key_twice", "{key} is given twice.", key=quoted(key))
    if equals and "\\" in value:
        return Message(
            "shipfile.backslash", "{value} has a backslash. In a path, write / instead.", value=quoted(value)
        )
    if equals and not value:
        return Message(
            "shipfile.no_value", "{key} has no value. Give one, or put # before the line to leave it out.", key=key[:60]
        )
    if equals and re.fullmatch(r"-?\d+,\d+", value):
        return Message(
            "shipfile.comma",
            "{value} has a comma. Write decimals with a point, and thousands with no mark.",
            value=value[:60],
        )
    if equals and not re.search(r"[\"'\[]", value) and re.search(r"[^\d.eE+-]", value):
        return Message(
            "shipfile.no_quotes", 'words and units go in quotes: {key} = "{value}".', key=key[:60], value=value[:60]
        )
    return Message(
        "shipfile.not_toml",
        "{line} is not TOML ({reason}). A line is key = value, or [table].",
        line=quoted(line.strip()),
        reason=reason[0].lower() + reason[1:],
    )


def _lines_of_keys(lines: list[str]) -> dict[str, int]:
    found: dict[str, int] = {}
    counts: dict[str, int] = {}
    table = ""
    for number, line in enumerate(lines, start=1):
        if header := _HEADER.match(line.lstrip()):
            table = _plain(header[2])
            found.setdefault(table, number)
            if header[1] == "[[":
                counts[table] = counts.get(table, 0) + 1
                table = f"{table}.{counts[table]}"
                found[table] = number
        elif assignment := _ASSIGNMENT.match(line):
            key = f"{table}.{_plain(assignment[1])}".lstrip(".")
            found.setdefault(key, number)
            found.setdefault(key.partition(".")[0], number)
    return found


def _plain(key: str) -> str:
    return ".".join(part.strip().strip("\"'") for part in key.split("."))
