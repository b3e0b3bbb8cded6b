"""Reads each kind of hull file at one size and at ten times that size, and compares the time and the memory.

Run as `OMP_NUM_THREADS=1 python -m benchmarks.hull_files`. The exit status is 1 if a target is missed.
"""

from __future__ import annotations

import sys
import time
import tracemalloc
from collections.abc import Callable
from contextlib import suppress

import numpy as np

from benchmarks.wigley import report
from handbook import InputError
from handbook.core.files import UserFile
from handbook.core.variables import Array
from handbook.hull import inspect_offsets

MOST_GROWTH = 12
POINTS, TRIANGLES, WATERLINES = 2_000, 20_000, 40


def surface(points: int, waterlines: int = WATERLINES) -> Array:
    """One side of a Wigley hull, as [station, waterline, xyz]."""
    x, z = np.meshgrid(np.linspace(0, 40, points // waterlines), np.linspace(0, 2, waterlines), indexing="ij")
    return np.stack([x, 3 * (1 - (x / 20 - 1) ** 2) * (1 - (1 - z / 2) ** 2), z], axis=-1)


def lines(rows: Array, between: str = ",") -> str:
    return "".join(between.join(f"{value:.5f}" for value in row) + "\n" for row in rows)


def table(points: int, between: str = ",") -> str:
    grid = surface(points)
    return (
        "x" + between + lines(grid[:1, :, 2], between) + lines(np.column_stack([grid[:, 0, 0], grid[:, :, 1]]), between)
    )


def delftship(points: int) -> str:
    return f"{WATERLINES}\n{points // WATERLINES}\n0\n0\n0\n0\n0\n40\n6\n2\n" + table(points, " ")[1:]


def blocks(points: int) -> str:
    return "".join(f"{each[0, 0]:.5f},{len(each)}\n{lines(each[:, 1:])}" for each in surface(points))


def triangles(count: int) -> Array:
    grid = surface(count // 4, round((count / 16) ** 0.5))
    a, b, c, d = grid[:-1, :-1], grid[1:, :-1], grid[1:, 1:], grid[:-1, 1:]
    side = np.concatenate([np.stack(each, axis=2).reshape(-1, 3, 3) for each in ((a, b, c), (a, c, d))])
    return np.concatenate([side, side * [1, -1, 1]])


def binary_stl(count: int) -> bytes:
    corners = triangles(count)
    facets = np.zeros(len(corners), [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
    facets["corners"] = corners
    return bytes(80) + len(facets).to_bytes(4, "little") + facets.tobytes()


def text_stl(count: int) -> str:
    facet = "facet normal 0 0 0\nouter loop\n" + "vertex {:.5f} {:.5f} {:.5f}\n" * 3 + "endloop\nendfacet\n"
    return f"solid\n{''.join(facet.format(*each) for each in triangles(count).reshape(-1, 9).tolist())}endsolid\n"


def obj(count: int) -> str:
    points, corners = np.unique(triangles(count).reshape(-1, 3), axis=0, return_inverse=True)
    faces = ("f {} {} {}\n".format(*each) for each in (corners.reshape(-1, 3) + 1).tolist())
    return "".join([*("v {:.5f} {:.5f} {:.5f}\n".format(*each) for each in points.tolist()), *faces])


FILES: dict[str, tuple[Callable[[int], str | bytes], int]] = {
    "Table": (table, POINTS),
    "Table between spaces": (lambda size: table(size, "  "), POINTS),
    "x, y, z list": (lambda size: "x,y,z\n" + lines(surface(size).reshape(-1, 3)), POINTS),
    "Blocks of y, z": (blocks, POINTS),
    "GHS": (lambda size: f"Wigley\n*\nHULL\n{size // WATERLINES}\n{blocks(size)}****\n", POINTS),
    "DELFTship": (delftship, POINTS),
    "Chines": (lambda size: "0\n" + "\n".join(lines(each, " ") for each in surface(size, 8).swapaxes(0, 1)), POINTS),
    "Binary STL": (binary_stl, TRIANGLES),
    "Text STL": (text_stl, TRIANGLES),
    "OBJ": (obj, TRIANGLES),
    "Refused: one column": (lambda size: "LINE\n8\n0.5\n" * size, POINTS),
    "Refused: two columns": (lambda size: "".join(f"{at},{at % 7}.5\n" for at in range(size)), POINTS),
}


def cost(file: UserFile, *, refused: bool) -> Array:
    """The least processor time of three readings, and the peak of memory."""

    def read() -> float:
        start = time.process_time()
        with suppress(*[InputError] * refused):
            inspect_offsets(file)
        return time.process_time() - start

    seconds = min(read() for _ in range(3))
    tracemalloc.start()
    read()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return np.array([seconds, peak])


def main() -> int:
    met = []
    for name, (write, size) in FILES.items():
        contents = (each.encode() if isinstance(each, str) else each for each in (write(size), write(10 * size)))
        suffix = {"OBJ": "obj", "STL": "stl"}.get(name[-3:], "txt")
        small, large = (cost(UserFile(f"hull.{suffix}", each), refused=name.startswith("Refused")) for each in contents)
        growth = large / small
        found = (
            f"{growth[0]:.1f} × the time and {growth[1]:.1f} × the memory ({large[0]:.2f} s, {large[1] / 1e6:.0f} MB)"
        )
        met.append(report(f"{name}, {size:,} to {10 * size:,}", found, bool(growth.max() <= MOST_GROWTH)))
    return int(not all(met))


if __name__ == "__main__":
    sys.exit(main())
