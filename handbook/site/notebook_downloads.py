"""Gives the notebooks that the site offers for download the outputs of the build.

A viewer does not trust a downloaded notebook. It drops styles and inline SVG, and no script works the site's forms.
So each output is rewritten as LaTeX, pictures and HTML that reads well with no stylesheet.
"""

from __future__ import annotations

import json
import re
from base64 import b64decode, b64encode
from collections.abc import Iterator
from html import escape
from pathlib import Path
from typing import Any

from bs4 import BeautifulSoup, Tag
from sphinx.application import Sphinx

from handbook.core.files import write_atomically
from handbook.core.messages import phrase, translated

_PICTURE_WIDTH = 620
# These only hold other blocks, so an equation or a figure inside them can be an output of its own.
_WRAPPERS = {"hb", "hb-formula", "hb-method", "hb-instance", "worked-example", "hb-exercise"}


def _picture(svg: re.Match[str]) -> str:
    """The lines are black outside a page, so the picture brings its own white for a dark theme."""
    alone = svg[0].replace("<svg", '<svg style="background: #fff"', 1)
    label = re.search(r'aria-label="([^"]*)"', alone)
    address = f"data:image/svg+xml;base64,{b64encode(alone.encode()).decode()}"
    return f'<img src="{address}" alt="{label[1] if label else ""}" width="{_PICTURE_WIDTH}">'


def _parsed(html: str) -> BeautifulSoup:
    return BeautifulSoup(html, "html.parser")


def _table(caption: str, rows: list[tuple[str, str]]) -> BeautifulSoup:
    lines = "".join(f"<tr><td>{name}</td><td>{value}</td></tr>" for name, value in rows)
    return _parsed(
        f'<table><thead><tr><th colspan="2">{escape(caption)}</th></tr></thead><tbody>{lines}</tbody></table>'
    )


def _input_row(control: Tag) -> tuple[str, str]:
    numbers = [str(each["value"]) for each in control.select("[type=number]")]
    words = [each.get_text() for each in control.select("option[selected], :scope > .hb-unit, :scope > .hb-small")]
    return "".join(each.decode_contents() for each in control.select("label")), escape(" ".join(numbers + words))


def _make_plain(page: BeautifulSoup) -> None:
    for form in page.select(".worked-example > form"):
        rows = [_input_row(each) for each in form.select(":scope > .hb-controls > .hb-control")]
        form.replace_with(_table(translated(phrase("Inputs (run the notebook to change them)")), rows))
    for dead in page.find_all(class_=["hb-buttons", "hb-status"]):
        dead.extract()
    for values in page.find_all("dl", class_="hb-values"):
        pairs = zip(values.select("dt"), values.select("dd"), strict=True)
        rows = [(name.decode_contents(), value.decode_contents()) for name, value in pairs]
        values.replace_with(_table(translated(phrase("Results")), rows))
    for link in page.find_all("a", href=True):
        if not str(link["href"]).startswith(("http:", "https:")):
            link.unwrap()  # It leads to a page of the site.
    for output in page.find_all("output"):
        output.unwrap()
    for kind in page.find_all(class_="hb-kind"):
        kind.append(":")
    for mark in page.find_all(class_="hb-mark"):
        mark.string = f"[{mark.get_text()}]"
    for title in page.find_all(class_=["hb-title", "hb-caption"]):
        title.wrap(page.new_tag("p"))
        title.name = "strong"


def _blocks(parent: Tag) -> Iterator[Any]:
    for child in list(parent.children):
        if isinstance(child, Tag) and _WRAPPERS.intersection(child.get_attribute_list("class")):
            yield from _blocks(child)
        else:
            yield child


def _latex(block: Tag) -> str:
    pieces = (each.get_text().removeprefix(r"\(\displaystyle {}").removesuffix(r"\)") for each in block.select(".math"))
    number = "".join(rf" \qquad \text{{{each.get_text()}}}" for each in block.select(".hb-tag"))
    return rf"$\displaystyle {' '.join(pieces)}{number}$"


def _words(block: Any) -> str:
    """Plain text cannot fold, so a fold gives only its title, and a solution stays hidden."""
    return (block.summary if block.name == "details" else block).get_text(" ", strip=True)


def portable(html: str) -> list[dict[str, str]]:
    """One output of the site as a run of MIME bundles."""
    # Before parsing, which would put SVG's names in lower case.
    page = _parsed(re.sub(r"<svg\b.*?</svg>", _picture, html, flags=re.DOTALL))
    _make_plain(page)
    bundles: list[dict[str, str]] = []
    text: dict[str, str] | None = None
    for block in _blocks(page):
        kinds = block.get_attribute_list("class") if isinstance(block, Tag) else []
        if "hb-numbered" in kinds or "hb-equation" in kinds:
            bundles.append({"text/latex": _latex(block), "text/plain": _latex(block)})
            text = None
        elif "hb-figure" in kinds and (image := block.img):
            # JupyterLab shows no untrusted image/svg+xml, and some other viewers no picture inside HTML.
            svg = b64decode(image["src"].partition(",")[2]).decode()
            bundles.append({"text/html": str(image), "image/svg+xml": svg, "text/plain": image["alt"]})
            caption = block.figcaption
            text = {"text/html": f"<p>{caption.decode_contents()}</p>", "text/plain": caption.get_text()}
            bundles.append(text)
        elif (words := _words(block)) or text:
            if text is None:
                bundles.append(text := {"text/html": "", "text/plain": ""})
            text["text/html"] += block.decode() if isinstance(block, Tag) else block.output_ready()
            text["text/plain"] = f"{text['text/plain']}\n{words}".strip()
    return bundles


def _outputs(output: dict[str, Any]) -> list[dict[str, Any]]:
    html = "".join(output.get("data", {}).get("text/html", ""))
    if not html.startswith('<div class="hb">'):
        return [output]
    return [{"output_type": "display_data", "metadata": {}, "data": bundle} for bundle in portable(html)]


def for_download(executed: bytes) -> str:
    notebook = json.loads(executed)
    for cell in notebook["cells"]:
        cell["metadata"].pop("execution", None)  # The times of the build.
        if cell["cell_type"] == "code":
            cell["outputs"] = [each for output in cell["outputs"] for each in _outputs(output)]
    return json.dumps(notebook, ensure_ascii=False, indent=1) + "\n"


def _write_all(app: Sphinx, failure: Exception | None) -> None:
    if failure is not None or app.builder.format != "html":
        return
    folder = Path(app.env.mystnb_config.output_folder)  # type: ignore[attr-defined]
    for page in app.env.found_docs:
        executed, offered = folder / f"{page}.ipynb", Path(app.outdir, "_sources", f"{page}.ipynb")
        if not (executed.is_file() and offered.is_file()):
            continue
        # Sphinx puts the bare source there whenever it writes the page.
        bare = offered.read_bytes() == Path(app.env.doc2path(page)).read_bytes()
        if bare or offered.stat().st_mtime < Path(__file__).stat().st_mtime:
            write_atomically(offered, for_download(executed.read_bytes()))


def setup(app: Sphinx) -> dict[str, Any]:
    app.connect("build-finished", _write_all, priority=400)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
