"""Notes each error, warning and check that the package makes without a code, wherever a test happens to reach one."""

import sys

from handbook.core import checks, errors
from handbook.core.messages import message_of

UNCODED = set()
_PASS_THROUGH = ("handbook.core.checks", "handbook.core.record", "dataclasses")


def _note(text):
    frame = sys._getframe(2)
    while not message_of(text).code and frame:
        module = frame.f_globals.get("__name__", "")
        if module not in _PASS_THROUGH and frame.f_code.co_filename != "<string>":
            if module.startswith("handbook."):
                UNCODED.add(f"{module}:{frame.f_lineno}: {text}")
            return
        frame = frame.f_back


def watch():
    validate = checks.Check.__post_init__

    def make_error(self, *arguments):
        BaseException.__init__(self, *arguments)
        _note(self)

    def make_check(self):
        validate(self)
        _note(self.name)

    errors._Coded.__init__, checks.Check.__post_init__ = make_error, make_check
