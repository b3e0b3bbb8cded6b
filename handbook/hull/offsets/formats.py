"""Tells the kinds of file that are no table: meshes, which are read, and CAD files, which are refused by name."""

from __future__ import annotations

import os
import re
from contextlib import suppress
from pathlib import Path, PurePath

from handbook.core.errors import InputError
from handbook.core.files import UserFile
from handbook.core.messages import Message
from handbook.core.tables import FileOrUpload, load_source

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
_MESH_SUFFIXES = (".stl", ".obj")
_LARGEST_MESH = 100 * 2**20


def load_hull_file(source: FileOrUpload) -> tuple[str, bytes]:
    """A suffix refuses a CAD file before it is opened. A mesh may be larger than a table, since text STL is wordy."""
    name = (
        source.name
        if isinstance(source, UserFile)
        else PurePath(source).name
        if isinstance(source, str | os.PathLike)
        else ""
    )
    suffix = PurePath(name).suffix.lower()
    for kind, _, suffixes in _NOT_READ:
        if suffix in suffixes.split():
            raise _not_read(name, kind)
    name, content = (suffix in _MESH_SUFFIXES and _load_mesh(name, source)) or load_source(source)
    for kind, start, _ in _NOT_READ:
        if re.match(start, content[:_START].removeprefix(b"\xef\xbb\xbf")):
            raise _not_read(name, kind)
    return name, content


def _load_mesh(name: str, source: FileOrUpload) -> tuple[str, bytes] | None:
    """None if it cannot be opened, which the table reader then explains."""
    content = bytes(source.content) if isinstance(source, UserFile) else None
    if not isinstance(source, UserFile):
        with suppress(OSError, ValueError, RuntimeError), Path(source).expanduser().open("rb") as file:
            content = file.read(min(os.fstat(file.fileno()).st_size, _LARGEST_MESH) + 1)
    if content and len(content) > _LARGEST_MESH:
        raise InputError(
            Message(
                "mesh.too_large",
                "{file} is over 100 MB, the most that is read. Export a coarser mesh, as binary STL.",
                file=name,
            )
        )
    return (name, content) if content else None


def is_hull_format(name: str, content: bytes) -> bool:
    """Whether a file is a mesh or a CAD file, so that no reader of tables need look at it."""
    suffix = PurePath(name).suffix.lower()
    is_cad = any(suffix in suffixes.split() or re.match(start, content[:_START]) for _, start, suffixes in _NOT_READ)
    return is_cad or mesh_kind(name, content) is not None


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
    return suffix[1:] if suffix in _MESH_SUFFIXES else None
