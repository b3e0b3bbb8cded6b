"""The ways in which a loaded ship can have no floating position."""

from handbook.core.errors import InputError


class SinksError(InputError):
    """The load is more than the whole hull displaces."""


class PlungesError(InputError):
    """No trim brings the buoyancy under the weight: the ship sinks by the bow or the stern."""


class CapsizesError(InputError):
    """No heel short of 90° is a stable one."""
