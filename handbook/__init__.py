"""A computational handbook of inland ship design.

Import a subject by name, as in ``from handbook import sizing``. Arguments and results are in metres, tonnes
and seconds (m, t, t/m³, m/s, kN, kW, kPa); physical arguments are keyword-only and also take Pint quantities.
"""

import sys

from handbook.core.errors import ConvergenceError, HandbookError, InputError, OutOfRangeWarning
from handbook.moved import OldPaths

sys.meta_path.append(OldPaths())

__version__ = "0.1.0"
__all__ = ["ConvergenceError", "HandbookError", "InputError", "OutOfRangeWarning"]
