"""Lines: the sectional area curve, changing a parent's form, generating a hull, and exporting it."""

from handbook.lines.areas import AreaCurve, area_curve, area_curve_through
from handbook.lines.dxf import hull_dxf
from handbook.lines.export import write_hull
from handbook.lines.forms import HULL_FORMS
from handbook.lines.mesh import Mesh, hull_mesh
from handbook.lines.offsets import Offsets, offsets_points, offsets_table
from handbook.lines.offsets_files import offsets_csv, offsets_xlsx
from handbook.lines.parametric import parametric_hull
from handbook.lines.plan import Lines, hull_lines
from handbook.lines.shifts import (
    aft_body_prismatic,
    fore_body_prismatic,
    lackenby_constant,
    lackenby_shift,
    one_minus_prismatic_shift,
)
from handbook.lines.stl import hull_stl
from handbook.lines.transformation import Transformation, lackenby, one_minus_prismatic

CHAPTER = 13
TITLE = "Lines"

__all__ = [
    "HULL_FORMS",
    "AreaCurve",
    "Lines",
    "Mesh",
    "Offsets",
    "Transformation",
    "aft_body_prismatic",
    "area_curve",
    "area_curve_through",
    "fore_body_prismatic",
    "hull_dxf",
    "hull_lines",
    "hull_mesh",
    "hull_stl",
    "lackenby",
    "lackenby_constant",
    "lackenby_shift",
    "offsets_csv",
    "offsets_points",
    "offsets_table",
    "offsets_xlsx",
    "one_minus_prismatic",
    "one_minus_prismatic_shift",
    "parametric_hull",
    "write_hull",
]
