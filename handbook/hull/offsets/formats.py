"""Tells the kinds of file that are no table: meshes, which are read, and CAD files, which are refused by name."""

from __future__ import annotations

import re
from pathlib import PurePath

from handbook.core.errors import InputError
from handbook.core.messages import Message

_START = 4096
# The name, how the file starts, and the suffixes by which it is known otherwise.
_NOT_READ = (
    ("DXF", rb"(?:\s*999\s*\n.*\n)*\s*0\s*\n\s*SECTION\s|AutoCAD Binary DXF", ".dxf"),
    ("DWG", rb"AC10\d\d\0", ".dwg"),
    ("IGES", rb".{72}S[ 0]{6}1\s", ".igs .iges"),
    ("STEP", rb"\s*ISO-10303-21", ".stp .step"),
    ("Rhino 3dm", rb"3D Geometry File Format", ".3dm"),
    ("FREE!ship / DELFTship", rb"(?s).\0\0\0(?:FREE!ship|DELFTship)", ".fbm .ftm .fef"),
    ("Maxsurf", rb"(?!)", ".msd"),
    ("PLY", rb"ply\r?\n", ".ply"),
    ("glTF", rb"glTF", ".glb .gltf"),
    ("VRML", rb"#VRML", ".wrl .vrml"),
    (
        "CAD",
        rb"BLENDER|\*\*ABCDEFGH",
        ".3mf .3ds .blend .catpart .dae .f3d .fbx .fcstd .ipt .prt .sat .skp .sldprt .x_b .x_t",
    ),
)
MESH_SUFFIXES = (".stl", ".obj")


def refuse_by_suffix(name: str) -> None:
    """Before the file is opened, since such files are often over the limit of size."""
    suffix = PurePath(name).suffix.lower()
    for kind, _, suffixes in _NOT_READ:
        if suffix in suffixes.split():
            raise _not_read(name, kind)


def refuse_by_content(name: str, content: bytes) -> None:
    for kind, start, _ in _NOT_READ:
        if re.match(start, content[:_START].removeprefix(b"\xef\xbb\xbf")):
            raise _not_read(name, kind)


def _not_read(name: str, kind: str) -> InputError:
    return InputError(
        Message(
            "offsets.format_not_read",
            "{file} is in the {format} format, which is not read. In the program that made it, export"
            " the hull's surface as STL or OBJ, or export a table of offsets or the x, y, z of points"
            " on its stations.",
            file=name,
            format=kind,
        )
    )


def mesh_kind(name: str, content: bytes) -> str | None:
    """One of "stl" and "obj", by the content. A damaged mesh is known by its suffix."""
    if len(content) == 84 + 50 * int.from_bytes(content[80:84], "little") > 84:
        return "stl"
    start = content[:_START]
    if re.match(rb"(?is)(?:\xef\xbb\xbf)?\s*solid.*facet\s+normal", start):
        return "stl"
    if len(re.findall(rb"(?m)^v[ \t]+[-+.\d]\S*[ \t]+\S+[ \t]+\S", start)) > 2 and re.search(rb"\nf[ \t]", content):
        return "obj"
    suffix = PurePath(name).suffix.lower()
    return suffix[1:] if suffix in MESH_SUFFIXES else None
