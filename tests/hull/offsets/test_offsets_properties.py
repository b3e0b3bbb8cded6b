"""One known hull in many layouts is read rightly or refused, and a damaged file gives a hull or a message."""

import contextlib
import io
from pathlib import Path

import numpy as np
import openpyxl
import pytest
import xlwt
from hypothesis import given, settings
from hypothesis import strategies as st

from handbook import InputError
from handbook.core.files import UserFile
from handbook.hull import MissingOptionsError, cut, inspect_offsets

X, Z = np.linspace(0, 40, 11), np.array([0, 0.4, 0.8, 1.2, 1.6, 2, 3])
METRES = {"m": 1, "cm": 0.01, "mm": 0.001, "ft": 0.3048}
# A Wigley hull, made fuller forward so that a reading from the wrong end shows, at a draft of 2 m.
EXACT = {"volume": 4 / 9 * 40 * 6 * 2, "kb": 5 / 8 * 2, "lcb": 20 + 0.2 * 20 / 5}
WORDS = {
    "en": (
        "x",
        "Half-breadth from C.L.",
        "Height",
        "Unit: {}",
        "Heights are measured downwards",
        "WL {}",
        "Station {} x = {}",
    ),
    "zh": ("纵向", "半宽", "高度", "单位：{}", "高度向下为正", "{}水线", "{}站 x={}"),
}


def half_breadth(x, z):
    along = x / 20 - 1
    return 3 * (1 - along**2) * (1 + 0.2 * along) * (1 - (1 - min(z, 2) / 2) ** 2)


def laid_out(layout, language, unit, unit_in_headings, down):
    along, across, up, _, _, waterline, station = WORDS[language]
    mark = f" ({unit})" * unit_in_headings

    def number(metres):
        return f"{metres / METRES[unit]:.4f}"

    heights = [number(3 - z if down else z) for z in Z]
    table = {number(x): [number(half_breadth(x, z)) for z in Z] for x in X}
    pairs = {x: [list(pair) for pair in zip(row, heights, strict=True)] for x, row in table.items()}
    if layout in ("table", "across", "corner"):
        rows = [[along + mark, *(waterline.format(z + f" {unit}" * unit_in_headings) for z in heights)]]
        rows += [[x, *(y + f" {unit}" * unit_in_headings for y in row)] for x, row in table.items()]
        if layout == "corner":
            rows = [[f"St {at - 1}", *row] if at else ["", "X/Z" + mark, *row[1:]] for at, row in enumerate(rows)]
        return [list(row) for row in zip(*rows, strict=True)] if layout == "across" else rows
    headings = [across + mark, up + mark]
    if layout == "list":
        return [[along + mark, *headings], *([x, *pair] for x, each in pairs.items() for pair in each)]
    if layout == "counted blocks":
        return [headings, *(row for x, each in pairs.items() for row in ([x, str(len(each))], *each))]
    if layout == "titled blocks":
        return [
            row for at, (x, each) in enumerate(pairs.items()) for row in ([station.format(at, x)], headings, *each, [])
        ]
    if layout == "side by side":
        rows = [[cell for each in pairs.values() for cell in each[level]] for level in range(len(Z))]
        return [[cell for x in pairs for cell in (f"x={x}", "")], headings * len(X), *rows]
    if layout == "row a station":
        return [
            [along + mark, *headings * len(Z)],
            *([x, *(cell for pair in each for cell in pair)] for x, each in pairs.items()),
        ]
    assert layout == "curves"
    return [
        [along + mark, *headings],
        *(row for level in range(len(Z)) for row in (*([x, *each[level]] for x, each in pairs.items()), [])),
    ]


def saved(rows, form):
    if form in ("xlsx", "xls"):
        book, content = openpyxl.Workbook() if form == "xlsx" else xlwt.Workbook(), io.BytesIO()
        write = (
            (lambda row, column, value: book.active.cell(row + 1, column + 1, value))
            if form == "xlsx"
            else book.add_sheet("A").write
        )
        for row, cells in enumerate(rows):
            for column, cell in enumerate(cells):
                write(row, column, float(cell) if cell.replace(".", "").isdigit() else cell)
        book.save(content)
        return UserFile(f"hull.{form}", content.getvalue())
    if form == ";":
        rows = [[cell if "C.L." in cell else cell.replace(".", ",") for cell in row] for row in rows]
    lines = ("  ".join(cell.rjust(30) for cell in row) if form == "spaces" else form.join(row) for row in rows)
    return UserFile("hull.txt", "\r\n".join(lines).encode("utf-16" if form == "\t" else "utf-8"))


LAYOUTS = [
    "table",
    "across",
    "corner",
    "list",
    "counted blocks",
    "titled blocks",
    "side by side",
    "row a station",
    "curves",
]


@settings(max_examples=150)
@given(
    layout=st.sampled_from(LAYOUTS),
    form=st.sampled_from([",", ";", "\t", "spaces", "xlsx", "xls"]),
    language=st.sampled_from(list(WORDS)),
    unit=st.sampled_from(list(METRES)),
    unit_place=st.sampled_from(["above", "below", "headings", "option"]),
    direction=st.sampled_from(["up", "up", "said above", "said below", "unsaid"]),
)
def test_one_hull_in_many_layouts_is_never_misread(layout, form, language, unit, unit_place, direction):
    rows = laid_out(layout, language, unit, unit_place == "headings", direction != "up")
    for place, said in ((unit_place, WORDS[language][3].format(unit)), (direction, WORDS[language][4])):
        rows = [[said], *rows] if place.endswith("above") else [*rows, [], [said]] if place.endswith("below") else rows
    file, options = saved(rows, form), {"unit": unit if unit_place == "option" else None}
    if direction == "unsaid":
        with pytest.raises(MissingOptionsError, match="upside down"):
            inspect_offsets(file, **options)
        options["heights"] = "down"
    reading = inspect_offsets(file, **options)
    under = cut(reading.hull, draft=2)
    assert {name: getattr(under, name) for name in EXACT} == pytest.approx(EXACT, rel=0.002)
    assert reading.warnings == ()


SAMPLES = sorted(path for path in (Path(__file__).parent / "cases").iterdir() if path.suffix != ".xlsx")
JUNK = [
    b"",
    b"0",
    b"-1",
    b"1e300",
    b"1e-300",
    b"nan",
    b"\n",
    b"\n\n",
    b",",
    b" ",
    b"x=",
    b"y,z\n",
    b"9" * 30,
    b"*\n",
    b"\xff",
    b" m",
]


@settings(max_examples=200)
@given(
    path=st.sampled_from(SAMPLES),
    edits=st.lists(
        st.tuples(st.floats(0, 1), st.sampled_from([0, 1, 3, 20, 5000]), st.sampled_from(JUNK)), min_size=1, max_size=4
    ),
    options=st.sampled_from(
        [{}, {"heights": "down"}, {"keel": "baseline", "lpp": 40, "waterline_spacing": 0.5}, {"breadths": "whole"}]
    ),
)
def test_a_damaged_file_gives_a_hull_or_a_message(path, edits, options):
    content = path.read_bytes()
    for share, length, junk in edits:
        at = int(share * len(content))
        content = content[:at] + junk + content[at + length :]
    with contextlib.suppress(InputError):
        reading = inspect_offsets(UserFile(path.name, content), **options)
        assert 0 < reading.hull.volume < np.inf
        assert all(each.code for each in reading.account.warnings)
