"""The fixed figures and tables of the deep-water sections."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import resistance
from handbook.present import Drawing, Table
from handbook.present.figures import BLUE, GREEN, INK, ORANGE, PURPLE, RED, TEAL
from handbook.resistance.published_ships import MODEL_TESTS
from handbook.sizing.waterway_classes import CEMT_CLASSES, GB_CLASSES

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def _friction_lines(figure: Figure) -> None:
    axes = figure.subplots()
    exponents = np.linspace(5.7, 9.5, 80)
    for line, colour, label in (
        (resistance.ittc_friction, BLUE, "ITTC-1957"),
        (resistance.schoenherr_friction, ORANGE, "Schoenherr"),
    ):
        axes.plot(exponents, 1000 * line(reynolds_number=10**exponents), color=colour, label=label)
    for low, high, label in ((6, 7.2, "Models"), (7.8, 8.8, "River ships")):
        axes.axvspan(low, high, color=TEAL, alpha=0.12, linewidth=0)
        axes.text((low + high) / 2, 0.3, label, ha="center")
    axes.set(xlabel="Reynolds number Re", ylabel="1000 C_{F}", ylim=(0, 5.6))
    axes.set_xticks([6, 7, 8, 9], ["10⁶", "10⁷", "10⁸", "10⁹"])
    axes.legend(loc="upper right")


def _fleet(figure: Figure) -> None:
    axes = figure.subplots()
    axes.fill_between([3.9, 15], 2.1, 4.0, color=BLUE, alpha=0.18, linewidth=0)
    axes.text(14.8, 2.25, "Holtrop's range", ha="right", color=BLUE)
    chinese = [
        (ship, each.draft, name)
        for name, each in GB_CLASSES.items()
        for ship in each.fleets
        if ship.formation == "ship"
    ]
    european = [ship for fleets in CEMT_CLASSES.values() for ship in fleets if ship.formation == "ship"]
    slenderness = [ship.length[1] / ship.beam[1] for ship in european]
    loaded = np.array([ship.beam[1] / ship.draft[1] for ship in european])
    axes.vlines(slenderness, loaded, 2 * loaded, color=GREEN, linewidth=0.7)
    axes.plot(slenderness, loaded, "s", color=GREEN, label="CEMT ships, loaded")
    axes.plot(slenderness, 2 * loaded, "s", color=GREEN, fillstyle="none", label="The same at half draft")
    points = [(ship.length / ship.beam, ship.beam / draft) for ship, draft, _ in chinese]
    axes.plot(*zip(*points, strict=True), "o", color=RED, label="GB 50139 ships, loaded")
    axes.set(xlabel="Length over beam L/B", ylabel="Beam over draft B/d", xlim=(3, 16), ylim=(0, 10))
    axes.legend(loc="upper right", handletextpad=0.2, borderaxespad=0)


def _model_tests(figure: Figure) -> None:
    curves, errors = figure.subplots(2, 1, sharex=True)
    outline, in_full = MODEL_TESTS[:2]
    numbers = np.linspace(0.1, 0.29, 60)
    curves.plot(numbers, outline.predicted("holtrop-1984", numbers), color=BLUE, label="KCS, in outline")
    curves.plot(numbers, in_full.predicted("holtrop-1984", numbers), color=TEAL, label="KCS, in full")
    curves.plot(list(outline.measured), list(outline.measured.values()), "o", color=INK, label="KCS, measured")
    curves.set(ylabel="1000 C_{T}", ylim=(3.2, 5.2))
    curves.legend(loc="lower right")
    errors.axhline(0, color=INK, linewidth=0.8)
    for test, colour, marker in zip(MODEL_TESTS, (BLUE, TEAL, ORANGE, RED, PURPLE), "oos^D", strict=True):
        errors.plot(list(test.measured), 100 * test.errors("holtrop-1984"), marker, color=colour, label=test.name)
    errors.set(xlabel="Froude number Fn", ylabel="Error of prediction (%)", xlim=(0.08, 0.5), ylim=(-8, 22))
    errors.legend(loc="upper right")
    figure.subplots_adjust(hspace=0.1)


def _span(errors: np.ndarray) -> str:
    ends = dict.fromkeys(f"{round(100 * each):+d}".replace("-", "−") for each in (errors.min(), errors.max()))
    return " to ".join(ends) + " %"


FRICTION_LINES = Drawing("The two friction lines differ for models, and agree for ships.", _friction_lines, 2.6)
FLEET_AND_RANGE = Drawing(
    "The ships that define the waterway classes, against the proportions that Holtrop's method covers.", _fleet, 3.3
)
MODEL_TEST_ERRORS = Drawing("Holtrop 1984 against towing tests of four sea-going models.", _model_tests, 4.6)
MODEL_TEST_TABLE = Table(
    "Predicted total resistance over measured, less one",
    ["Model", "B/d", "Speeds", "Holtrop 1984", "Holtrop 1982"],
    [
        [
            f"{test.name}: {test.kind}",
            f"{test.form.beam / test.form.draft:.1f}",
            len(test.measured),
            *(_span(test.errors(by)) for by in ("holtrop-1984", "holtrop-1982")),
        ]
        for test in MODEL_TESTS
    ],
    note="At model scale, without the correlation allowance. Except for the second row, bulbs and transoms are left "
    "out and the waterplane is estimated.",
)
