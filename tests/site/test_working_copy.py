"""`handbook lab` in the project's folder: the reader works in a copy, and no edit is ever lost."""

import json
import shutil
import subprocess
import tempfile
from pathlib import Path

import nbformat
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from handbook.cli import main
from handbook.core.files import shipped_book, write_atomically
from handbook.site import lab, working_copy

CHAPTER = "chapters/01-units.ipynb"


def notebook(code, *, run=False):
    outputs = [nbformat.v4.new_output("stream", text="1")] * run
    return nbformat.writes(nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(code, outputs=outputs)]))


def code_in(path):
    return nbformat.read(path, 4).cells[0].source


@pytest.fixture
def project(tmp_path):
    for name in ("run.py", "handbook/__init__.py", "_config.yml", "_toc.yml", "data/ship.toml", "docs/develop/a.md"):
        write_atomically(tmp_path / name, "# first")
    write_atomically(tmp_path / CHAPTER, notebook("first"))
    return tmp_path


@pytest.fixture
def opened(monkeypatch):
    folders = []
    monkeypatch.setattr(lab, "open_lab", lambda folder, options: folders.append(folder) or 0)
    return folders


def test_only_the_projects_folder_gets_a_copy(project, opened):
    assert main(["lab", str(project)]) == main(["lab", str(project), "--in-place"]) == 0
    assert main(["lab", str(project / "my-book")]) == 0
    assert opened == [project / "my-book", project, project / "my-book"]
    assert code_in(project / "my-book" / CHAPTER) == "first"
    assert not (project / "my-book/docs/develop").exists()


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_git_does_not_see_the_copy(project):
    shutil.copy(shipped_book() / ".gitignore", project)
    subprocess.run(["git", "init", "-q"], cwd=project, check=True)
    status = ["git", "status", "--porcelain"]
    before = subprocess.check_output(status, cwd=project)
    working_copy.update(project)
    assert subprocess.check_output(status, cwd=project) == before


def test_an_edited_file_is_kept_and_named_when_a_newer_one_exists(project, opened, capsys):
    working_copy.update(project)
    write_atomically(project / "my-book/data/ship.toml", "# mine")
    assert working_copy.update(project) == []
    write_atomically(project / "data/ship.toml", "# second")
    main(["lab", str(project)])
    assert "ship.toml has your changes" in capsys.readouterr().out
    assert (project / "my-book/data/ship.toml").read_text() == "# mine"


@pytest.mark.parametrize("record", ["", "[1]", "null"])
def test_a_damaged_record_or_notebook_loses_nothing(project, record):
    working_copy.update(project)
    write_atomically(project / "my-book" / CHAPTER, '{"cells": [mine')
    write_atomically(project / "my-book/.copied.json", record)
    assert working_copy.update(project) == [project / "my-book" / CHAPTER]
    assert (project / "my-book" / CHAPTER).read_text() == '{"cells": [mine'


@settings(max_examples=40, deadline=None, derandomize=True)
@given(st.lists(st.sampled_from(["edit", "run", "delete", "pull"]), max_size=8))
def test_the_reader_finds_their_last_edit_or_else_the_newest_chapter(actions):
    with tempfile.TemporaryDirectory() as folder:
        project, newest, mine = Path(folder), "first", None
        copy = project / "my-book" / CHAPTER
        write_atomically(project / CHAPTER, notebook(newest))
        working_copy.update(project)
        for step, action in enumerate(actions):
            if action == "edit":
                write_atomically(copy, notebook(mine := f"mine {step}"))
            elif action == "run":
                write_atomically(copy, notebook(code_in(copy), run=True))
            elif action == "delete":
                copy.unlink()
                mine = None
            else:
                write_atomically(project / CHAPTER, notebook(newest := f"version {step}"))
            working_copy.update(project)
            assert code_in(copy) == (mine or newest)
            assert code_in(project / CHAPTER) == newest


def test_jupyterlab_finds_the_plugin(tmp_path):
    from jupyterlab_server.config import get_federated_extensions

    lab.write_plugin(tmp_path)
    (found,) = get_federated_extensions([str(tmp_path)]).values()
    script = Path(found["ext_path"], found["jupyterlab"]["_build"]["load"]).read_text(encoding="utf-8")
    cells = nbformat.read(shipped_book() / CHAPTER, 4).cells
    assert json.dumps([cell.source for cell in cells if cell.cell_type == "code"]) in script
