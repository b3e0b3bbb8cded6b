"""The command on a reader's own computer: a Chinese locale, a code page, and Ctrl+C."""

import contextlib
import io
import os
import shutil
import subprocess
import sys
import sysconfig

import pytest
from hypothesis import given
from hypothesis import strategies as st

from handbook.cli import COMMANDS, main, parser_for
from handbook.commands.output import aligned, fitted, fitted_output
from handbook.core.files import data_file
from tests.tools import ROOT, unavailable


@pytest.fixture
def gbk(tmp_path):
    """The environment of a computer whose locale is GBK."""
    if sys.platform != "linux":
        pytest.skip("The locale is made with glibc's localedef.")
    make = ["localedef", "-f", "GBK", "-i", "zh_CN", tmp_path / "zh_CN.GBK"]
    if not shutil.which("localedef") or subprocess.run(make, capture_output=True).returncode:
        unavailable("A GBK locale could not be made. On Debian and Ubuntu, install the package locales.")
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}
    return environment | {"LOCPATH": str(tmp_path), "LC_ALL": "zh_CN.GBK"}


@pytest.mark.slow
def test_python_starts_after_set_up_in_a_folder_with_a_chinese_name(tmp_path, gbk):
    clone = tmp_path / os.fsdecode("内河船".encode("gbk"))
    shutil.copytree(ROOT / "handbook", clone / "handbook", ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("run.py", "README.md"):
        shutil.copy(ROOT / name, clone)
    project = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    (clone / "pyproject.toml").write_text(project.partition("[tool.hatch.build.targets.wheel.force")[0], "utf-8")
    (clone / "requirements.txt").touch()
    # No network: the build tools are borrowed from this environment. pip reads the 0 as "do not isolate".
    borrowed = {"PYTHONPATH": sysconfig.get_path("purelib"), "PIP_NO_BUILD_ISOLATION": "0"}
    borrowed |= {"PIP_NO_INDEX": "1", "PIP_IGNORE_INSTALLED": "1"}

    def run(*command, **more):
        done = subprocess.run(command, cwd=tmp_path, env=gbk | more, capture_output=True)
        assert done.returncode == 0, (done.stdout + done.stderr).decode("gbk", "replace")
        return done.stdout.decode("gbk")

    run(sys.executable, clone / "run.py", "setup", **borrowed)
    where = run(clone / ".venv/bin/python", "-c", "import handbook, sys; print(sys.stdout.encoding, handbook.__file__)")
    assert where.split() == ["gbk", f"{tmp_path}/内河船/handbook/__init__.py"]


@contextlib.contextmanager
def redirected(encoding):
    with contextlib.redirect_stdout(io.TextIOWrapper(written := io.BytesIO(), encoding, write_through=True)):
        yield written


@pytest.mark.parametrize("encoding", ["cp936", "cp950", "cp1252", "ascii"])
def test_a_redirected_table_keeps_its_columns(encoding):
    printed = {}
    for each in ("utf-8", encoding):
        with redirected(each) as written:
            assert main(["hydrostatics", str(data_file("hulls/barge.csv")), "--drafts", "1,2"]) == 0
            printed[each] = written.getvalue().splitlines()
    units = [place for place, line in enumerate(printed["utf-8"]) if b"/cm " in line]
    assert len(units) == 2
    for place in units:
        assert b"\\" not in printed[encoding][place]
        assert len(printed[encoding][place]) == len(printed["utf-8"][place].decode())


def test_what_a_code_page_lacks_is_written_plainly_or_by_its_number():
    assert fitted("内河船 5 m³, −2°, 3 t·m, 约翰·李", "cp936") == "内河船 5 m3, -2°, 3 t.m, 约翰·李"
    assert fitted("Győr ≥ 船", "ascii") == "Gyor >= \\u8239"


@given(st.lists(st.lists(st.text("a1船Δ°³−≥ő한", min_size=1), min_size=3, max_size=3), min_size=1))
def test_any_cells_line_up_in_cp936(rows):
    with redirected("cp936") as written, fitted_output():
        print(*aligned(rows, left=1), sep="\n")
        assert len(set(map(len, written.getvalue().splitlines()))) == 1


def test_a_chinese_character_takes_two_columns_in_utf_8():
    with redirected("utf-8"):
        assert list(aligned([["船长", "1"], ["B", "10"]], left=1)) == ["船长   1", "B     10"]


_CTRL_C_WHILE_LOADING = """
import runpy, signal, sys

class Keyboard:
    def find_spec(self, name, *_):
        if name == "numpy":
            try:
                signal.raise_signal(signal.SIGINT)
            except KeyboardInterrupt:
                raise ImportError("as a compiled module reports it") from None

signal.signal(signal.SIGINT, signal.default_int_handler)
sys.meta_path.insert(0, Keyboard())
runpy.run_module("handbook", run_name="__main__")
"""


def test_ctrl_c_while_a_command_loads_prints_nothing():
    done = subprocess.run([sys.executable, "-c", _CTRL_C_WHILE_LOADING, "design"], cwd=ROOT, capture_output=True)
    assert (done.returncode, done.stdout, done.stderr) == (130, b"", b"")


@pytest.mark.parametrize("name", COMMANDS)
def test_each_command_gives_its_help(name, capsys):
    with pytest.raises(SystemExit) as stopped:
        parser_for(name).parse_args([name, "--help"])
    assert stopped.value.code == 0 and f"usage: handbook {name} [-h]" in capsys.readouterr().out


@pytest.mark.skipif(sys.platform != "linux", reason="Nobody can make a file in Linux's /proc.")
@pytest.mark.parametrize("command", [["design"], ["sweep", "--beam", "7"]])
def test_a_folder_that_cannot_be_written_stops_the_run_before_it_starts(command, capsys):
    assert main([*command, str(data_file("ships/tug.toml")), "--out", "/proc/out"]) == 2
    (only_line,) = capsys.readouterr().err.splitlines()
    assert "/proc/out cannot be written" in only_line
