"""Writes a hull to a file of the kind that its name asks for."""

from __future__ import annotations

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

from handbook.core.errors import InputError, quoted
from handbook.core.files import write_atomically
from handbook.core.messages import Message, phrase
from handbook.hull import Hull
from handbook.lines.dxf import hull_dxf
from handbook.lines.offsets_files import offsets_csv, offsets_xlsx
from handbook.lines.stl import hull_stl

_WRITERS: dict[str, Callable[..., bytes]] = {
    ".csv": offsets_csv,
    ".xlsx": offsets_xlsx,
    ".dxf": hull_dxf,
    ".stl": hull_stl,
}


def write_hull(a_hull: Hull, path: str | os.PathLike[str], **options: Any) -> Path:
    """Offsets to .csv or .xlsx, the lines to .dxf, or the surface to .stl. A file is replaced whole or not at all.

    `options` are those of `offsets_csv`, `offsets_xlsx` or `hull_dxf`.
    """
    if not isinstance(path, str | os.PathLike) or (target := Path(path)).suffix.lower() not in _WRITERS:
        raise InputError.about(
            "path", quoted(path), phrase("a file name ending in one of {suffixes}", suffixes=", ".join(_WRITERS))
        )
    writer = _WRITERS[target.suffix.lower()]
    if unknown := sorted(set(options) - set(writer.__kwdefaults__ or ())):
        raise InputError(
            Message(
                "lines.unknown_option",
                "A {suffix} file has no option {option}=.",
                suffix=target.suffix,
                option=unknown[0],
            )
        )
    content = writer(a_hull, **options)
    try:
        write_atomically(target, content)
    except OSError as error:
        raise InputError(
            Message(
                "lines.not_written",
                "{file} could not be written: {reason}. Is it open in another program?",
                file=target,
                reason=error.strerror,
            )
        ) from error
    return target
