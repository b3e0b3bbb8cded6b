"""The midship section, the strength curves and a section's warping, each drawn from its result."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, WATER
from handbook.present.markup import sentence_case
from handbook.present.report import Drawing, Table
from handbook.structure import GirderResponse, HatchTwist, LongitudinalStrength, Scantlings, SectionProperties
from handbook.structure.local import symbols as local_symbols
from handbook.structure.symbols import AREA, FIRST_MOMENT, HEIGHT, SECOND_MOMENT

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_MOST_LABELS = 40


def _frame(axes: Axes, y: np.ndarray, z: np.ndarray) -> None:
    margin = 0.07 * max(np.ptp(y), np.ptp(z))
    axes.set(xlabel="From the centreline (m)", ylabel="Above the baseline (m)", aspect="equal")
    axes.set(xlim=(y.min() - margin, y.max() + margin), ylim=(z.min() - margin, z.max() + margin))
    axes.grid(False)


def _label_thicknesses(axes: Axes, plates: np.ndarray) -> None:
    """To starboard, outside the shell and on the hold's side of the rest, leaving out any that would touch."""
    y, z = plates[:, [0, 2]], plates[:, [1, 3]]
    size, placed = max(np.ptp(y), np.ptp(z)), list[np.ndarray]()
    lengths = np.hypot(np.diff(y)[:, 0], np.diff(z)[:, 0])
    for index in np.argsort(-lengths, kind="stable")[: 2 * _MOST_LABELS]:
        across, up = y[index].mean(), z[index].mean()
        if across < 0 < y.max() or lengths[index] < 0.03 * size:
            continue
        if np.ptp(y[index]) > np.ptp(z[index]):
            spot = np.array([across, up + 0.03 * size * (-1 if up < z.min() + 0.02 * size else 1)])
        else:
            spot = np.array([across + 0.036 * size * (1 if across > y.max() - 0.02 * size else -1), up])
        if all(np.abs(spot - other).max() > 0.045 * size for other in placed):
            placed.append(spot)
            axes.text(spot[0], spot[1], f"{plates[index, 4]:g}", ha="center", va="center", fontsize=11, color=BLUE)


def midship_drawing(section: SectionProperties) -> Drawing:
    plates, stiffeners = section.plates, section.stiffeners
    y, z = plates[:, [0, 2]], plates[:, [1, 3]]

    def draw(figure: Figure) -> None:
        from matplotlib.collections import LineCollection

        axes = figure.subplots()
        widths = 0.8 + 2.4 * plates[:, 4] / plates[:, 4].max()
        axes.add_collection(LineCollection(list(plates[:, :4].reshape(-1, 2, 2)), linewidths=widths, colors=INK))
        axes.plot(stiffeners[:, 0], stiffeners[:, 1], "o", markersize=3.5, color=ORANGE)
        axes.axhline(section.neutral_axis, color=RED, linestyle="-.", linewidth=1.2)
        middle = (y.min() + y.max()) / 2 - 0.15 * np.ptp(y)
        axes.annotate(
            "Neutral axis", (middle, section.neutral_axis), (0, 4), textcoords="offset points", ha="center", color=RED
        )
        _label_thicknesses(axes, plates)
        _frame(axes, y, z)

    size = max(np.ptp(y), np.ptp(z))
    height = 0.8 + 5.4 * (np.ptp(z) + 0.14 * size) / (np.ptp(y) + 0.14 * size)
    caption = "The section to scale, with thicknesses in mm. Each dot is the centroid of a stiffener."
    return Drawing(caption, draw, float(np.clip(height, 2.6, 5.0)))


def section_table(section: SectionProperties) -> Table:
    """The classical table, whose three sums give the neutral axis and the inertia."""
    columns = (
        AREA.called("A", "area"),
        HEIGHT.called("z", "height"),
        FIRST_MOMENT.called("Az", "first moment"),
        SECOND_MOMENT.called("Az²", "second moment").rounded(1),
        SECOND_MOMENT.called("i", "own inertia").rounded(1),
    )
    area, _, first, second, own = (sum(each) for each in list(zip(*section.rows, strict=True))[1:])
    return Table(
        "The members, both sides together",
        ["Member", *columns],
        section.rows,
        footer=[["Sum", area, None, first, second, own]],
    )


def scantling_tables(found: Scantlings, thickened: Mapping[str, float] | None = None) -> list[Table]:
    """`thickened` has the millimetres that plates gained for the hull girder."""
    added = "; ".join(f"{name}, {amount:g} mm" for name, amount in (thickened or {}).items())
    thickness, modulus = local_symbols.THICKNESS, local_symbols.MODULUS.rounded(1)
    plates = [
        (sentence_case(name), each.governed_by, each.calculated, each.thickness) for name, each in found.plates.items()
    ]
    members = [
        (sentence_case(name), each.section.profile.name, each.required_modulus or None, each.section.modulus)
        for name, each in found.members.items()
    ]
    return [
        Table(
            "Scantlings: plating",
            ["Strake", "Governed by", thickness.called("", "calculated"), thickness.called("", "fitted").rounded(1)],
            plates,
            note=f"Added for the strength of the hull girder: {added}." * bool(added),
        ),
        Table(
            "Scantlings: framing",
            [
                "Member",
                "Profile",
                modulus.called("", "modulus required"),
                modulus.called("", "modulus with its plating"),
            ],
            members,
        ),
    ]


def strength_drawing(
    strength: LongitudinalStrength, *, response: GirderResponse | None = None, still: LongitudinalStrength | None = None
) -> Drawing:
    """With a `response` the deflection is added, and with `still` the same loads in still water, dashed."""

    def draw(figure: Figure) -> None:
        panels = figure.subplots(4 if response else 3, 1, sharex=True, gridspec_kw={"hspace": 0.12})
        figure.subplots_adjust(left=0.17)
        x, top = strength.x, max(strength.weight.max(), strength.buoyancy.max())
        panels[0].fill_between(x, strength.buoyancy, color=WATER, alpha=0.35, linewidth=0, label="Buoyancy")
        panels[0].plot(x, strength.weight, color=ORANGE, label="Weight")
        panels[0].set(ylabel="Load\n(t/m)", xlim=(x[0], x[-1]), ylim=(0, 1.7 * top))
        panels[0].legend(loc="upper center", ncols=2, borderaxespad=0)
        for axes, name, label, colour in (
            (panels[1], "shear", "Shear\n(MN)", GREEN),
            (panels[2], "moment", "Moment\n(MN·m)", RED),
        ):
            axes.plot(x, getattr(strength, name) / 1000, color=colour)
            if still:
                axes.plot(still.x, getattr(still, name) / 1000, color=GREY, linestyle="--", linewidth=1.4)
            axes.set(ylabel=label)
        if response:
            panels[3].plot(x, 1000 * response.deflection, color=PURPLE)
            panels[3].set(ylabel="Rise\n(mm)")
        for axes in panels:
            axes.axhline(0, color=INK, linewidth=0.6)
            axes.locator_params(axis="y", nbins=3)
            axes.yaxis.set_label_coords(-0.09, 0.5)
        panels[-1].set(xlabel="From the hull's origin (m)")

    caption = "The strength curves. The bow is to the right, and hogging is positive."
    return Drawing(caption + " Dashed: in still water." * bool(still), draw, 4.6 if response else 4.0)


def warping_drawing(held: HatchTwist, free: HatchTwist) -> Drawing:
    properties = held.properties
    joints, walls = properties.joints, properties.walls

    def draw(figure: Figure) -> None:
        from matplotlib.collections import LineCollection, PolyCollection

        cut, along = figure.subplots(2, 1, height_ratios=(3, 2), gridspec_kw={"hspace": 0.5})
        ends, values = joints[walls], properties.warping[walls]
        spans = ends[:, 1] - ends[:, 0]
        # Each wall's diagram hangs under it, or stands on its outer face.
        normals = spans[:, ::-1] * (-1, 1) / np.linalg.norm(spans, axis=1)[:, None]
        normals *= np.where(normals[:, 0] * np.sign(ends[:, :, 0].sum(axis=1)) - normals[:, 1] < 0, -1, 1)[:, None]
        scale = 0.07 * np.ptp(joints[:, 0]) / (np.abs(values).max() or 1)
        crossing = values[:, 0] * values[:, 1] < 0
        share = np.where(crossing, values[:, 0] / np.where(crossing, values[:, 0] - values[:, 1], 1), 0.5)
        middle, at_middle = ends[:, 0] + share[:, None] * spans, values[:, 0] + share * (values[:, 1] - values[:, 0])
        for end in (0, 1):
            tips = [
                at + scale * np.abs(value)[:, None] * normals
                for at, value in ((middle, at_middle), (ends[:, end], values[:, end]))
            ]
            colours = np.where(values[:, end] > 0, RED, BLUE)
            shapes = np.stack([ends[:, end], middle, *tips], axis=1)
            cut.add_collection(PolyCollection(list(shapes), facecolors=list(colours), alpha=0.4, linewidths=0))
        cut.add_collection(LineCollection(list(ends), colors=INK, linewidths=1.2))
        centre = properties.shear_centre_y, properties.shear_centre
        cut.plot(*centre, "o", color=GREEN)
        cut.annotate("Shear centre", centre, (8, -4), textcoords="offset points", color=GREEN)
        _frame(cut, 1.08 * joints[:, 0], np.append(joints[:, 1], centre[1]))
        cut.set(ylabel="Height (m)")
        for twist, label, colour in ((held, "Ends held", PURPLE), (free, "Ends free", ORANGE)):
            along.plot(twist.x, twist.stress, color=colour, label=label)
        reach = 2.0 * max(held.warping_stress, free.warping_stress, 1e-3)
        along.set(xlabel="From the aft end of the hatch (m)", ylabel="Stress (MPa)", xlim=(0, held.x[-1]))
        along.set(ylim=(-0.6 * reach, reach))
        along.legend(loc="upper center", ncols=2)

    caption = (
        "Above, how far each part of the section warps: red moves one way along the ship and blue the other. Below, "
        "the stress along the hatch at the point that warps most."
    )
    return Drawing(caption, draw, 4.4)
