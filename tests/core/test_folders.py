import errno
import threading
from pathlib import Path

import pytest

from handbook import InputError
from handbook.core import folders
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


def test_a_folder_that_cannot_be_written_is_found_before_any_file_is_made(tmp_path, monkeypatch):
    def read_only(*_, **__):
        raise OSError(errno.EROFS, "Read-only file system")

    monkeypatch.setattr(Path, "open", read_only)
    with pytest.raises(InputError, match=r"new cannot be written: Read-only") as raised:
        write_together(tmp_path / "new", files(lambda: 1 / 0), inputs=[])
    assert raised.value.code == "folder.not_writable"


def test_a_run_that_arrives_in_the_middle_of_another_leaves_one_whole_set(folder, monkeypatch):
    real = Path.replace
    later = [Attachment("", name, "text/plain", lambda: b"later") for name in ("a.txt", "b.txt", "c.txt")]
    second = threading.Thread(target=write_together, args=[folder, later], kwargs={"inputs": []})

    def replace(path, target):
        real(path, target)
        if target == folder / "a.txt" and second.ident is None:
            second.start()
            second.join(0.5)

    monkeypatch.setattr(Path, "replace", replace)
    write_together(folder, files(), inputs=[])
    second.join()
    assert contents(folder) == {"a.txt": b"later", "b.txt": b"later", "c.txt": b"later", "mine.txt": b"mine"}


def test_the_lock_of_a_run_that_was_killed_is_taken_over(folder, monkeypatch):
    monkeypatch.setattr(folders, "ABANDONED_AFTER", 0.05)
    (folder / folders.LOCK).mkdir()
    write_together(folder, files(), inputs=[])
    assert contents(folder) == {"a.txt": b"new a", "b.txt": b"new b", "c.txt": b"new c", "mine.txt": b"mine"}
