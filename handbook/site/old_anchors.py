"""Keeps links to released headings working when a heading is reworded or removed."""

from __future__ import annotations

import json
from functools import cache
from pathlib import Path

from docutils import nodes
from sphinx.application import Sphinx


@cache
def released_headings() -> dict[str, dict[str, str]]:
    """By page and section number: the section's own anchor, and then those of the headings inside it."""
    return json.loads(Path(__file__).with_name("released_headings.json").read_bytes())


def keep(app: Sphinx, doctree: nodes.document) -> None:
    """An anchor that is gone leads to its section: found by that section's anchor, or its number, or else the top."""
    sections = list(doctree.findall(nodes.section))
    by_anchor = {anchor: section for section in sections for anchor in section["ids"]}
    by_number = {section[0].astext().partition(" ")[0]: section for section in sections}
    for number, listed in released_headings().get(app.env.docname, {}).items() if sections else ():
        anchors = listed.split()
        section = by_anchor.get(anchors[0], by_number.get(number, sections[0]))
        for anchor in anchors:
            if anchor not in by_anchor:
                section["ids"].append(anchor)
                by_anchor[anchor] = section
