"""Which files a notebook's outputs depend on, found from its imports."""

from __future__ import annotations

import ast
import hashlib
import importlib.metadata
import json
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from handbook.moved import MOVED

PACKAGE = Path(__file__).resolve().parents[1]
_LIBRARIES = ("matplotlib", "numpy", "openpyxl", "pandas", "pint", "scipy", "sympy")
_NOT_IN_OUTPUTS = {".py", ".pyc", ".css", ".js", ".typed"}


@cache
def _imported_names(source: str, package: str) -> frozenset[str]:
    """Every dotted name that the code imports, inside functions too. Chapters share most of their modules."""
    return frozenset(_imports(source, package))


def _imports(source: str, package: str) -> Iterator[str]:
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.Attribute) and getattr(node.value, "id", None) == PACKAGE.name:
            yield f"{PACKAGE.name}.{node.attr}"  # The package imports a subject when it is first named.
        elif isinstance(node, ast.ImportFrom):
            parents = package.split(".")[: package.count(".") + 2 - node.level] if node.level else []
            module = ".".join(filter(None, [*parents, node.module]))
            yield from (f"{module}.{alias.name}" for alias in node.names)


def _files_run_by(name: str, root: Path, visited: set[str]) -> Iterator[Path]:
    """The files of a dotted name and of its parents, but for those already `visited`."""
    while name and name not in visited:
        visited.add(name)
        name = MOVED.get(name, name)
        path = root.joinpath(*name.split("."))
        # A subject's validation module is found by name, not imported.
        candidates = (path / "__init__.py", path / "validation.py", path.with_name(f"{path.name}.py"))
        yield from (each for each in candidates if each.is_file())
        name = name.rpartition(".")[0]


def _notebook_code(notebook: Path) -> str:
    from IPython.core.inputtransformer2 import TransformerManager

    cells = json.loads(notebook.read_text(encoding="utf-8"))["cells"]
    as_python = TransformerManager().transform_cell
    return "\n".join(as_python("".join(cell["source"])) for cell in cells if cell["cell_type"] == "code")


def files_behind(notebook: Path, book: Path, package: Path = PACKAGE) -> set[Path]:
    """The modules that it reaches, the tables beside them, and each folder of data/ that any of them names."""
    texts = [_notebook_code(notebook)]
    waiting = [(texts[0], "")]
    modules: set[Path] = set()
    visited: set[str] = set()
    while waiting:
        for name in _imported_names(*waiting.pop()):
            root = package.parent if name.partition(".")[0] == package.name else notebook.parent
            for path in set(_files_run_by(name, root, visited)) - modules:
                modules.add(path)
                texts.append(path.read_text(encoding="utf-8"))
                waiting.append((texts[-1], ".".join(path.parent.relative_to(root).parts)))
    folders = {path.parent for path in modules if path.is_relative_to(package)}
    tables = {path for folder in folders for path in folder.iterdir() if path.suffix not in _NOT_IN_OUTPUTS}
    for entry in (book / "data").glob("*"):
        name = f"{entry.name}/" if entry.is_dir() else entry.name
        if any(name in text for text in texts):
            tables.update([entry, *entry.rglob("*")])
    tables.update(path for path in notebook.parent.iterdir() if path.name in texts[0])
    return modules | {path for path in tables if path.is_file()}


@cache
def libraries_imported() -> set[str]:
    """The top-level name of everything that the package imports anywhere."""
    sources = (path.read_text(encoding="utf-8") for path in PACKAGE.rglob("*.py"))
    return {name.partition(".")[0] for source in sources for name in _imported_names(source, PACKAGE.name)}


def fingerprint(paths: Iterable[Path]) -> str:
    """Changes when one of the files does, or the version of a library that computes or draws."""
    digest = hashlib.sha256(repr([importlib.metadata.version(name) for name in _LIBRARIES]).encode())
    for path in sorted(paths):
        digest.update(path.name.encode() + hashlib.sha256(path.read_bytes()).digest())
    return digest.hexdigest()
