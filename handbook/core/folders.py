"""Puts a set of files in a folder: all of them or none, and never over an input."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from handbook.core.errors import InputError, quoted
from handbook.core.files import Attachment


def require_room(folder: str | os.PathLike[str], names: Iterable[str], inputs: Sequence[Path]) -> Path:
    """The folder, if these files can go in it. It is not made yet."""
    if not isinstance(folder, str | os.PathLike) or "\0" in str(folder):
        raise InputError.about("The folder", quoted(folder), "a path")
    folder = Path(folder).expanduser()
    if ".." in folder.parts:  # It may lead back out of a folder that is not there yet.
        folder = folder.resolve()
    try:
        if not next(each for each in (folder, *folder.absolute().parents) if os.path.lexists(each)).is_dir():
            raise InputError(f"{folder} is a file or a place inside one. Give a folder for the output.")
        for path in (folder / name for name in names):
            if path.is_dir():
                raise InputError(f"{path} is a folder, so it cannot be written. Give another folder for the output.")
            if path.exists() and any(each.exists() and path.samefile(each) for each in inputs):
                raise InputError(f"{path} is an input of this ship. Give another folder for the output.")
    except OSError as error:
        raise InputError(f"{folder} cannot be written: {error.strerror}.") from None
    return folder


def _swap(folder: Path, contents: dict[str, bytes]) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    # Not inside the temporary folder: on Windows a file keeps that folder's private permissions when it is moved.
    drafts = {name: folder / f".{name}.{os.getpid()}.part" for name in contents}
    earlier, begun = Path(tempfile.mkdtemp(prefix=".earlier-", dir=folder)), []
    try:
        for name, content in contents.items():
            drafts[name].write_bytes(content)
        for name in contents:
            begun.append(name)
            if os.path.lexists(folder / name):
                (folder / name).replace(earlier / name)
            drafts[name].replace(folder / name)
    except BaseException:
        for name in begun:
            if os.path.lexists(earlier / name):
                (earlier / name).replace(folder / name)
            elif not drafts[name].exists():
                (folder / name).unlink()
        # If they could not be put back, this is not reached and the earlier files are kept.
        earlier.rmdir()
        raise
    finally:
        for draft in drafts.values():
            draft.unlink(missing_ok=True)
    shutil.rmtree(earlier, ignore_errors=True)


def write_together(
    folder: str | os.PathLike[str],
    files: Sequence[Attachment],
    *,
    inputs: Sequence[Path],
    progress: Callable[[str], None] | None = None,
) -> list[Path]:
    """Makes every file before it touches the folder, and puts the earlier ones back if one cannot be replaced."""
    folder = require_room(folder, (each.filename for each in files), inputs)
    contents = {}
    for each in files:
        if progress:
            progress(f"Making {each.filename}")
        contents[each.filename] = each.make()
    try:
        _swap(folder, contents)
    except OSError as error:
        advice = " If one of its files is open in Word or Excel, close it." * isinstance(error, PermissionError)
        raise InputError(f"{folder} cannot be written: {error.strerror}.{advice}") from None
    return [folder / name for name in contents]
