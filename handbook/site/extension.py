"""The Sphinx extension that _config.yml names."""

from __future__ import annotations

import importlib
import os
from pathlib import Path
from typing import Any

from pygments.lexers import TextLexer
from sphinx.application import Sphinx

from handbook.core.files import BOOK_VARIABLE
from handbook.present.notebook import SITE_VARIABLE
from handbook.site import assets, bundle, freshness, reference
from handbook.site.runtime import RUNTIME_VARIABLE
from handbook.site.search import EnglishAndChinese


def _prepare_kernels(app: Sphinx) -> None:
    os.environ[SITE_VARIABLE] = "1"
    os.environ[BOOK_VARIABLE] = str(app.srcdir)
    # Matplotlib announces its first scan of the fonts on stderr, which would fail the first notebook.
    importlib.import_module("matplotlib.font_manager")


def _generate_reference(app: Sphinx, page: str, source: list[str]) -> None:
    if Path(app.env.doc2path(page)).suffix == ".md":
        source[0] = reference.fill(source[0], page, app.env.found_docs)


def _drop_thebe(app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: object) -> None:
    """Jupyter Book adds Thebe's scripts twice, which throws on every page; the book does not use them."""
    for kind in ("script_files", "css_files"):
        context[kind][:] = [
            each for each in context[kind] if "thebe" not in f"{each.filename}{each.attributes.get('body', '')}".lower()
        ]


def _finish(app: Sphinx, failure: Exception | None) -> None:
    if failure is None and app.builder.format == "html":
        assets.copy_static(Path(app.outdir, "_static"))
        assets.write_chinese_font(Path(app.outdir))
        source = os.environ.get(RUNTIME_VARIABLE)
        bundle.write_live_files(Path(app.outdir, "_static", "handbook"), Path(source) if source else None)


def setup(app: Sphinx) -> dict[str, Any]:
    app.add_search_language(EnglishAndChinese)
    app.add_lexer("csv", TextLexer)
    app.add_css_file("handbook/handbook.css")
    app.add_css_file("handbook/site.css")
    for script in ("equations.js", "python.js", "live.js", "sortable.js"):
        app.add_js_file(f"handbook/{script}", loading_method="defer")
    # Sphinx cannot see the equations in a cell's output, so it would leave MathJax off their page.
    app.set_html_assets_policy("always")
    app.connect("builder-inited", _prepare_kernels)
    app.connect("env-get-outdated", freshness.stale_pages)
    app.connect("source-read", _generate_reference)
    app.connect("html-page-context", _drop_thebe, priority=900)
    app.connect("build-finished", _finish)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
