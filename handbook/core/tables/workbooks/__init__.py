"""From a workbook, in any of three formats, to a grid for each sheet."""

from __future__ import annotations

import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message
from handbook.core.tables.decoding import SAVE_AS
from handbook.core.tables.grid import LARGEST_FILE, Grid
from handbook.core.tables.places import at_sheet
from handbook.core.tables.workbooks.ods import ods_pages
from handbook.core.tables.workbooks.pages import Cells, Page
from handbook.core.tables.workbooks.xls import xls_pages
from handbook.core.tables.workbooks.xlsx import xlsx_pages

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


def is_workbook(content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", b"PK\x05\x06", _COMPOUND_FILE))


def read_sheets(
    name: str, content: bytes, sheet: str | None, encoding: str | None, most_rows: int | None
) -> Iterator[Grid]:
    """The named sheet, or else each visible one. Sheets are parsed only as they are asked for."""
    with _reading(name):
        pages = _pages(name, content, encoding)
    titles = ", ".join(quoted(page.title) for page in pages[:50])
    if sheet is None:
        chosen = [page for page in pages if page.is_visible]
    else:
        chosen = [page for page in pages if page.title.strip().casefold() == str(sheet).strip().casefold()]
        if not chosen:
            raise InputError(
                Message(
                    "file.no_sheet",
                    "{file} has no sheet {sheet}. Its sheets are {sheets}.",
                    file=name,
                    sheet=quoted(sheet),
                    sheets=titles,
                )
            )
    room = LARGEST_FILE // 2  # As many cells as the largest text file could fill.
    for page in chosen:
        notes: list[str] = []
        if len(pages) > 1 and sheet is None:
            notes.append(
                Message(
                    "table.sheet_chosen",
                    "Read sheet {sheet} of {sheets}. Name the sheet to read another.",
                    sheet=quoted(page.title),
                    sheets=titles,
                )
            )
        cells = Cells(at_sheet(name, page.title) if len(pages) > 1 else name, most_rows, room)
        with _reading(name):
            page.fill(cells)
        room = cells.room
        yield cells.grid(page.title, notes)


def _pages(name: str, content: bytes, encoding: str | None) -> list[Page]:
    if content.startswith(_COMPOUND_FILE):
        return xls_pages(content, encoding)
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        # zipfile never yields more than a member declares, so the declared sizes can be trusted.
        if sum(member.file_size for member in archive.infolist()) > LARGEST_FILE:
            raise InputError(
                Message(
                    "file.too_large_unpacked",
                    "{file} is over 20 MB once unpacked. Save the table alone in a new workbook.",
                    file=name,
                )
            )
        if "content.xml" in archive.namelist():
            return ods_pages(archive.read("content.xml"))
        return xlsx_pages(content, archive)


@contextmanager
def _reading(name: str) -> Iterator[None]:
    with warnings.catch_warnings():
        # openpyxl warns of styles and extensions that it would lose on saving.
        warnings.simplefilter("ignore", UserWarning)
        try:
            yield
        except (InputError, ImportError):
            raise
        except Exception as error:  # Damage surfaces as almost any kind of exception.
            raise InputError(
                Message(
                    "file.damaged_workbook",
                    "{file} is damaged, has a password, or is not an xlsx, xls or ods workbook. {advice}",
                    file=name,
                    advice=SAVE_AS,
                )
            ) from error
