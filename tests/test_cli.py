import importlib.util
import shutil
import subprocess
import urllib.request
import zipfile

import pytest

from handbook.cli import main
from handbook.site.book import CONTENTS
from handbook.site.server import server_for
from tests.tools import ROOT


def test_new_overwrites_nothing(tmp_path, capsys):
    (tmp_path / "mine.txt").write_text("kept")
    assert main(["new", str(tmp_path)]) == 2
    assert "not an empty folder" in capsys.readouterr().err
    assert [path.name for path in tmp_path.iterdir()] == ["mine.txt"]


@pytest.mark.parametrize("command", ["build", "serve", "lab"])
def test_outside_a_book_the_message_says_how_to_make_one(tmp_path, capsys, command):
    assert main([command, str(tmp_path)]) == 2
    assert "handbook new DIR" in capsys.readouterr().err


def test_a_port_in_use_is_named(capsys):
    with server_for(ROOT, 0) as taken:
        assert taken.server_address[0] == "127.0.0.1"
        assert main(["serve", str(ROOT), "--port", str(taken.server_port)]) == 2
    assert f"Port {taken.server_port} cannot be used" in capsys.readouterr().err


def test_serve_executes_nothing_again_and_answers_on_loopback(book):
    command = [book.program("handbook"), "serve", "--no-browser", "--port", "0"]
    options = {"cwd": book.folder, "env": book.environment, "stdout": subprocess.PIPE, "encoding": "utf-8"}
    with book.lock, subprocess.Popen(command, **options) as server:
        try:
            for line in server.stdout:
                assert "Executing notebook" not in line
                if line.startswith("Read the book at"):
                    break
            address = line.split()[4]
            assert address.startswith("http://127.0.0.1:")
            assert (
                b"worked-example" in urllib.request.build_opener(urllib.request.ProxyHandler({})).open(address).read()
            )
        finally:
            server.terminate()


@pytest.mark.slow
def test_run_py_installs_once_and_again_when_the_pins_change(tmp_path, monkeypatch):
    for name in ("run.py", "requirements.txt", "requirements-dev.txt", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)
    spec = importlib.util.spec_from_file_location("run", tmp_path / "run.py")
    spec.loader.exec_module(script := importlib.util.module_from_spec(spec))
    commands, real_run = [], script.run

    def run(command):
        commands.append(command[-1] if "-r" in command else command[2])
        return real_run(command) if command[2] == "venv" else 0

    monkeypatch.setattr(script, "run", run)
    for arguments in ([], ["lab"], ["test"], ["setup", "--dev"], ["build"]):
        script.main(arguments)
    assert commands == [
        *("venv", "requirements.txt", "pip", "handbook", "handbook"),
        *("requirements-dev.txt", "pip", "pytest", "handbook"),
    ]
    commands.clear()
    (tmp_path / "requirements.txt").write_text("numpy\n")
    script.main(["build"])
    assert commands == ["requirements.txt", "pip", "handbook"]
    assert script.main(["bulid"]) == script.main(["setup", "--test"]) == 2


def test_the_library_alone_asks_for_no_jupyter(book):
    with zipfile.ZipFile(book.wheel) as archive:
        metadata = archive.read(next(name for name in archive.namelist() if name.endswith("/METADATA"))).decode()
    always = [line for line in metadata.splitlines() if line.startswith("Requires-Dist") and "extra ==" not in line]
    assert any("numpy" in line for line in always)
    assert not [line for line in always if any(word in line for word in ("jupyter", "ipywidgets", "ipython", "sphinx"))]


def test_the_book_was_built_by_the_wheel_and_not_by_the_checkout(book):
    assert str(book.home) in book.run(book.program("python"), "-c", "import handbook; print(handbook.__file__)")
    assert {path.name for path in book.folder.iterdir()} == {*CONTENTS, "_build"}
