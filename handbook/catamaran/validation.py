"""Comparisons with published values, and the misprints found on the way."""

from functools import partial

from handbook import hydrostatics
from handbook.catamaran import npl_tables as tables
from handbook.catamaran.dimensions import main_dimensions
from handbook.catamaran.npl import npl_demihull
from handbook.catamaran.sources import SOUTHAMPTON
from handbook.core.validation import Case, Misprint
from handbook.hull import Hull
from handbook.sizing.sources import CCS_INLAND

_DIGITISED = "The offsets are read from a drawing, and are held to 2 %."


def model_draft(name: str) -> float:
    model = tables.MODELS[name]
    return tables.MODEL_LENGTH / model.length_beam_ratio / model.beam_draft_ratio


def model_hull(name: str) -> Hull:
    """One of the ten demihulls at the size at which it was towed."""
    draft = model_draft(name)
    beam = draft * tables.MODELS[name].beam_draft_ratio
    return npl_demihull(length=tables.MODEL_LENGTH, hull_beam=beam, draft=draft, depth=1.8 * draft)


def _particular(name: str, model: str = "4b") -> float:
    return getattr(hydrostatics.hydrostatics(model_hull(model), draft=model_draft(model)), name)


def _length_beam_ratio(name: str) -> float:
    model = tables.MODELS[name]
    ship = main_dimensions(
        displacement=100, slenderness=model.slenderness, beam_draft_ratio=model.beam_draft_ratio, spacing_ratio=0.3
    )
    return ship.length / ship.hull_beam


CASES = [
    Case(
        what="NPL demihull: C_B",
        source=SOUTHAMPTON.at("table II"),
        expected=0.397,
        compute=lambda: _particular("volume") / (tables.MODEL_LENGTH * 2 * model_draft("4b") ** 2),
        tolerance=0.02 * 0.397,
        confirms=[npl_demihull],
        note=f"On the greatest draft, which is forward of midships. {_DIGITISED}",
    ),
    Case(
        what="NPL demihull: C_P",
        source=SOUTHAMPTON.at("table II"),
        expected=0.693,
        compute=partial(_particular, "prismatic_coefficient"),
        tolerance=0.02 * 0.693,
        confirms=[npl_demihull],
        note=_DIGITISED,
    ),
    Case(
        what="NPL demihull: centre of buoyancy aft of midships",
        source=SOUTHAMPTON.at("table II"),
        expected=6.4,
        compute=lambda: -100 * _particular("lcb_from_midships") / tables.MODEL_LENGTH,
        tolerance=0.5,
        confirms=[npl_demihull],
        unit="%",
        note="The offsets are read from a drawing, and are held to 0.5 % of the length.",
    ),
    *(
        Case(
            what=f"Model {name}: L/b from its slenderness and b/d",
            source=SOUTHAMPTON.at("table II"),
            expected=tables.MODELS[name].length_beam_ratio,
            compute=partial(_length_beam_ratio, name),
            tolerance=0.1,
            confirms=[main_dimensions],
            note="Both ratios are printed rounded.",
        )
        for name in tables.MODELS
    ),
    *(
        Case(
            what=f"Model {name}: wetted surface",
            source=SOUTHAMPTON.at(),
            expected=model.wetted_surface,
            compute=partial(_particular, "wetted_surface", name),
            tolerance=0.06 * model.wetted_surface,
            confirms=[npl_demihull],
            unit="m²",
            note="The digitised hull, with its transom, has 3 to 5 % more surface. The resistance uses the listed one.",
        )
        for name, model in tables.MODELS.items()
    ),
]
SLAMMING_SYMBOL = Misprint(
    where=CCS_INLAND.at("9.4.9.2"),
    printed="∇ in the formula for the slamming pressure",
    finding="In the copy read, the legend defines Δ, the displacement in tonnes, and no ∇. In fresh water the two "
    "are the same number.",
)
MISPRINTS = [SLAMMING_SYMBOL]
