"""`handbook build`: builds the site."""

from __future__ import annotations

import argparse

from handbook.commands.book_options import add_folder, add_runtime
from handbook.commands.terminal import say
from handbook.core.messages import phrase
from handbook.site import book


def add(command: argparse.ArgumentParser) -> None:
    add_folder(command)
    add_runtime(command)


def run(options: argparse.Namespace) -> int:
    book.build(options.folder.resolve(), options.runtime)
    say(phrase("The site is in {folder}.", folder=book.site_of(options.folder)))
    return 0
