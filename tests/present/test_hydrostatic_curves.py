"""The sheet of curves, and the controls that bring a reader's hull to it."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from handbook import InputError, hydrostatics
from handbook.core.files import UserFile, data_file
from handbook.examples.hydrostatics import own_hydrostatics
from handbook.hull import Hull
from handbook.present.figures import drawn
from handbook.present.subjects.hydrostatic_curves import CURVES, hydrostatic_sheet, place_curves
from handbook.present.subjects.hydrostatic_table import HydrostaticTable, usual_drafts

NUMBERED = UserFile("n.csv", b"Station,WL-0,WL-1,WL-2\n" + b"".join(b"%d,5,5,5\n" % each for each in range(11)))


def curves_of(a_hull):
    return HydrostaticTable(a_hull, hydrostatics.hydrostatics(a_hull, draft=usual_drafts(a_hull)), 1, 0).curves()


@settings(max_examples=15)
@given(st.floats(0.5, 400), st.floats(0.1, 0.4), st.floats(0.03, 0.1))
def test_every_curve_reads_back_through_its_scale_and_ends_on_the_sheet(length, beam, depth):
    curves = curves_of(Hull.box(length=length, beam=beam * length, depth=depth * length))
    placed = place_curves(curves)
    assert set(placed) == set(CURVES)
    for name, curve in placed.items():
        printed_scale = float(f"{curve.scale:.2g}")
        assert (curve.divisions - curve.origin) * printed_scale == pytest.approx(curves[name], abs=1e-9)
        assert 0 < curve.divisions[-1] <= (20 if curve.origin == 0 else 40.001)


def test_the_labels_do_not_overlap():
    with drawn(hydrostatic_sheet(curves_of(Hull.box(length=40, beam=10, depth=3)))) as figure:
        figure.draw_without_rendering()
        boxes = [text.get_window_extent() for text in figure.axes[0].texts if text.get_rotation() == 90]
    assert len(boxes) == len(CURVES)
    assert (np.array([each.x0 for each in boxes[1:]]) >= [each.x1 for each in boxes[:-1]]).all()


def test_what_a_file_lacks_is_asked_for_by_its_control():
    with pytest.raises(InputError, match=r"“Lpp”.*“Waterline spacing”"):
        own_hydrostatics.run(file=NUMBERED)
    report = own_hydrostatics.run(file=NUMBERED, lpp=100, waterline_spacing=1.5, design_draft=2).result
    assert report.values[1].value == pytest.approx(100 * 10 * 2)


def test_a_missing_design_draft_is_said_to_be_assumed():
    report = own_hydrostatics.run(file=NUMBERED, lpp=100, waterline_spacing=1.5).result
    assert report.values[0].value == pytest.approx(2.1)
    assert any("2.1 m is taken" in note for note in report.notes)


def test_a_slip_is_shown_at_every_run():
    spoilt = UserFile("s.csv", data_file("hulls/motor-cargo-vessel.csv").read_bytes().replace(b",5109,", b",51090,"))
    for density in (1, 1.025):
        outcome = own_hydrostatics.run(file=spoilt, density=density)
        assert outcome.result.tables[0].rows[0][:2] == ["H16", "51090"]
        assert "H16" in str(outcome.record.warnings[0])


def test_a_unit_that_the_file_contradicts_is_set_aside_with_a_warning():
    outcome = own_hydrostatics.run(unit="ft")
    assert "cannot be in ft, so it was read in mm" in str(outcome.record.warnings[0])
    assert outcome.result.values == own_hydrostatics.run().result.values
