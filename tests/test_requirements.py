"""A reader's pins cover the package, and hold none of the tools for testing."""

import tomllib
from importlib.metadata import packages_distributions

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from handbook.site.dependencies import libraries_imported
from tests.tools import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
EXTRAS = PROJECT["optional-dependencies"]


def pins(name):
    # As ASCII, since pip reads the file in the locale's encoding.
    lines = (ROOT / name).read_text(encoding="ascii").splitlines()
    pinned = (Requirement(line) for line in lines if not line.startswith(("#", "-r ")))
    return {canonicalize_name(each.name): str(each.specifier).removeprefix("==") for each in pinned}


READERS, DEVELOPERS = pins("requirements.txt"), pins("requirements-dev.txt")


def unmet(wanted, pinned):
    names = {canonicalize_name(each.name): each.specifier for each in map(Requirement, wanted)}
    return [name for name, versions in names.items() if name not in pinned or pinned[name] not in versions]


def test_the_pins_are_within_the_projects_bounds():
    assert unmet([*PROJECT["dependencies"], *EXTRAS["book"], *EXTRAS["mesh"]], READERS) == []
    assert unmet(EXTRAS["test"], READERS | DEVELOPERS) == []


def test_a_reader_gets_no_tool_for_testing_and_the_package_imports_none():
    assert {"pytest", "playwright", "cytriangle"} <= DEVELOPERS.keys() and not DEVELOPERS.keys() & READERS.keys()
    owners = packages_distributions()
    imported = {canonicalize_name(each) for name in libraries_imported() for each in owners.get(name, [])}
    assert "numpy" in imported and not imported & DEVELOPERS.keys()
