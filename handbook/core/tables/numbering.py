"""Serial numbers such as 2.1, 一 or (a), and which rows they make the parents of others."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

_STYLES = {
    "1": r"\d{1,6}(?:[.,-]\d{1,4}){0,6}",
    "一": "[一二三四五六七八九十]{1,3}",
    "I": "[IVX]{1,5}",
    "i": "[ivx]{1,5}",
    "A": "[A-Z]",
    "a": "[a-z]",
    "A1": r"[A-Z][.-]?\d{1,3}(?:\.\d{1,3}){0,5}",
}
_SERIAL = re.compile(rf"(\(?)({'|'.join(_STYLES.values())})(\)?)[.、]?")
_IN_A_NAME = re.compile(
    r"(\d{1,2}(?:\.\d{1,2})*\.?(?= [A-Z\u4e00-\u9fff][^\d\W])|[一二三四五六七八九十]{1,3}、|\(\w{1,2}\)|[A-Z]\. )"
)


class Serial(NamedTuple):
    """Serials of one `style` are at one level. `path` is ("2", "1") for 2.1."""

    style: str
    path: tuple[str, ...]


def serial_of(text: str, *, in_a_name: bool = False) -> Serial | None:
    is_circled = "①" <= text[:1] <= "⑳"
    text = unicodedata.normalize("NFKC", text[:30])
    if in_a_name:
        text = found[0].strip() if (found := _IN_A_NAME.match(text)) else ""
    if not (match := _SERIAL.fullmatch(text)):
        return None
    style = next(style for style, pattern in _STYLES.items() if re.fullmatch(pattern, match[2]))
    path = re.findall(r"\d+|[^\W\d]+", match[2])
    while len(path) > 1 and not path[-1].strip("0"):
        path.pop()
    return Serial(f"{'○' * is_circled}{match[1]}{style}{match[3]}{len(path)}", tuple(path))


def _as_letters(serials: Sequence[Serial | None]) -> list[Serial | None]:
    """After H, I is a letter and not a Roman one."""
    mended, last = [], ""
    for serial in serials:
        if serial and len(word := serial.path[0]) == 1 and word.isascii() and word.isalpha():
            if last and ord(word) == ord(last) + 1:
                serial = serial._replace(style=serial.style.replace("I", "A").replace("i", "a"))
            last = word
        mended.append(serial)
    return mended


def families(serials: Sequence[Serial | None]) -> dict[int, int]:
    """For each parent's index, the index after its last descendant. A row with no serial stays in its family."""
    ends: dict[int, int] = {}
    first_seen: dict[str, int] = {}
    open_rows: list[tuple[int, Serial]] = []
    for index, serial in enumerate(_as_letters(serials)):
        if serial is None:
            continue
        first_seen.setdefault(serial.style, index)
        while open_rows and not _is_under(serial, open_rows[-1][1], first_seen):
            if (closed := open_rows.pop()[0]) in ends:
                ends[closed] = index
        if open_rows:
            ends[open_rows[-1][0]] = len(serials)
        open_rows.append((index, serial))
    return ends


def _is_under(child: Serial, parent: Serial, first_seen: dict[str, int]) -> bool:
    if len(child.path) > 1 and child.path[0].isdigit() == parent.path[0].isdigit():
        return len(child.path) > len(parent.path) and child.path[: len(parent.path)] == parent.path
    is_upside_down = "一" in child.style and "一" not in parent.style
    return first_seen[child.style] > first_seen[parent.style] and not is_upside_down
