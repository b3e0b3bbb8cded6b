"""The notebooks as they are committed. Building the site, in tests/site, executes them."""

import re
from fnmatch import fnmatch
from pathlib import Path

import nbformat
import pytest

ROOT = Path(__file__).parents[1]
NOTEBOOKS = [
    ROOT / "index.ipynb",
    *sorted(ROOT.glob("chapters/[0-9]*.ipynb")),
    *sorted(ROOT.glob("chapters/[a-z]*/*.ipynb")),
]


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_notebook_is_valid_listed_and_without_outputs(path):
    notebook = nbformat.read(path, as_version=4)
    nbformat.validate(notebook)
    assert not any(cell.get("outputs") or cell.get("execution_count") for cell in notebook.cells)
    name = path.relative_to(ROOT).with_suffix("").as_posix()
    listed = re.findall(r"(?:file|root|glob): (\S+)", (ROOT / "_toc.yml").read_text(encoding="utf-8"))
    assert any(fnmatch(name, pattern) for pattern in listed)


def test_the_map_of_zhus_contents_leaves_no_gap_in_his_numbers():
    page = (ROOT / "chapters/appendices/zhu-contents.md").read_text(encoding="utf-8")
    mapped = {(int(chapter), int(section)) for chapter, section in re.findall(r"^\| (\d+)\.(\d+)", page, re.MULTILINE)}
    assert {chapter for chapter, _ in mapped} == set(range(1, 19))
    assert [
        (chapter, section) for chapter, section in mapped if section > 1 and (chapter, section - 1) not in mapped
    ] == []
