"""From the bytes of an STL or OBJ file to triangles, through trimesh."""

from __future__ import annotations

import io
import re
import sys
import warnings
from importlib.util import find_spec
from typing import Any

import numpy as np

from handbook.core.errors import InputError
from handbook.core.messages import Message
from handbook.core.variables import Array

MOST_TRIANGLES = 1_000_000
_FARTHEST = 1e9


def remarks_of(kind: str, content: bytes) -> str:
    """The header of an STL file or the first comments of an OBJ file, where a program may name its unit."""
    text = content[:1000].decode("ascii", "replace")
    return text[:80].partition("\n")[0] if kind == "stl" else " ".join(re.findall(r"(?m)^#(.*)", text))


def triangles_of(name: str, kind: str, content: bytes) -> Array:
    """As [triangle, corner, coordinate]."""
    # In the browser a failed import is the request to fetch the library.
    if sys.platform != "emscripten" and find_spec("trimesh") is None:
        raise InputError(
            Message(
                "mesh.library_missing",
                "{file} is a mesh, and reading one needs the library trimesh. Install it with: pip install trimesh",
                file=name,
            )
        )
    from trimesh.exchange import obj, stl

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            loaded: Any = (
                obj.load_obj(io.StringIO(_shape_only(content)), skip_materials=True)
                if kind == "obj"
                else stl.load_stl(io.BytesIO(_plain_stl(content)))
            )
            parts = [each for each in loaded.get("geometry", {"": loaded}).values() if "faces" in each]
            triangles = np.concatenate([_fanned(each["vertices"], np.asarray(each["faces"])) for each in parts])
    except Exception:  # The library raises whatever its parsing meets.
        triangles = np.empty((0, 3, 3))
    if len(triangles) < 2 or triangles.shape[1:] != (3, 3) or not (np.abs(triangles) < _FARTHEST).all():
        raise InputError(
            Message(
                "mesh.damaged",
                "{file} is cut short or damaged, or has no faces. Export the hull again as a mesh of "
                "triangles, in STL or OBJ.",
                file=name,
            )
        )
    if len(triangles) > MOST_TRIANGLES:
        raise InputError(
            Message(
                "mesh.too_many_triangles",
                "{file} has {count:,} triangles, but at most {most:,} are read. Export a coarser mesh.",
                file=name,
                count=len(triangles),
                most=MOST_TRIANGLES,
            )
        )
    return triangles


def _fanned(vertices: Any, faces: Any) -> Array:
    corners = [faces[:, [0, at, at + 1]] for at in range(1, faces.shape[1] - 1)]
    return np.asarray(vertices, dtype=float)[np.concatenate(corners)]


def _plain_stl(content: bytes) -> bytes:
    """The library would need another to guess the encoding of a name, and takes a comma for the end of a number."""
    if len(content) == 84 + 50 * int.from_bytes(content[80:84], "little"):
        return bytes(80) + content[80:]
    text = content.translate(bytes.maketrans(b",\r", b".\n"), bytes(range(128, 256))).lower()
    if b"endsolid" not in text[text.rfind(b"endfacet") :]:
        raise ValueError
    # As one solid with no name, so that no word of a name is taken for a keyword. Normals are not needed.
    return b"solid\n" + re.sub(rb"solid[^\n]*|endsolid[^\n]*|normal[^\n]*", b"", text) + b"\nendsolid"


def _shape_only(content: bytes) -> str:
    """Without normals, textures and materials, which would need more libraries."""
    text = re.sub(r"\r\n?", "\n", content.decode("ascii", "ignore")).replace("\\\n", " ").replace("\t", " ")
    lines, count = [], 0
    for kind, rest in re.findall(r"(?m)^ *([vf]) ([^\n#]*)", text):
        fields = rest.replace(",", ".").split()
        if kind == "v":
            count, fields = count + 1, fields[:3]
            if len(fields) < 3:
                raise ValueError
        else:
            # A negative index counts back from the last vertex so far.
            indices = (int(each.partition("/")[0]) for each in fields)
            fields = [str(each + count + 1 if each < 0 else each) for each in indices]
        lines.append(f"{kind} {' '.join(fields)}")
    return "\n".join(lines)
