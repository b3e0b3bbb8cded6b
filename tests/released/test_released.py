"""Nothing that was released stops working."""

import importlib
import inspect
import json
import re

import pytest

from handbook import examples
from handbook.cli import parser_for
from handbook.core.record import recording
from handbook.design import design_ship
from handbook.present import Example
from handbook.present.calculation_book import book_files
from tests.released.records import HERE, RELEASES, commands_of, keys_of, record
from tests.tools import ROOT

pytestmark = pytest.mark.parametrize("release", RELEASES)


def found(name):
    """As `from module import first`, and then the attributes."""
    module, _, path = name.partition(":")
    first, *rest = path.split(".")
    thing = getattr(__import__(module, fromlist=[first]), first)
    for part in rest:
        if inspect.ismodule(thing) and not hasattr(thing, part):
            importlib.import_module(f"{thing.__name__}.{part}")
        thing = getattr(thing, part)
    return thing


def broken_arguments(thing, released):
    parameters = inspect.signature(thing).parameters
    required = [
        name
        for name, each in parameters.items()
        if each.default is each.empty and each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)
    ]
    yield from (f"{name} is gone" for name in released if name not in parameters)
    yield from (f"{name} is now required" for name in required if not released.get(name))
    by_place = [name for name, each in parameters.items() if each.kind <= each.POSITIONAL_OR_KEYWORD]
    kept = [name for name in released if name in by_place]
    if by_place[: len(kept)] != kept:
        yield f"the positional arguments are now {by_place}"


def test_every_name_is_there_and_takes_its_arguments(release):
    broken = []
    for name, arguments in record(release)["names"].items():
        try:
            thing = found(name)
        except (ImportError, AttributeError) as error:
            broken.append(f"{name}: {error}")
            continue
        if arguments is not None:
            broken += [f"{name}: {fault}" for fault in broken_arguments(thing, arguments)]
    assert not broken, "\n".join(broken)


def test_every_command_takes_its_flags_and_needs_no_new_one(release):
    for command, released in record(f"{release}/commands").items():
        now = commands_of(parser_for(command))[command]
        takes = {name: each["takes_value"] for name, each in released.items()}
        assert {name: now[name]["takes_value"] for name in released if name in now} == takes, command
        required = [name for name, each in now.items() if each["required"]]
        assert [name for name in required if not released.get(name, {}).get("required")] == [], command


def test_its_ship_files_are_designed_and_give_every_key_of_results_json(release):
    lost = []
    for ship, keys in record(f"{release}/results").items():
        with recording(quiet=True):
            files = book_files(design_ship(HERE / release / "ships" / f"{ship}.toml"))
            results = json.loads(next(each for each in files if each.filename == "results.json").make())
        # The numbers are the same; their units were written without the centimetre.
        keys = [key.replace("tpc [t]", "tpc [t/cm]").replace("mtc [t·m]", "mtc [t·m/cm]") for key in keys]
        lost += [f"{ship}: {key}" for key in sorted(set(keys) - keys_of(results))]
    assert not lost, "\n".join(lost)


def test_every_page_has_a_source_and_every_example_its_anchor_and_controls(release):
    """What the next test reads on the built site, as far as it can be known without building."""
    released = record(release)
    sources = {path.relative_to(ROOT).with_suffix(".html").as_posix() for path in (ROOT / "chapters").rglob("*.*")}
    assert set(released["pages"]) - sources == set()
    now = {each.key: each for chapter in examples.chapters() for each in examples.found_in(chapter, Example)}
    for key, link in released["examples"].items():
        assert now[key].anchor == link["anchor"]
        assert set(link["controls"]) <= set(now[key].controls), key


def test_every_page_and_every_link_to_an_example_is_on_the_built_site(release, book):
    released = record(release)
    pages = {name: (book.site / name).read_text(encoding="utf-8") for name in released["pages"]}
    for key, link in released["examples"].items():
        form = re.search(rf'<section [^>]*\bid="{link["anchor"]}".*?</form>', pages[link["page"]], re.DOTALL)
        assert form, key
        assert set(link["controls"]) <= set(re.findall(r'<(?:input|select) [^>]*\bname="([^"]+)"', form[0])), key
