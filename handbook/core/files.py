"""Files that a reader hands in, the book's own data files, and writing without losing anything."""

from __future__ import annotations

import os
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from handbook.core.errors import InputError, quoted
from handbook.core.messages import phrase

BOOK_VARIABLE = "HANDBOOK_BOOK"
"""Names the folder of the book that is being built or read in JupyterLab."""


@dataclass(frozen=True)
class UserFile:
    """A file that came through an upload control and is on no disk. `options` were chosen beside it, for its reader."""

    name: str
    content: bytes = field(repr=False)
    options: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True)
class Attachment:
    """A file to download, made only when it is asked for."""

    label: str
    filename: str
    media_type: str
    make: Callable[[], bytes]


def shipped_book() -> Path:
    """The folder with the chapters and data that came with the package."""
    package = Path(__file__).resolve().parents[1]
    return package / "_book" if (package / "_book").is_dir() else package.parent


def data_file(name: str) -> Path:
    """The path of a file under data/, such as "folder/name.csv", whatever the working directory.

    The copy in the reader's own book comes before the one that was shipped.
    """
    for book in (os.environ.get(BOOK_VARIABLE), shipped_book()):
        if book and (path := Path(book, "data", name)).is_file():
            return path
    raise InputError.about(phrase("The data file"), quoted(name), phrase("a file under the book's data/ folder"))


def write_atomically(path: Path, content: str | bytes) -> None:
    """Replace a file whole or not at all. Text is written as UTF-8."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        draft.write_bytes(content.encode() if isinstance(content, str) else content)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
