"""The hull in a mesh: settles its axes and unit, cuts it into sections, and reports what is wrong with it."""

from __future__ import annotations

import re

import numpy as np

from handbook.core.errors import InputError
from handbook.core.messages import Message, phrase, reworded
from handbook.core.variables import Array
from handbook.hull.geometry import Hull
from handbook.hull.meshes.axes import in_ships_axes
from handbook.hull.meshes.holes import free_edges, openings, places
from handbook.hull.meshes.loading import remarks_of, triangles_of
from handbook.hull.meshes.stations import Cutter
from handbook.hull.meshes.tracing import Section, ShatteredError
from handbook.hull.offsets import stations, words
from handbook.hull.offsets.context import Context
from handbook.hull.offsets.physics import check_way_up
from handbook.hull.offsets.scales import table_unit
from handbook.hull.sections import area, closed

_SAME = 0.005
_SAME_VOLUME = 0.003
_LARGEST_HOLE = 0.25  # Of the shell: the mean gap in a section, over its girth.


def read_mesh(context: Context, kind: str, content: bytes, order: str | None) -> tuple[str, Hull]:
    triangles, is_whole = in_ships_axes(context, triangles_of(context.file, kind, content), order)
    context.has_both_sides = True
    remarks = words.plain(remarks_of(kind, content))
    units = {
        words.length_unit(each)
        for each in (*words.LONE_UNIT.findall(remarks), *re.findall(r"units? ?[=:] ?(\w+)", remarks))
    }
    widest, extent = float(np.abs(triangles[:, :, 1]).max()), float(np.ptp(triangles[:, :, 0]))
    unit = table_unit(context, units.pop() if len(units) == 1 else None, widest, extent, None)
    context.ask()
    triangles *= words.METRES[unit] * np.array([1, 1, -1 if context.downwards else 1])
    try:
        hull = _checked_hull(context, triangles, is_whole)
    except ShatteredError:
        raise InputError(
            Message(
                "mesh.shattered",
                "{file}: the faces do not join up into the surface of one hull. Export the outer shell "
                "alone, without fittings or inner structure.",
                file=context.file,
            )
        ) from None
    return phrase("{format} mesh of {count:,} triangles", format=kind.upper(), count=len(triangles)), hull


def _demihull(triangles: Array) -> float:
    """The y of the centre plane of a catamaran's hull, if the two are apart and each is symmetric; otherwise 0."""
    side = triangles[triangles[:, :, 1].max(axis=1) > 0]
    inner, outer = side[:, :, 1].min(), side[:, :, 1].max()
    if inner < _SAME * outer:
        return 0.0
    centre = float(inner + outer) / 2
    return centre if _lopsidedness(side - [0, centre, 0]) < _SAME else 0.0


def _lopsidedness(triangles: Array) -> float:
    """The port side's volume against the starboard side's, from a few sections of each."""
    sides = []
    for cutter in (Cutter(triangles), Cutter(triangles * [1, -1, 1])):
        found = map(cutter.section, np.linspace(*cutter.ends, 13)[1:-1])
        sides.append(np.array([area(closed(each.points)) if each else 0 for each in found]))
    return float(np.abs(sides[0] - sides[1]).sum() / (np.maximum(*sides).sum() or 1))


def _checked_hull(context: Context, triangles: Array, is_whole: bool) -> Hull:
    centre = _demihull(triangles)
    cutter = Cutter(triangles[triangles[:, :, 1].max(axis=1) > 0] - [0, centre, 0] if centre else triangles)
    found = cutter.sections()
    x, sections = np.array(list(found)), [each.points for each in found.values()]

    def through(positions: Array) -> Hull:
        try:
            one = Hull.from_sections(positions, sections, fair=False)
        except InputError as error:
            raise InputError(
                reworded(error, "{file} cannot be cut into the sections of a hull. {message}", file=context.file)
            ) from None
        return one.twin(separation=2 * centre) if centre else one

    hull = through(x)
    # First, since the open deck of a hull that is upside down looks like a hole.
    if any(each.gap for each in found.values()):
        check_way_up(context, hull)
    _report_openings(context, triangles, hull, cutter, list(found.values()), is_whole)
    if is_whole and (lopsided := _lopsidedness(triangles)) > 2 * _SAME:
        context.warnings.append(
            Message(
                "mesh.not_symmetric",
                "{file}: the two sides differ by {share:.0f} % in volume. The side with y above 0 was "
                "read, and mirrored.",
                file=context.file,
                share=100 * lopsided,
            )
        )
    if any(each.inner for each in found.values()):
        context.notes.append(phrase("Surfaces inside the shell, such as tanks or an inner skin, were left out."))
    _compare_volume(context, cutter, hull, 2 if centre else 1)
    tops = np.array([each[:, 0].max() for each in sections])
    positions, perpendiculars = stations.place(context, stations.Stations.at(x, "m"), float(tops.max()), tops)
    return (hull if positions[0] == x[0] else through(positions)).described(perpendiculars=perpendiculars)


def _report_openings(
    context: Context, triangles: Array, hull: Hull, cutter: Cutter, sections: list[Section], is_whole: bool
) -> None:
    is_open, holes = openings(free_edges(triangles), hull, cutter.crack, is_whole=is_whole)
    if is_open:
        context.notes.append(phrase("The deck is open, and was closed level at the top of each section."))
    gaps = np.array([each.gap for each in sections])
    if not len(holes) and gaps.max() > 4 * cutter.crack:
        x, low, high = hull.stations[gaps.argmax()], *np.sort(sections[gaps.argmax()].points[:, 1])[[0, -1]]
        holes = np.array([[[x, 0, low], [x, hull.beam / 2, high]]])
    if not len(holes):
        return
    message = Message(
        "mesh.hole",
        "{file} has a hole below the deck, at {places}.",
        file=context.file,
        places=places(holes, hull.length_overall),
    )
    girth = sum(np.hypot(*np.diff(each.points, axis=0).T).sum() for each in sections)
    if gaps.sum() > _LARGEST_HOLE * girth:
        raise InputError(reworded(message, "{message} Too much of the shell is missing. Close it and export it again."))
    context.warnings.append(
        reworded(message, "{message} It was closed with straight lines, which may change the volume.")
    )


def _compare_volume(context: Context, cutter: Cutter, hull: Hull, count: int) -> None:
    """The surface through the sections, against new cuts of the mesh between them."""
    stations = hull.stations
    x = (stations[:-1] + stations[1:]) / 2
    cuts = [area(closed(each.points)) if (each := cutter.section(at)) else 0.0 for at in x]
    errors = np.array([area(hull.section_at(at)) for at in x]) - cuts
    if abs(error := 2 * count * (errors @ np.diff(stations)) * 2 / 3 / hull.volume) > _SAME_VOLUME:
        context.warnings.append(
            Message(
                "mesh.volume_differs",
                "{file}: the sections hold {error:+.1f} % against the mesh itself. Export the bare hull, "
                "without small parts.",
                file=context.file,
                error=100 * error,
            )
        )
