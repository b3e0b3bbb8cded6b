"""One known statement, written in many layouts, is read rightly or refused. Damaged files raise only InputError."""

import contextlib
import csv
import io
import random

import pytest
import xlwt
from hypothesis import given, settings
from hypothesis import strategies as st

from handbook import InputError, weights
from handbook.core.files import UserFile, data_file
from handbook.core.record import recording
from handbook.core.tables import read_grid
from handbook.present.account_html import account_html
from handbook.present.file_kinds import KINDS
from tests.table_files import ods, saved

WORDS = {
    "en": ("No.", "Item", "Weight", "LCG", "TCG", "Unit", "Subtotal", "Total", "Note: weights in {}", "+port"),
    "zh": ("序号", "项目", "重量", "纵向坐标", "横向坐标", "单位", "小计", "合计", "注：重量单位为{}", "左正右负"),
}


def total(items):
    weight = sum(item[0] for item in items)
    return weight, *(sum(item[0] * item[axis] for item in items) / weight for axis in (1, 2))


def laid_out(pick):
    """The rows, and the weight, LCG and TCG that they mean."""
    language = pick.choice(list(WORDS))
    serial, item, weight, lcg, tcg, unit_word, subtotal, grand, note, port = WORDS[language]
    side, overall = pick.choice(["above", "below", None]), pick.choice(["top", "foot", None])
    is_named, has_centres, is_nested = (pick.random() < 0.5 for _ in range(3))
    numbering = pick.choice(["dotted", "styles", None]) if side == "above" else None
    unit, where = pick.choice(["t", "kg"]), pick.choice(["heading", "under", "title", "footnote", "left", "right"])
    sign, grain = pick.choice([1, -1]), pick.choice([1, 10, 100])

    def row(number, name, items):
        mass, x, y = total(items)
        value = round(mass * (1000 if unit == "kg" else 1), 2)
        amounts = {"left": [unit, value], "right": [value, unit]}.get(where, [value])
        return [*[number] * bool(numbering), name, *amounts, *[round(x, 2), round(sign * y, 2)] * has_centres]

    def group(path, depth):
        """Its rows and its items."""
        number = ".".join(map(str, path))
        if numbering == "styles" and path:
            number = ("一二三四"[path[-1] - 1], str(path[-1]), f"({path[-1]})")[len(path) - 1]
        name = "Teil " + "".join("abcd"[each - 1] for each in path)
        if not depth:
            items = [(pick.randint(1, 90 * grain) / grain, pick.randint(-250, 250) / 10, pick.randint(-30, 30) / 10)]
            return [row(number, name, items)], items
        # If every group had one item, its total could not be told from the second of a pair.
        fewest = 2 if set(path) <= {2} else 1
        parts = [group((*path, each), depth - 1) for each in range(1, pick.randint(fewest, 4) + 1)]
        rows, items = ([each for part in parts for each in part[kind]] for kind in (0, 1))
        place = {"top": "above", "foot": "below"}.get(overall) if not path else side
        own = [row(number or None, (subtotal if path else grand) if is_named else name + "~", items)]
        return [*own * (place == "above"), *rows, *own * (place == "below")], items

    body, items = group((), 3 if is_nested else 2)
    amounts = {"left": [unit_word, weight], "right": [weight, unit_word], "heading": [f"{weight} ({unit})"]}
    centres = [lcg, tcg if sign > 0 else f"{tcg} ({port})"] * has_centres
    headings = [[*[serial] * bool(numbering), item, *amounts.get(where, [weight]), *centres]]
    headings += [[*[None] * (1 + bool(numbering)), unit]] * (where == "under")
    line = [[note.format(unit)]]
    return [*line * (where == "title"), *headings, *body, *line * (where == "footnote")], total(items), has_centres


def verdict(seed, form):
    rows, (weight, lcg, tcg), has_centres = laid_out(random.Random(seed))
    try:
        with recording(quiet=True) as record:
            found = weights.read_weight_statement(UserFile("w", saved(rows, form)))
    except InputError as error:
        assert error.code in ("table.total_or_item", "table.ambiguous_number"), (seed, error)
        is_plain = has_centres and "~" not in str(rows)
        assert not (is_plain and error.code == "table.total_or_item"), "its totals are named, and its items apart"
        return "refused"
    expected = (weight, lcg, tcg) if has_centres else (weight, None, None)
    if (found.weight, found.lcg, found.tcg) == pytest.approx(expected, abs=1e-6):
        return "right"
    return "warned" if record.warnings else "misread"


@pytest.mark.parametrize("form", ["utf-8", "gbk", "semicolon", "xlsx", "xls", "ods"])
def test_no_layout_is_misread(form):
    first = sum(form.encode()) * 1000
    verdicts = {seed: verdict(seed, form) for seed in range(first, first + (40 if form == "xlsx" else 80))}
    assert {seed: each for seed, each in verdicts.items() if each not in ("right", "refused")} == {}


def test_what_the_formats_of_xls_and_ods_add_to_a_number_is_kept():
    sheet = (book := xlwt.Workbook()).add_sheet("A")
    for at, (value, style) in enumerate([(123, "00000"), (0.13, "0%"), (2500, '0.0" kg"')]):
        sheet.write(0, at, value, xlwt.easyxf(num_format_str=style))
    book.save(content := io.BytesIO())
    cell = '<t:table-cell o:value-type="{}" o:value="{}"><x:p>{}</x:p></t:table-cell>'.format
    cells = cell("float", 123, "00123") + cell("percentage", 0.13, "13%") + cell("float", 2500, "2500.0 kg")
    for file in (content.getvalue(), ods(f"<t:table-row>{cells}</t:table-row>")):
        ((student, share, mass),) = read_grid(UserFile("w", file)).rows
        assert (student, share, share.unit, mass, mass.unit) == ("00123", 0.13, "", 2500, "kg")


def test_an_ods_cell_repeated_without_end_is_refused():
    cell = '<t:table-cell t:number-columns-repeated="999999999" o:value-type="float" o:value="1"/>'
    with pytest.raises(InputError) as caught:
        read_grid(UserFile("w", ods(f'<t:table-row t:number-rows-repeated="999999999">{cell}</t:table-row>')))
    assert caught.value.code == "file.too_many_cells"


SAMPLES = {
    "weights": "weights/river-cargo-ship-zh.csv",
    "loads": "structure/loaded-departure.csv",
    "members": "structure/midship-section.csv",
    "consumers": "electrical/river-cargo.csv",
    "bill": "quotation/workboat-25m.csv",
    "prices": "quotation/price-book.csv",
    "inclining": "stability/inclining.csv",
}
JUNK = "|0|-1|1e308|1e-320|Total|小计|1.1|一|kg|(mm)|+port|from FP|5%|Xg=|-|#2|Item|Weight|3 A|1,5|²|<b>|Unit: kg"


def rows_of(kind):
    text = "ID,Name\n1,Ann\n2,Bo\n3,Cy" if kind == "class" else data_file(SAMPLES[kind]).read_text("utf-8-sig")
    return list(csv.reader(io.StringIO(text)))


def damaged(kind, pick):
    rows = rows_of(kind)
    for _ in range(pick.randint(1, 6)):
        row, other, at = pick.choice(rows), pick.choice(rows), pick.randrange(len(rows))
        match pick.randrange(6):
            case 0:
                rows.insert(at, list(pick.choice([row, rows[0], rows[1]])))
            case 1:
                rows.insert(at, pick.choices(JUNK.split("|"), k=pick.randint(0, 3)))
            case 2:
                rows = [[*each, *each] for each in rows] if pick.random() < 0.3 else rows[: at + 2]
            case 3 if row:
                column = pick.randrange(len(row))
                rows = [[*each[:column], *each[column + 1 :]] or [""] for each in rows]
            case _ if row:
                row[pick.randrange(len(row))] = pick.choice([*JUNK.split("|"), *other])
    content = bytearray(saved([*rows, ["", ""]], form := pick.choice(["utf-8"] * 6 + ["ods", "xls"])))
    for _ in range(3 * (form != "utf-8" and pick.random() < 0.5)):
        content[pick.randrange(len(content))] = pick.randrange(256)
    return UserFile("f", bytes(content))


@pytest.mark.parametrize("kind", KINDS)
@settings(derandomize=True, deadline=None, max_examples=50)
@given(st.integers(0, 10**9))
def test_a_damaged_file_is_read_and_shown_or_refused(kind, seed):
    with contextlib.suppress(InputError), recording(quiet=True):
        assert "<b>" not in account_html(KINDS[kind].reader(damaged(kind, random.Random(seed))).account)


@pytest.mark.parametrize("kind", KINDS)
def test_a_file_over_the_limit_is_refused_before_its_rows_are_read(kind):
    rows = rows_of(kind)
    # The open quotation mark at the end would be another error, if parsing came so far.
    content = saved([*rows, *[rows[-1]] * 31_000], "utf-8") + b'"a\nb,c\n'
    with pytest.raises(InputError) as caught:
        KINDS[kind].reader(UserFile("f", content))
    assert caught.value.code == "table.too_many_rows"
