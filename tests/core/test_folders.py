from pathlib import Path

import pytest

from handbook import InputError
from handbook.core.folders import write_together
from handbook.present import Attachment

EARLIER = {"a.txt": b"old a", "c.txt": b"old c", "mine.txt": b"mine"}


def files(last=lambda: b"new c"):
    makers = {"a.txt": lambda: b"new a", "b.txt": lambda: b"new b", "c.txt": last}
    return [Attachment("", name, "text/plain", make) for name, make in makers.items()]


def contents(folder):
    return {each.name: each.read_bytes() for each in folder.iterdir()}


@pytest.fixture
def folder(tmp_path):
    for name, content in EARLIER.items():
        (tmp_path / name).write_bytes(content)
    return tmp_path


def test_the_set_is_replaced_and_other_files_stay(folder):
    assert write_together(folder, files(), inputs=[]) == [folder / name for name in ("a.txt", "b.txt", "c.txt")]
    assert contents(folder) == {"a.txt": b"new a", "b.txt": b"new b", "c.txt": b"new c", "mine.txt": b"mine"}


def test_a_file_that_cannot_be_made_changes_nothing(folder):
    for place in (folder, folder / "new"):
        with pytest.raises(ZeroDivisionError):
            write_together(place, files(lambda: 1 / 0), inputs=[])
    assert contents(folder) == EARLIER


@pytest.mark.parametrize("after", [False, True])
@pytest.mark.parametrize(("method", "call"), [("write_bytes", 2), *(("replace", call) for call in range(1, 6))])
@pytest.mark.parametrize(
    ("fault", "seen"), [(KeyboardInterrupt(), KeyboardInterrupt), (PermissionError(13, "Denied"), InputError)]
)
def test_a_stop_at_any_step_leaves_the_earlier_set(folder, monkeypatch, method, call, after, fault, seen):
    real, calls = getattr(Path, method), []

    def failing(*arguments):
        calls.append(arguments)
        if after or len(calls) != call:
            real(*arguments)
        if len(calls) == call:
            raise fault

    monkeypatch.setattr(Path, method, failing)
    with pytest.raises(seen):
        write_together(folder, files(), inputs=[])
    assert contents(folder) == EARLIER


def test_an_input_is_never_written_over_by_whatever_path(folder):
    (folder / "inner").mkdir()
    with pytest.raises(InputError, match=r"c\.txt is an input"):
        write_together(folder / "inner" / "..", files(), inputs=[folder / "c.txt"])
    (folder / "inner").rmdir()
    assert contents(folder) == EARLIER


def test_nor_by_way_of_a_folder_that_is_not_there_yet(folder):
    with pytest.raises(InputError, match=r"c\.txt is an input"):
        write_together(folder / "new" / "..", files(), inputs=[folder / "c.txt"])
    assert contents(folder) == EARLIER


def test_a_place_that_cannot_hold_the_files_is_named(folder):
    (folder / "b.txt").mkdir()
    for place, words in ((folder, "b.txt is a folder"), (folder / "a.txt" / "in", "is a file"), (None, "a path")):
        with pytest.raises(InputError, match=words):
            write_together(place, files(), inputs=[])
