"""The sheet on which a rule set works: it turns whatever is missing into "not checked", with the reason."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from handbook.core.checks import Check, Verdict
from handbook.core.errors import InputError
from handbook.core.formula import Formula
from handbook.core.messages import Message, listed, message_of, phrase, reworded
from handbook.core.sources import FIRST_PRINCIPLES, Evidence, Source
from handbook.core.variables import Variable
from handbook.stability.rules.assessment import Assessment, Intermediate, overall_verdict
from handbook.stability.rules.capsizing import CapsizingLever
from handbook.stability.rules.condition import MEANINGS, ShipCondition
from handbook.stability.rules.curve import GZCurve, require_curve
from handbook.stability.rules.symbols import CRITERION_NUMBER, FLOODING_ANGLE

_JUST_CLEAR = 1e-6  # Degrees.


def _sentences(*parts: str) -> Message:
    return listed(filter(None, parts), " ")


class CannotCheckError(InputError):
    """Ends one criterion. It carries the fields that are wanted, and any other reasons."""

    def __init__(self, *reasons: str, wanted: Iterable[str] = ()) -> None:
        self.reasons, self.wanted = tuple(dict.fromkeys(reasons)), tuple(dict.fromkeys(wanted))
        named = [
            name if MEANINGS[name] == name else phrase("{name} ({meaning})", name=name, meaning=MEANINGS[name])
            for name in self.wanted
        ]
        needs = [phrase("It needs {fields}.", fields=listed(named, "; "))] if named else []
        super().__init__(Message("stability.cannot_check", "{reasons}", reasons=_sentences(*needs, *self.reasons)))


class Finding(NamedTuple):
    """What a criterion measured. `variable` is given when that is not the criterion's usual quantity."""

    actual: float
    at_least: float | None = None
    at_most: float | None = None
    remark: str = ""
    variable: Variable | None = None


def together(*parts: Callable[[], Any]) -> list[Any]:
    """The value of each part, or one error that names all that any of them lacks."""
    values, reasons, wanted = [], list[str](), list[str]()
    for part in parts:
        try:
            values.append(part())
        except CannotCheckError as error:
            reasons += error.reasons
            wanted += error.wanted
        except InputError as error:
            reasons.append(message_of(error))
    if reasons or wanted:
        raise CannotCheckError(*reasons, wanted=wanted)
    return values


def either(usual: Sequence[Check], alternative: Callable[[], Sequence[Check]]) -> Sequence[Check]:
    """Where a rule accepts an alternative, the ship fails only if it is known to fail both."""
    first = overall_verdict(usual)
    if first is Verdict.PASSED:
        return usual
    others = alternative()
    second = overall_verdict(others)
    if first is second:
        return [*usual, *others]
    if first is Verdict.NOT_CHECKED and second is Verdict.FAILED:
        return usual
    remark = phrase(
        "This is the rule's alternative to “{check}”: {verdict}.",
        check=next(each for each in usual if each.verdict is first).name,
        verdict=phrase(first.value),
    )
    return [replace(check, missing=_sentences(check.missing, remark)) for check in others]


class Worksheet:
    """Holds one assessment while it is being made."""

    def __init__(self, rules: Source, curve: GZCurve | None, ship: ShipCondition) -> None:
        if not isinstance(ship, ShipCondition):
            raise InputError.about("ship", phrase("a {kind}", kind=type(ship).__name__), phrase("a ShipCondition"))
        self.rules, self.ship = rules, ship
        self.judged = None if curve is None else require_curve(curve)
        self.no_curve = CannotCheckError(phrase("It needs a GZ curve."))
        self.values: dict[str, Intermediate] = {}
        self.constructions: dict[str, CapsizingLever] = {}
        self.notes: list[str] = []
        self._inferences: list[str] = []
        self._inferred_here: list[str] = []

    def curve(self) -> GZCurve:
        if self.judged is None:
            raise self.no_curve
        return self.judged

    def need(self, *names: str) -> list[Any]:
        """The ship's fields of these names, if all are known."""
        values = [getattr(self.ship, name) for name in names]
        if wanted := [name for name, value in zip(names, values, strict=True) if value is None]:
            raise CannotCheckError(wanted=wanted)
        return values

    def given(self, *names: str) -> dict[str, Any]:
        """As `need`, for passing on to a formula whose arguments have the same names."""
        return dict(zip(names, self.need(*names), strict=True))

    def one(self, name: str) -> Any:
        return self.need(name)[0]

    def keep(self, variable: Variable, value: float, qualifier: str = "") -> float:
        """List an intermediate value. A qualifier tells two of the same quantity apart."""
        if qualifier:
            variable = replace(variable, name=phrase("{quantity} {qualifier}", quantity=variable, qualifier=qualifier))
        self.values[variable.name] = Intermediate(variable, float(value), bool(self._inferred_here))
        return float(value)

    def work(self, formula: Formula, qualifier: str = "", /, **inputs: Any) -> float:
        return self.keep(formula.returns, formula(**inputs), qualifier)

    def infer(self, reading: str) -> None:
        """Mark the present criterion, and the values that it keeps from here on, as resting on this reading."""
        self._inferred_here.append(reading)

    def criterion(self, name: str, clause: str, variable: Variable, measure: Callable[[], Finding]) -> Check:
        self._inferred_here = []
        try:
            found = measure()
        except InputError as error:
            return self.unchecked(name, clause, message_of(error), variable)
        finally:
            readings, self._inferred_here = list(dict.fromkeys(self._inferred_here)), []
            self._inferences += readings
        return Check(
            name=reworded(name, "{message} (inferred)") if readings else name,
            variable=found.variable or variable,
            actual=float(found.actual),
            at_least=found.at_least,
            at_most=found.at_most,
            rule=self.rules.at(clause),
            missing=_sentences(found.remark, *readings),
        )

    def unchecked(self, name: str, clause: str, reason: str, variable: Variable = CRITERION_NUMBER) -> Check:
        return Check(name=name, variable=variable, actual=None, rule=self.rules.at(clause), missing=reason)

    def undecided(self, clause: str, *names: str) -> list[Check]:
        """A check that is "not checked" if a field which decides what applies is not known."""
        wanted = [name for name in names if getattr(self.ship, name) is None]
        reason = message_of(CannotCheckError(wanted=wanted))
        return (
            [self.unchecked(Message("stability.type_unknown", "Criteria for this kind of ship"), clause, reason)]
            if wanted
            else []
        )

    def _flooded_at_rest(self) -> list[Check]:
        """Every rule presumes an intact ship, so one that never reads the flooding angle would pass a sinking one."""
        at_rest = 0.0 if self.judged is None else self.judged.static_heel(0.0) or 0.0
        if self.ship.flooding_angle is None or self.ship.flooding_angle > at_rest:
            return []
        check = Check(
            name=Message("stability.openings_dry", "Openings dry at rest"),
            variable=FLOODING_ANGLE,
            actual=self.ship.flooding_angle,
            at_least=at_rest + _JUST_CLEAR,
            rule=FIRST_PRINCIPLES.at("an intact ship"),
            evidence=Evidence.DERIVED,
            missing=phrase("An opening is under water before any heeling moment acts."),
        )
        return [check]

    def assessment(self, checks: Iterable[Check]) -> Assessment:
        return Assessment(
            rules=self.rules,
            checks=(*checks, *self._flooded_at_rest()),
            values=self.values,
            constructions=self.constructions,
            curve=self.judged,
            inferences=tuple(dict.fromkeys(self._inferences)),
            notes=tuple(dict.fromkeys(self.notes)),
        )
