"""`handbook lab`: opens the chapters in JupyterLab."""

from __future__ import annotations

import argparse

from handbook.commands.book_options import add_address, add_folder
from handbook.site import book


def add(command: argparse.ArgumentParser) -> None:
    add_folder(command)
    add_address(command)


def run(options: argparse.Namespace) -> int:
    passed_on = ["--no-browser"] * options.no_browser
    if options.port is not None:
        passed_on.append(f"--port={options.port}")
    return book.open_lab(options.folder.resolve(), passed_on)
