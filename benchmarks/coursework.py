"""Setting and marking coursework for a class, and for one ten times its size, each in a process of its own.

Run from the project's root, on Linux or macOS: python -m benchmarks.coursework [STUDENTS [CHAPTERS]]
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

MOST_TIME, MOST_MEMORY = 10, 2


def cost(*arguments: object) -> tuple[float, float]:
    """A command's processor time in seconds, and its peak memory in MB."""
    child = subprocess.Popen([sys.executable, "-m", "handbook", *map(str, arguments)], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    if status:
        sys.exit(f"handbook {arguments[0]} failed")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 2 ** (20 if sys.platform == "darwin" else 10)


def hand_in(key: Path, folder: Path) -> None:
    """Every third answer is wrong."""
    from handbook.present.coursework.key import read_key

    folder.mkdir()
    for number, (student, paper) in enumerate(read_key(key).papers.items()):
        answers = {
            label: f"{each.answer.value * (1 if (number + place) % 3 else 1000):.5g}"
            for place, (label, each) in enumerate(paper.items())
        }
        stamps = {label: each.stamp for label, each in paper.items()}
        saved = {"format": 1, "id": student.id, "name": student.name, "saved": "2027-03-01T10:00:00Z"}
        (folder / f"{student.id}.json").write_text(json.dumps({**saved, "answers": answers, "stamps": stamps}))


def costs(students: int, chapters: str) -> dict[str, tuple[float, float]]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        names, week, answers = folder / "class.csv", folder / "week", folder / "answers"
        names.write_text("ID,Name\n" + "".join(f"{2027000 + each},学生{each}\n" for each in range(students)), "utf-8")
        setting = cost("coursework", "--chapters", chapters, "--students", names, "--seed", 1, "--out", week)
        # Apart, since a child's peak memory starts from that of this process.
        code = f"from benchmarks.coursework import *; hand_in(Path({str(week)!r}), Path({str(answers)!r}))"
        subprocess.run([sys.executable, "-c", code], check=True)
        sizes = (f"{each.name} {each.stat().st_size / 1000:.0f} kB" for each in sorted(week.glob("teacher/key.*")))
        print(f"{students} students:", ", ".join(sizes), flush=True)
        return {"Setting": setting, "Marking": cost("mark", week, answers, "--out", folder / "marks")}


def main(students: str = "60", chapters: str = "2,7") -> int:
    small, large = costs(int(students), chapters), costs(10 * int(students), chapters)
    missed = False
    for step, (time, memory) in small.items():
        more_time, more_memory = large[step]
        print(
            f"{step}: {time:.1f} s to {more_time:.1f} s, {more_time / time:.1f}× (target {MOST_TIME}×); "
            f"{memory:.0f} MB to {more_memory:.0f} MB, {more_memory / memory:.2f}× (target {MOST_MEMORY}×)"
        )
        missed |= more_time > MOST_TIME * time or more_memory > MOST_MEMORY * memory
    return int(missed)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
