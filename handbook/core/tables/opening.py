"""Opening a reader's file, whose kind is told by its content and never by its name."""

from __future__ import annotations

import os
from collections.abc import Iterator
from pathlib import Path

from handbook.core.errors import InputError, quoted
from handbook.core.files import UserFile
from handbook.core.messages import Message, phrase
from handbook.core.tables.delimited import read_delimited
from handbook.core.tables.grid import LARGEST_FILE, Grid
from handbook.core.tables.places import at_sheet
from handbook.core.tables.workbooks import is_workbook, read_sheets

FileOrUpload = str | os.PathLike[str] | UserFile

_OTHER_KINDS = {
    b"%PDF": phrase("a PDF file. Copy its table into a spreadsheet and save that as .xlsx or CSV."),
    b"\x1f\x8b": phrase("compressed with gzip. Unpack it first."),
}


def read_grid(source: FileOrUpload, *, sheet: str | None = None, encoding: str | None = None) -> Grid:
    """The cells of a text table, or of a workbook's named sheet or first visible sheet that is not empty."""
    return next(read_grids(source, sheet, encoding))


def read_grids(
    source: FileOrUpload, sheet: str | None, encoding: str | None, most_rows: int | None = None
) -> Iterator[Grid]:
    """Every grid in the file that could be meant; always at least one. Parsing stops beyond `most_rows`."""
    name, content = load_source(source)
    for signature, kind in _OTHER_KINDS.items():
        if content.startswith(signature):
            raise InputError(Message("file.other_format", "{file} is {kind}", file=name, kind=kind))
    if is_workbook(content):
        grids = read_sheets(name, content, sheet, encoding, most_rows)
    else:
        grids = iter([read_delimited(name, content, encoding, most_rows)])
    is_empty = True
    for grid in grids:
        if grid.is_cut or any(cell is not None for row in grid.rows for cell in row):
            is_empty = False
            yield grid
    if is_empty:
        raise InputError(
            Message("file.empty", "{file} is empty.", file=name if sheet is None else at_sheet(name, sheet))
        )


def options_of(source: object) -> dict[str, str]:
    """What was chosen beside an upload, by the reader's keywords."""
    return dict(source.options) if isinstance(source, UserFile) else {}


def load_source(source: FileOrUpload) -> tuple[str, bytes]:
    """The name and the content of a path or an upload, which is refused if it is over 20 MB."""
    if isinstance(source, UserFile):
        _check_size(source.name, len(source.content))
        return source.name, bytes(source.content)
    if not isinstance(source, str | os.PathLike) or "\0" in str(source):
        raise InputError.about(phrase("The table"), quoted(source), phrase("a file's path or an uploaded file"))
    path = Path(source)
    try:
        path = path.expanduser()
        if path.is_dir():
            raise InputError(
                Message("file.is_folder", "{path} is a folder. Name the table file inside it.", path=str(path))
            )
        _check_size(path.name, path.stat().st_size)
        with path.open("rb") as file:
            content = file.read(LARGEST_FILE + 1)  # A pipe reports no size.
    except (FileNotFoundError, RuntimeError):  # RuntimeError: a leading ~ that names nobody's home.
        raise InputError(Message("file.missing", "There is no file {path}.", path=str(path))) from None
    except OSError as error:
        raise InputError(
            Message("file.cannot_open", "{path} cannot be opened: {reason}.", path=str(path), reason=error.strerror)
        ) from None
    _check_size(path.name, len(content))
    return path.name, content


def _check_size(name: str, size: int) -> None:
    if size > LARGEST_FILE:
        raise InputError(
            Message(
                "file.too_large",
                "{file} is over 20 MB, the most that is read. Save the table alone in a new file.",
                file=name,
            )
        )
