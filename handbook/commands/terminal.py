"""What the commands share: how they speak to the reader."""

from __future__ import annotations

import sys
from collections.abc import Iterable

from handbook.core.errors import HandbookError
from handbook.core.messages import translated
from handbook.core.notation import printable


class OwnFaultError(HandbookError):
    """A fault of the handbook's, whose exit status must not be taken for a verdict on the ship."""


def say(message: object) -> None:
    print(translated(message), flush=True)


def say_lines(lines: Iterable[object]) -> None:
    """For lines that hold a user's text, which must not steer the terminal."""
    print(*(printable(translated(line)) for line in lines), sep="\n")


def progress(message: object) -> None:
    print(translated(message), file=sys.stderr, flush=True)


def complain(error: Exception) -> None:
    print("handbook:", "\n".join(map(printable, translated(error).split("\n"))), file=sys.stderr)
