"""What each release promised: COMMIT.json has its names, pages and examples, and the folder COMMIT has the rest.

The records were made by running the release itself, and are never edited.
"""

import argparse
import json
from pathlib import Path

HERE = Path(__file__).parent
RELEASES = sorted(path.stem for path in HERE.glob("*.json"))


def record(name):
    return json.loads((HERE / f"{name}.json").read_text(encoding="utf-8"))


def commands_of(parser):
    """Each command's arguments: a flag by its name, and a positional one by its place."""
    (commands,) = (each for each in parser._actions if isinstance(each, argparse._SubParsersAction))
    return {name: _arguments(command) for name, command in commands.choices.items()}


def _arguments(command):
    places = [each for each in command._actions if not each.option_strings]
    named = {str(place): each for place, each in enumerate(places, start=1)}
    named |= {flag: each for each in command._actions for flag in each.option_strings}
    return {name: {"required": each.required, "takes_value": each.nargs != 0} for name, each in named.items()}


def keys_of(results):
    """The keys of a results.json as paths. A stage's values are given with their units; * is any stage or value."""
    keys = set(_paths({**results, "stages": {}}, ""))
    for name, stage in results["stages"].items():
        keys.update(f"/stages/{name}/values/{key} [{value.get('unit')}]" for key, value in stage["values"].items())
        keys.update(_paths({**stage, "values": {}}, "/stages/*"))
        for value in stage["values"].values():
            keys.update(_paths(value, "/stages/*/values/*"))
    return keys


def _paths(thing, above):
    if isinstance(thing, dict):
        for key, value in thing.items():
            yield f"{above}/{key}"
            yield from _paths(value, f"{above}/{key}")
    elif isinstance(thing, list):
        for each in thing:
            yield from _paths(each, above)
