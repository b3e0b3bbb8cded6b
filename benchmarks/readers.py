"""Reads each kind of table at one size and at ten times that size, and compares the time and the memory.

Run as `OMP_NUM_THREADS=1 python -m benchmarks.readers`. The exit status is 1 if a target is missed.
"""

from __future__ import annotations

import gc
import random
import statistics
import sys
import time
import tracemalloc
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any

from benchmarks.wigley import report
from handbook import InputError
from handbook.core.files import UserFile
from handbook.core.record import unrecorded
from handbook.present.file_kinds import KINDS
from tests.table_files import saved

MOST_GROWTH = 12
Row = list[Any]


def weights(count: int) -> Iterator[Row]:
    """Groups of nine, each under an unnamed kind of total that only arithmetic can find."""
    chance = random.Random(1)
    yield ["Item", "Weight (t)", "LCG (m)"]
    for group in range(count // 10):
        items = [(chance.randint(1, 9000) / 100, chance.randint(-250, 250) / 10) for _ in range(9)]
        total = sum(weight for weight, _ in items)
        yield [f"Block {group}", round(total, 2), round(sum(weight * x for weight, x in items) / total, 3)]
        yield from ([f"Part {group}-{number}", *item] for number, item in enumerate(items))


def plain(top: list[Row], row: Callable[[int], Row]) -> Callable[[int], Iterator[Row]]:
    return lambda count: iter([*top, *map(row, range(count))])


TABLES: dict[str, tuple[int, Callable[[int], Iterator[Row]]]] = {
    "weights": (500, weights),
    "loads": (100, plain([["Item", "Weight", "From", "To"]], lambda n: [f"Load {n}", 900 + n, n / 50, n / 50 + 2])),
    "members": (200, plain([["Member", "y1", "z1", "y2", "z2", "t"]], lambda n: [f"P{n}", 0, n / 99, 5, n / 99, 8])),
    "consumers": (100, plain([["Name", "Power", "Under way"]], lambda n: [f"Pump {n}", 9 + n / 200, 0.5])),
    "bill": (900, plain([["Item", "Qty", "Price"]], lambda n: [f"Part {n}", 2, 9000 + n])),
    "prices": (900, plain([["Currency", "CNY"], ["Date", "2025-06-30"], ["Item", "Price"]], lambda n: [f"P{n}", n])),
    "inclining": (20, plain([["Total moment", "Deflection (mm)", "Length"]], lambda n: [n % 3, n % 3 * 20, 4])),
    "class": (200, plain([["ID", "Name"]], lambda n: [1000 + n, f"Student {n}"])),
}


def forget() -> None:
    """A small table would fit in the caches, and be read from them the second time."""
    for name, module in list(sys.modules.items()):
        for each in vars(module).values() if name.startswith("handbook.core.tables") else ():
            getattr(each, "cache_clear", int)()


def seconds(kind: str, content: bytes, times: int = 1) -> float:
    total = 0.0
    for _ in range(times):
        forget()
        gc.collect()
        start = time.process_time()
        with unrecorded():
            KINDS[kind].reader(UserFile("table", content))
        total += time.process_time() - start
    return total / times


def growth_of_time(kind: str, small: bytes, large: bytes) -> float:
    """Ten small readings take as long as a large one, so a busy machine slows both alike."""
    return statistics.median(seconds(kind, large) / seconds(kind, small, 10) for _ in range(3))


def memory(kind: str, content: bytes) -> int:
    tracemalloc.start()
    seconds(kind, content)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def refusal(kind: str, content: bytes) -> float:
    start = time.process_time()
    with suppress(InputError):
        KINDS[kind].reader(UserFile("table", content))
        raise AssertionError("it was read")
    return time.process_time() - start


def within(what: str, ratio: float, most: float) -> bool:
    return report(what, f"{ratio:.1f}×", ratio <= most)


def main() -> int:
    met = []
    for kind, form in [*((kind, "utf-8") for kind in TABLES), *(("weights", form) for form in ("xlsx", "xls", "ods"))]:
        count, rows = TABLES[kind]
        small, large = (saved(list(rows(size)), form) for size in (count, 10 * count))
        name = f"{kind}, {form}, {10 * count} rows"
        met.append(within(f"{name}: time", growth_of_time(kind, small, large), MOST_GROWTH))
        met.append(within(f"{name}: memory", memory(kind, large) / memory(kind, small), MOST_GROWTH))
    rows = TABLES["consumers"][1]
    largest = seconds("consumers", content := saved(list(rows(1000)), "utf-8"), 3)
    oversize = content + b"Pump,4,0.5\n" * 1_700_000
    met.append(within("refusing 18 MB of consumers, against reading 1000", refusal("consumers", oversize) / largest, 2))
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
