"""Asks pip whether each pin of requirements.txt has a wheel for each Python and platform.

Run it by hand after renewing the pins. With pip 25.3 or later it downloads only the wheels' metadata.
"""

import json
import re
import subprocess
import sys
from pathlib import Path

from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet

PYTHONS = ("3.11", "3.12", "3.13", "3.14")
_LINUX = {"sys_platform": "linux", "os_name": "posix", "platform_system": "Linux"}
_WINDOWS = {"sys_platform": "win32", "os_name": "nt", "platform_system": "Windows"}
_MACOS = {"sys_platform": "darwin", "os_name": "posix", "platform_system": "Darwin"}
_GLIBC = ["manylinux2014", *(f"manylinux_2_{minor}" for minor in range(5, 29))]
PLATFORMS = {
    "Linux x86-64": (_LINUX, [f"{each}_x86_64" for each in _GLIBC]),
    "Windows x86-64": (_WINDOWS, ["win_amd64"]),
    "macOS 14 arm64": (_MACOS, ["macosx_14_0_arm64"]),
    "macOS 14 x86-64": (_MACOS, ["macosx_14_0_x86_64"]),
}


def pins_for(python: str, system: dict[str, str]) -> list[str]:
    """pip would read the markers for this computer, whatever platform it is asked about."""
    lines = (Path(__file__).parents[1] / "requirements.txt").read_text(encoding="utf-8").splitlines()
    pins = [Requirement(line) for line in lines if line and not line.startswith("#")]
    there = {**system, "python_version": python, "python_full_version": f"{python}.0"}
    return [f"{pin.name}{pin.specifier}" for pin in pins if not pin.marker or pin.marker.evaluate(there)]


def without_wheels(pins: list[str], python: str, tags: list[str], pure: dict[str, SpecifierSet]) -> list[str]:
    """`pure` gathers the pins with one wheel for all platforms, and their Pythons, so each is asked about once."""
    command = [sys.executable, "-m", "pip", "install", "--dry-run", "--quiet", "--report=-", "--no-deps"]
    command += ["--ignore-installed", "--only-binary=:all:", f"--python-version={python}", "--target=unused"]
    command += [f"--platform={tag}" for tag in tags]
    asked, lacking = [pin for pin in pins if pin not in pure or python not in pure[pin]], []
    while (done := subprocess.run([*command, *asked], capture_output=True, encoding="utf-8")).returncode:
        if not (found := re.search(r"No matching distribution found for (\S+)", done.stderr)):
            sys.exit(done.stderr)
        lacking.append(found[1])
        asked.remove(found[1])
    for each in json.loads(done.stdout)["install"]:
        if each["download_info"]["url"].endswith("py3-none-any.whl"):
            about = each["metadata"]
            name = re.sub(r"[_.]", "-", about["name"].lower())
            pure[f"{name}=={about['version']}"] = SpecifierSet(about.get("requires_python", ""))
    return lacking


def main() -> int:
    pure: dict[str, SpecifierSet] = {}
    failed = False
    for platform, (system, tags) in PLATFORMS.items():
        for python in PYTHONS:
            pins = pins_for(python, system)
            lacking = without_wheels(pins, python, tags, pure)
            verdict = f"no wheel for {', '.join(lacking)}" if lacking else f"all {len(pins)} pins have wheels"
            print(f"{platform}, Python {python}: {verdict}", flush=True)
            failed |= bool(lacking)
    return failed


if __name__ == "__main__":
    sys.exit(main())
