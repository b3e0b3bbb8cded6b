import importlib

import nbformat
import pytest

from handbook.moved import MOVED
from handbook.site.dependencies import files_behind
from tests.tools import ROOT


@pytest.mark.parametrize(("old", "new"), MOVED.items())
def test_an_old_path_gives_the_same_module(old, new):
    assert importlib.import_module(old) is importlib.import_module(new)
    assert importlib.import_module(old).__spec__.name == new


@pytest.mark.slow
def test_a_notebook_that_imports_by_an_old_path_is_rebuilt_when_the_module_changes(tmp_path):
    def behind(code):
        nbformat.write(nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(code)]), tmp_path / "mine.ipynb")
        return files_behind(tmp_path / "mine.ipynb", ROOT)

    for old, new in MOVED.items():
        parent, _, name = old.rpartition(".")
        source = importlib.import_module(new).__file__
        for code in (f"from {old} import anything", f"from {parent} import {name}"):
            assert source in map(str, behind(code)), code
