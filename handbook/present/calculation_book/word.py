"""The outline as a Word document, with its own headings, captions, tables and equations to edit."""

from __future__ import annotations

import io
import re
from datetime import UTC, datetime
from html import unescape
from typing import Any

from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Inches, Mm

from handbook.core.checks import Check
from handbook.core.variables import Variable
from handbook.present.calculation_book.blocks import (
    COLOPHON,
    SHORT_TABLE,
    Block,
    Bullets,
    Checks,
    Heading,
    Outline,
    Paragraph,
    References,
    Working,
)
from handbook.present.calculation_book.omml import omml_lines
from handbook.present.calculation_book.pictures import to_png
from handbook.present.calculation_book.word_parts import (
    TINTS,
    Row,
    Words,
    add_field,
    add_paragraph,
    add_table,
    add_words,
    element,
    field_mark,
    new_document,
    open_field,
    shading,
)
from handbook.present.figures import WIDTH
from handbook.present.markup import sentence_case
from handbook.present.report import Cell, Drawing, Table, Value, cell_text
from handbook.present.results_html import units_put_in

_TALLEST_FIGURE = Mm(235)
_LONGEST_PROPERTY = 255


def _write(document: Any, style: str, *pieces: Words) -> Any:
    paragraph = add_paragraph(document, style)
    add_words(paragraph, *pieces)
    return paragraph


def _paragraph(document: Any, block: Paragraph) -> None:
    style = "Normal" if block.tone in ("plain", "warning") else "Banner"
    paragraph = _write(document, style, Words("Warning: " * (block.tone == "warning") + block.text))
    paragraph.paragraph_format.keep_with_next = True
    if block.tone in TINTS:
        paragraph._p.get_or_add_pPr().append(shading(TINTS[block.tone]))


def _caption(document: Any, style: str, label: str, text: str) -> None:
    kind, number = label.split()
    paragraph = _write(document, style, Words(f"{kind} "))
    add_field(paragraph, rf"SEQ {kind} \* ARABIC", number)
    add_words(paragraph, Words(f". {text}", "prose"))


def _heading(column: str | Variable) -> list[Words]:
    if isinstance(column, str):
        return [Words(column, "prose")]
    name = sentence_case(column.name) + " " * bool(column.name and column.symbol)
    unit = f" ({column.shown_unit})" * bool(column.shown_unit)
    return [Words(name, "prose"), Words(column.symbol, "symbol"), Words(unit)]


def _cell(column: str | Variable, cell: Cell) -> list[Words]:
    return [Words(cell_text(column, cell), "symbol" if isinstance(cell, Variable) else "plain")]


def _table(document: Any, table: Table, label: str) -> None:
    _caption(document, "Caption", label, table.title)
    rows, footer = ([list(map(_cell, table.columns, row)) for row in part] for part in (table.rows, table.footer))
    numeric = {
        place
        for place, column in enumerate(table.columns)
        if isinstance(column, Variable) or any(isinstance(row[place], int | float | Value) for row in table.rows)
    }
    heading = list(map(_heading, table.columns))
    add_table(document, heading, rows, footer=footer, numeric=numeric, whole=len(rows) <= SHORT_TABLE)
    if table.note:
        _write(document, "Note", Words(table.note, "prose"))


def _checks(document: Any, block: Checks, label: str) -> None:
    def row(check: Check) -> Row:
        numbers = ("" if each is None else check.variable.text(each) for each in (check.actual, check.margin))
        about = check.remark
        name = [Words(check.name, "prose"), Words(about, "small")]
        return [name, [Words(check.verdict, "verdict")], *([Words(each)] for each in (check.required, *numbers))]

    _caption(document, "Caption", label, block.title)
    heading = [[Words(each)] for each in ("Check", "Verdict", "Required", "Actual", "Margin")]
    rows = list(map(row, block.checks))
    add_table(document, heading, rows, numeric={1, 2, 3, 4}, whole=2 * len(rows) <= SHORT_TABLE)


def _figure(document: Any, drawing: Drawing, label: str) -> None:
    paragraph = document.add_paragraph()
    paragraph.alignment, paragraph.paragraph_format.keep_with_next = WD_ALIGN_PARAGRAPH.CENTER, True
    paragraph.paragraph_format.space_before = Mm(3)
    width = Inches(WIDTH * min(1, _TALLEST_FIGURE / Inches(drawing.height)))
    picture = paragraph.add_run().add_picture(io.BytesIO(to_png(drawing)), width=width)
    picture._inline.docPr.set("descr", drawing.caption)
    _caption(document, "Figure Caption", label, drawing.caption)


def _working(document: Any, working: Working) -> None:
    first = working.steps[0]
    units = unescape(re.sub(r"<[^>]*>", "", units_put_in(first).replace("<sub>", "_"))).removeprefix("; ")
    about = "; ".join(filter(None, (str(first.formula.source), units, working.remark, first.formula.evidence)))
    _write(document, "Formula", Words(f"{first.formula.name} ({about})", "prose"))
    lines = [line for pieces in working.lines for line in omml_lines(pieces)]
    for count, line in enumerate(lines, start=1):
        paragraph = add_paragraph(document, "Equation")
        paragraph.paragraph_format.keep_with_next = count < len(lines)
        left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
        paragraph._p.append(element(f"<m:oMathPara>{left}<m:oMath>{line}</m:oMath></m:oMathPara>"))


def _block(document: Any, block: Block, label: str) -> None:
    match block:
        case Heading():
            _write(document, "Heading 2", Words(block.text))
        case Paragraph():
            _paragraph(document, block)
        case Bullets():
            for item in block.items:
                _write(document, "List Bullet", Words(item))
        case Table():
            _table(document, block, label)
        case Drawing():
            _figure(document, block, label)
        case Checks():
            _checks(document, block, label)
        case Working():
            _working(document, block)
        case References():
            for source in block.sources:
                paragraph = add_paragraph(document, "List Bullet")
                add_words(paragraph, Words(f"{source.short}. "), bold=True)
                add_words(paragraph, Words(str(source)))


def _contents(document: Any, titles: dict[str, str]) -> None:
    """Word's own table of contents. Only Word knows the page numbers, and adds them when the field is updated."""
    _write(document, "TOC Heading", Words("Contents"))
    paragraphs = [add_paragraph(document, "toc 1") for _ in titles]
    open_field(paragraphs[0], r'TOC \o "1-1" \h')
    for paragraph, (name, title) in zip(paragraphs, titles.items(), strict=True):
        link = element(f'<w:hyperlink w:anchor="_Toc_{name}"/>')
        link.append(paragraph.add_run(title)._r)
        paragraph._p.append(link)
    field_mark(paragraphs[-1], "end")


def outline_docx(book: Outline) -> bytes:
    document, sections = new_document(), list(book.numbered())
    about = document.core_properties
    about.title, about.author, about.comments = book.title[:_LONGEST_PROPERTY], "", COLOPHON
    about.created = about.modified = datetime.now(UTC)
    _write(document, "Subtitle", Words("Calculation book 设计计算书"))
    _write(document, "Title", Words(book.title))
    for paragraph in book.opening:
        _paragraph(document, paragraph)
    _write(document, "Note", Words(COLOPHON))
    titles = {section.name: f"{number}. {section.title} {section.chinese}" for number, section, _ in sections}
    _contents(document, titles)
    for number, section, blocks in sections:
        heading = _write(document, "Heading 1", Words(titles[section.name]))
        heading.paragraph_format.page_break_before = number == 1
        heading._p.append(element(f'<w:bookmarkStart w:id="{number}" w:name="_Toc_{section.name}"/>'))
        heading._p.append(element(f'<w:bookmarkEnd w:id="{number}"/>'))
        for block, label in blocks:
            _block(document, block, label)
    document.save(buffer := io.BytesIO())
    return buffer.getvalue()
