"""One equation, written once: it computes with NumPy and is displayed through SymPy."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from handbook.core.errors import InputError
from handbook.core.limits import RESULT, Range, Requirement, pick
from handbook.core.maths import is_symbolic
from handbook.core.measures import factor
from handbook.core.messages import Message, listed
from handbook.core.method import Description, MakesMethod, Method
from handbook.core.notation import amount
from handbook.core.record import Step, is_recording, note_use, warn
from handbook.core.sources import Citation, Evidence
from handbook.core.variables import Array, Choice, Real, SymbolicOption, Variable, first_outside

# Long arrays are taken in blocks that stay in the processor's cache, which pays for checking them.
BLOCK = 32_768


class Curve(NamedTuple):
    """A formula's values for a plot: NaN where it has no possible value, and where its source covers them."""

    values: Array
    in_range: NDArray[np.bool_]


class Formula(Method[Real]):
    """A method that is one equation. Numbers give a float, arrays an array, SymPy symbols an expression."""

    def __init__(self, body: Callable[..., Real], description: Description, returns: Variable) -> None:
        super().__init__(body, description)
        self.returns = returns
        if undescribed := set(self.signature.parameters) - set(self.inputs):
            raise TypeError(f"{body.__name__} does not describe {', '.join(sorted(undescribed))}")

    def __call__(self, *args: Any, **kwargs: Any) -> Real:
        arguments = self._bind(args, kwargs)
        if is_symbolic(*arguments.values()):
            return self._with_symbols(arguments)
        arguments = self._as_numbers(arguments)
        shape = self._common_shape(arguments)
        with np.errstate(all="ignore"):
            value, cleared = self._by_blocks(arguments, shape)
            if not cleared:
                value = self._checked(arguments, value)
        if is_recording():
            note_use(self, None if shape else Step(self, arguments, float(value)))
        if np.shape(value) != shape:  # The array was an argument that only a range reads.
            value = np.full(shape, value)
        return value if shape else float(value)

    def curve(self, **kwargs: Any) -> Curve:
        """The values for a plot, which may stray beyond the formula's reach without a warning or an error."""
        arguments = self._as_numbers(self._bind((), kwargs))
        published = self._published(arguments)
        with np.errstate(all="ignore"):
            published[RESULT] = self.body(**published)
            values = self.returns.from_shown(published[RESULT])
            real = self.returns.possible.reaches_down_to(values) & np.isfinite(values)
            for name, variable in self._described:
                real = real & variable.possible.holds(arguments[name])
            for requirement in self.requirements:
                real = real & pick(requirement.holds, published)
            in_range = real & self.returns.possible.reaches_up_to(values)
            for variable, ranged in self._ranged(published):
                in_range = in_range & variable.tested.holds(ranged)
        return Curve(np.where(real, values, np.nan), np.asarray(in_range))

    def step(self, **kwargs: Any) -> Step:
        """The formula used on single values, ready to be shown with the numbers put in."""
        return Step(self, self._as_numbers(self._bind((), kwargs)), float(self(**kwargs)))

    @property
    def equation(self) -> Any:
        """The SymPy equation as the chapter shows it, in the source's own units."""
        import sympy

        return sympy.Eq(sympy.Symbol(self.returns.symbol), self.trace(), evaluate=False)

    def trace(self) -> Any:
        """The body run on its own symbols, with the terms left in the order that they were written."""
        import sympy

        symbols = {
            name: sympy.Symbol(kind.symbol)
            if isinstance(kind, Variable)
            else SymbolicOption(tuple(map(sympy.Symbol, kind.symbols)))
            for name, kind in self.inputs.items()
        }
        with sympy.evaluate(False):
            return sympy.sympify(self.body(**symbols))

    def _with_symbols(self, arguments: Mapping[str, Any]) -> Any:
        """An expression in the caller's units, so that putting numbers into it agrees with a direct call."""
        published = {}
        for name, kind in self.inputs.items():
            value = arguments[name] if is_symbolic(arguments[name]) else kind.accept(arguments[name], name)
            if isinstance(kind, Variable):
                value = value * _exact(factor(kind.unit, kind.shown_unit))
            published[name] = value
        return self.body(**published) * _exact(factor(self.returns.shown_unit, self.returns.unit))

    def _as_numbers(self, arguments: Mapping[str, Any]) -> dict[str, Any]:
        return {
            name: (kind.numbers if isinstance(kind, Variable) else kind.accept)(arguments[name], name)
            for name, kind in self.inputs.items()
        }

    def _checked(self, arguments: Mapping[str, Any], value: Real = None) -> Real:
        """Raise or warn as the arguments deserve, and compute the value unless it is known."""
        for name, variable in self._described:
            variable.require_possible(arguments[name], name)
        published = self._published(arguments)
        self._enforce_requirements(published)
        if value is None:
            value = self.returns.from_shown(self.body(**published))
        if not self.returns.possible.holds_all(value):
            self._object_to(value, published)
        self._warn_outside_ranges({**published, RESULT: self.returns.to_shown(value)})
        return value

    def _by_blocks(self, arguments: Mapping[str, Any], shape: tuple[int, ...]) -> tuple[Real, bool]:
        """The values of long arrays, and whether there is nothing to report. Messages are left to `_checked`."""
        arrays = {name: variable for name, variable in self._described if arguments[name].ndim}
        if math.prod(shape) <= 2 * BLOCK or any(arguments[name].shape != shape for name in arrays):
            return None, False
        flat = {name: arguments[name].reshape(-1) for name in arrays}
        untroubled = {name: variable.untroubled for name, variable in self._described}
        singles = {name: value for name, value in arguments.items() if name not in arrays}
        cleared = all(untroubled[name].holds(singles[name]) for name in untroubled.keys() - arrays)
        values = np.empty(math.prod(shape))
        for start in range(0, values.size, BLOCK):
            block = {name: array[start : start + BLOCK] for name, array in flat.items()}
            published = self._published(singles | block)
            published[RESULT] = self.body(**published)
            values[start : start + BLOCK] = value = self.returns.from_shown(published[RESULT])
            cleared = (
                cleared
                and all(untroubled[name].holds_all(part) for name, part in block.items())
                and self.returns.possible.holds_all(value)
                and all(np.all(pick(each.holds, published)) for each in self.requirements)
                and all(each.variable.tested.holds_all(pick(each.of, published)) for each in self.ranges)
            )
        return values.reshape(shape), cleared

    def _object_to(self, value: Real, published: Mapping[str, Any]) -> None:
        """No value or too low a one (a negative weight) is an error; too high a one (C_B over 1) a warning."""
        possible = self.returns.possible
        usable = possible.reaches_down_to(value) & np.isfinite(value)
        held = possible.holds(value) if np.all(usable) else usable
        _, worst = first_outside(held, value)
        inputs = listed(
            f"{name} = {amount(first_outside(held, published[name])[1], each.shown_unit)}"
            for name, each in self._described
        )
        if not math.isfinite(worst):
            raise InputError(
                Message("no_real_value", "{method} has no real value for {inputs}.", method=self.cited, inputs=inputs)
            )
        message = Message(
            "impossible_result",
            "{method} gives {value} for {inputs}, but the {quantity} must be {allowed}. "
            "The formula does not hold there.",
            method=self.cited,
            value=self.returns.text(worst),
            inputs=inputs,
            quantity=self.returns,
            allowed=possible.describe(self.returns.unit),
        )
        if not np.all(usable):
            raise InputError(message)
        warn(message)


def _exact(scale: float) -> Any:
    import sympy

    return sympy.Rational(scale).limit_denominator(10**9)


# As with `MakesMethod`, editors are to see the function's own arguments.
MYPY = False
if MYPY:  # noqa: SIM108
    MakesFormula = Callable[[Callable[..., Real]], Formula]
else:
    MakesFormula = MakesMethod


def formula(
    name: str,
    chinese: str,
    *,
    source: Citation,
    evidence: Evidence,
    returns: Variable,
    limits: Sequence[Range | Requirement] = (),
    **inputs: Variable | Choice,
) -> MakesFormula:
    """Declares an equation. The body is written in the source's units, which `Variable.in_unit` names.

    It uses arithmetic and `handbook.core.maths` only, and is displayed in the order that it is written.
    """
    return lambda body: Formula(body, Description(name, chinese, source, evidence, inputs, limits), returns)
