"""A book on disk: laying one out and building it."""

from __future__ import annotations

import importlib.util
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from handbook.core.errors import HandbookError, InputError
from handbook.core.files import shipped_book
from handbook.core.messages import Message
from handbook.site import runtime

CONTENTS = ("_config.yml", "_toc.yml", "index.ipynb", "chapters", "data", "docs")
# Hidden files, and the part of docs/ that is for developers and is in the repository alone.
_LEFT_OUT = shutil.ignore_patterns(".*", "__pycache__", "develop", "screenshot.png")
_RUN_JUPYTER_BOOK = "from jupyter_book.cli.main import main; main()"


def site_of(book: Path) -> Path:
    return book / "_build" / "html"


def files_of(book: Path) -> Iterator[str]:
    """The files that a reader's copy has, by their paths in the book."""
    for name in CONTENTS:
        if (book / name).is_file():
            yield name
        for folder, folders, files in os.walk(book / name):
            left_out = _LEFT_OUT(folder, folders + files)
            folders[:] = sorted(set(folders) - left_out)
            yield from (Path(folder, each).relative_to(book).as_posix() for each in sorted(set(files) - left_out))


def lay_out(book: Path) -> None:
    """Copy the chapters, the data and the users' pages into a new or empty folder."""
    if book.exists() and (not book.is_dir() or any(book.iterdir())):
        raise InputError(
            Message(
                "site.folder_not_empty",
                "{folder} exists and is not an empty folder. Name a new one, so that nothing is overwritten.",
                folder=book,
            )
        )
    book.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=book, prefix=".part") as draft:
        for name in CONTENTS:
            source = shipped_book() / name
            if source.is_dir():
                shutil.copytree(source, Path(draft, name), ignore=_LEFT_OUT)
            else:
                shutil.copyfile(source, Path(draft, name))
        for name in CONTENTS:
            Path(draft, name).rename(book / name)


def require(book: Path, tool: str) -> None:
    for name in ("_config.yml", "_toc.yml"):
        if not (book / name).is_file():
            raise InputError(
                Message(
                    "site.not_a_book",
                    "{folder} is not a book: it has no {file}. Make one with `handbook new DIR`.",
                    folder=book,
                    file=name,
                )
            )
    if importlib.util.find_spec(tool) is None:
        raise HandbookError(
            Message(
                "site.tool_missing",
                "This command needs {tool}, which comes with the `book` extra. "
                "Install it with `pip install \".[book]\"` in the project's folder, or add [book] to the wheel's name.",
                tool=tool,
            )
        )


def build(book: Path, pyodide: Path | None = None) -> None:
    """Build the site. Any warning fails the build. With a Pyodide release, the site carries its own runtime."""
    require(book, "jupyter_book")
    environment = {**os.environ, "PYTHONUTF8": "1"}
    if source := pyodide or os.environ.get(runtime.RUNTIME_VARIABLE):
        runtime.verified(Path(source))
        environment[runtime.RUNTIME_VARIABLE] = str(Path(source).resolve())
    command = [
        sys.executable,
        "-c",
        _RUN_JUPYTER_BOOK,
        "build",
        str(book),
        "--warningiserror",
        "--keep-going",
    ]
    if subprocess.run(command, env=environment, check=False).returncode:
        # Sphinx would take the faulty pages for done, and the next build would pass.
        shutil.rmtree(book / "_build" / ".doctrees", ignore_errors=True)
        raise HandbookError(Message("site.build_failed", "The build failed; the messages above say where."))
