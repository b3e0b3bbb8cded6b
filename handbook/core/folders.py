"""Puts a set of files in a folder: all of them or none, and never over an input."""

from __future__ import annotations

import os
import shutil
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from handbook.core.errors import InputError, quoted
from handbook.core.files import Attachment
from handbook.core.messages import Message, phrase

LOCK = ".handbook-is-writing"
ABANDONED_AFTER = 10.0  # s. A lock is held only while a few files are renamed.
_MOST_IN_MEMORY = 2**23


def _cannot_write(folder: Path, error: OSError, *, while_replacing: bool = False) -> InputError:
    values = {"folder": folder, "cause": error.strerror or str(error)}
    if while_replacing and isinstance(error, PermissionError):
        return InputError(
            Message(
                "folder.file_in_use",
                "{folder} cannot be written: {cause}. If one of its files is open in Word or Excel, close it.",
                **values,
            )
        )
    return InputError(Message("folder.not_writable", "{folder} cannot be written: {cause}.", **values))


def _draft_path(folder: Path, name: str) -> Path:
    return folder / f".{Path(name).name}.{os.urandom(6).hex()}.part"


def require_room(folder: str | os.PathLike[str], names: Iterable[str], inputs: Sequence[Path]) -> Path:
    """The folder, if these files can go in it. It is not made yet."""
    if not isinstance(folder, str | os.PathLike) or "\0" in str(folder):
        raise InputError.about(phrase("The folder"), quoted(folder), phrase("a path"))
    folder = Path(folder).expanduser()
    if ".." in folder.parts:  # It may lead back out of a folder that is not there yet.
        folder = folder.resolve()
    try:
        nearest = next((each for each in (folder, *folder.absolute().parents) if os.path.lexists(each)), folder)
        if os.path.lexists(nearest) and not nearest.is_dir():
            raise InputError(
                Message(
                    "folder.is_a_file",
                    "{folder} is a file or a place inside one. Give a folder for the output.",
                    folder=folder,
                )
            )
        for path in (folder / name for name in names):
            if path.is_dir():
                raise InputError(
                    Message(
                        "folder.name_taken",
                        "{path} is a folder, so it cannot be written. Give another folder for the output.",
                        path=path,
                    )
                )
            if path.exists() and any(each.exists() and path.samefile(each) for each in inputs):
                raise InputError(
                    Message(
                        "folder.holds_input",
                        "{path} is an input of this run. Give another folder for the output.",
                        path=path,
                    )
                )
        # Only a trial tells: permissions do not show a read-only or a full disk.
        trial = _draft_path(nearest, "trial")
        try:
            trial.write_text("?", encoding="ascii")
        finally:
            with suppress(OSError):
                trial.unlink()
    except OSError as error:
        raise _cannot_write(folder, error) from None
    return folder


@contextmanager
def _alone_in(folder: Path) -> Iterator[None]:
    """Waits for any other run that is putting its files there. The lock of a run that was killed is taken over."""
    lock, seen, since = folder / LOCK, None, time.monotonic()
    while True:
        with suppress(FileExistsError):
            lock.mkdir()
            break
        with suppress(FileNotFoundError):
            # Timed here, since a shared disk may keep another clock.
            if (made := lock.lstat().st_mtime_ns) != seen:
                seen, since = made, time.monotonic()
            elif time.monotonic() - since > ABANDONED_AFTER:
                lock.rmdir()
        time.sleep(0.02)
    try:
        yield
    finally:
        with suppress(FileNotFoundError):
            lock.rmdir()


def _swap(folder: Path, drafts: dict[str, Path]) -> None:
    earlier, begun = Path(tempfile.mkdtemp(prefix=".earlier-", dir=folder)), []
    try:
        for name, draft in drafts.items():
            begun.append(name)
            for place in (folder, earlier):
                (place / name).parent.mkdir(parents=True, exist_ok=True)
            if os.path.lexists(folder / name):
                (folder / name).replace(earlier / name)
            draft.replace(folder / name)
    except BaseException:
        for name in begun:
            if os.path.lexists(earlier / name):
                (earlier / name).replace(folder / name)
            elif not drafts[name].exists():
                (folder / name).unlink()
        # If they could not be put back, this is not reached and the earlier files are kept.
        shutil.rmtree(earlier)
        raise
    shutil.rmtree(earlier, ignore_errors=True)


def _put(folder: Path, sizes: dict[str, int], contents: IO[bytes]) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    # Not inside a temporary folder: on Windows a file keeps that folder's private permissions when it is moved.
    drafts = {name: _draft_path(folder, name) for name in sizes}
    try:
        for name, size in sizes.items():
            drafts[name].write_bytes(contents.read(size))
        with _alone_in(folder):
            _swap(folder, drafts)
    finally:
        for draft in drafts.values():
            draft.unlink(missing_ok=True)


def write_together(
    folder: str | os.PathLike[str],
    files: Sequence[Attachment],
    *,
    inputs: Sequence[Path],
    progress: Callable[[str], None] | None = None,
) -> list[Path]:
    """Makes every file before it touches the folder, and puts the earlier ones back if one cannot be replaced."""
    folder = require_room(folder, (each.filename for each in files), inputs)
    sizes = {}
    with tempfile.SpooledTemporaryFile(_MOST_IN_MEMORY) as contents:
        for each in {each.filename: each for each in files}.values():
            if progress:
                progress(phrase("Making {name}", name=each.filename))
            content = each.make()
            try:
                sizes[each.filename] = contents.write(content)
            except OSError as error:
                raise _cannot_write(Path(tempfile.gettempdir()), error) from None
        contents.seek(0)
        try:
            _put(folder, sizes, contents)
        except OSError as error:
            raise _cannot_write(folder, error, while_replacing=True) from None
    return [folder / name for name in sizes]
