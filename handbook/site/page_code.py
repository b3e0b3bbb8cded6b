"""Gives each page the source of its code cells, for the reader to edit and run."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx


def list_cells(app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: object) -> None:
    """Hidden cells are listed too, since the visible ones may use their imports and variables."""
    if doctree is None or (path := Path(app.env.doc2path(page))).suffix != ".ipynb":
        return
    cells = [each for each in json.loads(path.read_bytes())["cells"] if each["cell_type"] == "code"]
    hidden = {"remove-input", "remove-cell"}
    shown = [place for place, each in enumerate(cells) if not hidden & set(each["metadata"].get("tags", ()))]
    if shown:
        listed = json.dumps({"sources": ["".join(each["source"]) for each in cells], "shown": shown})
        context["body"] += '<script type="application/json" class="hb-cells">{}</script>'.format(
            listed.replace("<", "\\u003c")
        )
