"""What the commands that read a table share: their options, and messages that name them."""

from __future__ import annotations

import argparse
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from handbook.commands.terminal import say_lines
from handbook.core.errors import InputError
from handbook.core.messages import reworded
from handbook.core.tables.options import Spelling, as_flag, respelled


def add_file_options(command: argparse.ArgumentParser) -> None:
    command.add_argument("--sheet", metavar="NAME", help="which sheet of a workbook")
    command.add_argument("--encoding", metavar="NAME", help="of a text file, such as big5 or cp1251")


@contextmanager
def naming_flags(spelling: Spelling = as_flag) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(respelled(error, spelling)) from None


def say_notes(notes: Iterable[str]) -> None:
    if lines := [reworded(respelled(note, as_flag), "Note: {message}") for note in notes]:
        say_lines(lines)
