"""Collects the package's templates into a language's catalogue, and compiles it. Needs Babel."""

from __future__ import annotations

import ast
import io
from collections.abc import Iterator
from pathlib import Path

from babel.messages import Catalog, mofile, pofile

from handbook.core.files import write_atomically
from handbook.core.messages import CATALOGUES, DOMAIN

_TEMPLATE_PLACES = {"Message": 1, "phrase": 0, "reworded": 1, "listed": 1, "Requirement": 1}


def templates_in(source: str) -> Iterator[tuple[str, ast.Call, ast.expr]]:
    """Each call that takes a template: its name, the call, and the template, which may not be a literal."""
    for call in (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call)):
        name = getattr(call.func, "id", "")
        if _TEMPLATE_PLACES.get(name, len(call.args)) < len(call.args):
            yield name, call, call.args[_TEMPLATE_PLACES[name]]


def extracted(package: Path = CATALOGUES.parent) -> Catalog:
    catalogue = Catalog(project=DOMAIN)
    for separator in (", ", "; "):
        catalogue.add(separator, auto_comments=["Between the items of a list."])
    for path in sorted(package.rglob("*.py")):
        for name, call, template in templates_in(path.read_text(encoding="utf-8")):
            if isinstance(template, ast.Constant) and isinstance(template.value, str) and template.value:
                codes = [ast.unparse(call.args[0])] if name == "Message" else []
                place = (path.relative_to(package).as_posix(), call.lineno)
                catalogue.add(template.value, locations=[place], auto_comments=codes)
    return catalogue


def update(language: str, folder: Path = CATALOGUES, package: Path = CATALOGUES.parent) -> list[str]:
    """Brings the language's .po up to date, compiles it, and gives the templates that still lack a translation."""
    path = folder / language / "LC_MESSAGES" / f"{DOMAIN}.po"
    catalogue = pofile.read_po(io.BytesIO(path.read_bytes())) if path.exists() else Catalog(language, fuzzy=False)
    catalogue.update(extracted(package), no_fuzzy_matching=True, update_creation_date=False)
    pofile.write_po(text := io.BytesIO(), catalogue, width=120, include_lineno=False)
    mofile.write_mo(compiled := io.BytesIO(), catalogue)
    write_atomically(path, text.getvalue())
    write_atomically(path.with_suffix(".mo"), compiled.getvalue())
    return [str(each.id) for each in catalogue if each.id and not each.string]
