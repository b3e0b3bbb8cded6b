"""What the commands share: how they speak to the reader."""

from __future__ import annotations

import sys

from handbook.core.errors import HandbookError
from handbook.core.messages import translated


class OwnFaultError(HandbookError):
    """A fault of the handbook's, whose exit status must not be taken for a verdict on the ship."""


def say(message: object) -> None:
    print(translated(message), flush=True)


def progress(message: object) -> None:
    print(translated(message), file=sys.stderr, flush=True)


def complain(error: Exception) -> None:
    from handbook.core.notation import printable  # It loads NumPy, which the start of a command must not wait for.

    print("handbook:", "\n".join(map(printable, translated(error).split("\n"))), file=sys.stderr)
