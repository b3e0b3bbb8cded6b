"""The hull that both speed comparisons use, its exact values, and the peer's copy of it.

A Wigley hull, wall-sided from its design draft up to the deck. The peer, navaltoolbox, is under the AGPL: install it
by hand to run the comparisons. Nothing else in the project uses it.
"""

from __future__ import annotations

import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from handbook.core.variables import Array
from handbook.hull import Hull

LENGTH, BEAM, DRAFT, DEPTH = 100.0, 10.0, 6.25, 10.0
DENSITY = 1.025
VOLUME = 4 / 9 * LENGTH * BEAM * DRAFT


def half_breadth(x: Array, z: Array) -> Array:
    return BEAM / 2 * (1 - (2 * x / LENGTH - 1) ** 2) * (1 - (np.minimum(z, DRAFT) / DRAFT - 1) ** 2)


def table(stations: int, waterlines: int) -> tuple[Array, Array, Array]:
    """So many waterlines up to the design draft, and one more at the deck."""
    x, z = np.linspace(0, LENGTH, stations), np.append(np.linspace(0, DRAFT, waterlines), DEPTH)
    return x, z, half_breadth(x[:, None], z)


def our_hull() -> Hull:
    return Hull.from_offsets(*table(21, 11))


def peer_vessel() -> tuple[Any, int]:
    """The hull meshed 44 × 22 below the design draft, and its number of triangles."""
    try:
        import navaltoolbox
    except ImportError:
        sys.exit("The comparison needs the peer: pip install navaltoolbox==0.9.3")
    x, z, y = table(45, 23)
    starboard = np.stack(np.broadcast_arrays(x[:, None], y, z), axis=-1)
    port = starboard * [1, -1, 1]
    ring = np.concatenate([starboard, port[:, ::-1]], axis=1)
    a, b, c, d = ring[:-1, :-1], ring[:-1, 1:], ring[1:, 1:], ring[1:, :-1]
    triangles = np.concatenate([np.stack(each, axis=2).reshape(-1, 3, 3) for each in ((a, b, c), (a, c, d))])
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    kept = normals.any(axis=1) & triangles[:, :, 1].any(axis=1)
    records = np.zeros(kept.sum(), dtype=[("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
    records["normal"] = normals[kept] / np.linalg.norm(normals[kept], axis=1, keepdims=True)
    records["corners"] = triangles[kept]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "wigley.stl"
        path.write_bytes(bytes(80) + len(records).to_bytes(4, "little") + records.tobytes())
        return navaltoolbox.Vessel(navaltoolbox.Hull(str(path))), len(records)


def best_time(run: Callable[[], object], repeats: int, clock: Callable[[], float] = time.process_time) -> float:
    """The least time of several runs. Processor time is the kind that other work on the machine disturbs least."""
    times = []
    for _ in range(repeats):
        start = clock()
        run()
        times.append(clock() - start)
    return min(times)


def peak_megabytes(run: Callable[[], object]) -> float:
    tracemalloc.start()
    try:
        run()
        return tracemalloc.get_traced_memory()[1] / 1e6
    finally:
        tracemalloc.stop()


def report(what: str, figures: str, met: bool) -> bool:
    print(f"{what}: {figures} [{'met' if met else 'MISSED'}]")
    return met


def race(what: str, ours: Callable[[Hull], object], theirs: Callable[[], object], target: float) -> bool:
    """Neither side's time includes making its hull; ours is also given with the fairing counted."""
    hull = our_hull()
    peer = own = float("inf")
    for _ in range(3):
        peer, own = min(peer, best_time(theirs, 1)), min(own, best_time(lambda: ours(hull), 10))
    whole = best_time(lambda: ours(our_hull()), 10)
    # The peer uses every core, so it is closer by the clock.
    by_the_clock = best_time(theirs, 3, time.perf_counter) / best_time(lambda: ours(hull), 30, time.perf_counter)
    figures = (
        f"{own * 1e3:.2f} ms against {peer * 1e3:.0f} ms of processor time, {peer / own:.0f}× (target {target:g}×); "
        f"by the clock {by_the_clock:.0f}×; "
        f"with our hull made each time {whole * 1e3:.1f} ms, {peer / whole:.0f}×"
    )
    return report(what, figures, peer / own >= target)
