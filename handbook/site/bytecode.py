"""Compiles Python's modules while the browser's worker is idle, and packs them for the next visit.

Most of the worker's start is compiling, and the site cannot be built with the bytecode: its Python is another version.
"""

from __future__ import annotations

import importlib.util
import io
import marshal
import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path

# "Do not compare with the source": its dates are new at every start, and the whole pack is dropped when it changes.
_UNCHECKED = importlib.util.MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)


def _compiled(source: bytes, name: str) -> bytes:
    return _UNCHECKED + marshal.dumps(compile(source, name, "exec", dont_inherit=True))


def compile_package(folder: Path) -> Iterator[None]:
    """A file at each step, so that a reader's request never waits long."""
    for path in sorted(folder.rglob("*.py")):
        if not (target := Path(importlib.util.cache_from_source(str(path)))).exists():
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_bytes(_compiled(path.read_bytes(), str(path)))
            yield


def pack_libraries(target: Path) -> Iterator[None]:
    """All that has been compiled so far, to be unpacked into `sys.pycache_prefix`."""
    folder = Path(str(sys.pycache_prefix))
    with zipfile.ZipFile(target, "w") as pack:
        for path in list(folder.rglob("*.pyc")):
            pack.writestr(path.relative_to(folder).as_posix(), _UNCHECKED + path.read_bytes()[len(_UNCHECKED) :])
            yield


def pack_standard_library(original: Path, target: Path) -> Iterator[None]:
    """Its archive again, with bytecode beside each module in use. Python keeps none for an archive by itself."""
    used = {getattr(module, "__file__", None) for module in list(sys.modules.values())}
    target.write_bytes(original.read_bytes())
    with zipfile.ZipFile(io.BytesIO(original.read_bytes())) as sources, zipfile.ZipFile(target, "a") as pack:
        for name in sources.namelist():
            if name.endswith(".py") and f"{original}/{name}" in used:
                pack.writestr(f"{name}c", _compiled(sources.read(name), f"{original}/{name}"))
                yield
