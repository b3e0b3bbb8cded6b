"""A list of scantlings: what each rule asks for, what is fitted, and the check of one against the other."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace

from handbook.core.checks import Check
from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, listed, phrase, reworded
from handbook.core.results import Result, quantity
from handbook.core.sources import Citation
from handbook.core.variables import Variable
from handbook.structure.local.bars import PLATE_THICKNESS, Stiffener, lightest_stiffener, stiffener
from handbook.structure.local.symbols import INERTIA, MODULUS, SPACING, THICKNESS, WEB_SPACING


@dataclass(frozen=True, kw_only=True)
class Strake:
    """Plating, in mm. `demands` holds each of the rule's expressions, and `least_width` (m) any width that it sets."""

    name: str
    demands: Mapping[str, float]
    thickness: float
    rule: Citation
    least_width: float | None = None

    @property
    def governed_by(self) -> str:
        return max(self.demands, key=lambda each: self.demands[each])

    @property
    def calculated(self) -> float:
        return self.demands[self.governed_by]


@dataclass(frozen=True, kw_only=True)
class Framing:
    """A stiffener or a girder: the modulus (cm³) and inertia (cm⁴) required, 0 if none is, and the section fitted."""

    name: str
    required_modulus: float
    required_inertia: float
    section: Stiffener
    rule: Citation


@dataclass(frozen=True, kw_only=True)
class Scantlings(Result):
    """The members amidships, by name. `assumptions` says what was estimated because it was left out."""

    plates: Mapping[str, Strake]
    members: Mapping[str, Framing]
    checks: tuple[Check, ...]
    assumptions: tuple[str, ...]
    spacing: float = quantity(SPACING)
    web_spacing: float = quantity(WEB_SPACING)
    double_bottom_height: float | None = None

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks)


def unchecked(name: str, rule: Citation, missing: str) -> Check:
    """A requirement that is known and is not tested."""
    return Check(name=name, variable=Variable("", name, ""), actual=None, rule=rule, missing=missing)


class Estimates:
    """Stands in for what a caller leaves out, and says so."""

    def __init__(self) -> None:
        self.assumptions: list[str] = []

    def assume(self, given: float | None, estimate: float, wording: str) -> float:
        """`wording` is the note's template, with the estimate as ``{value}``."""
        if given is None:
            self.assumptions.append(phrase(wording, value=estimate))
        return estimate if given is None else given


class Schedule(Estimates):
    """Collects the members as a rule is worked through. What `fitted` names is checked; the rest is chosen."""

    def __init__(self, fitted: Mapping[str, float | str] | None) -> None:
        super().__init__()
        if fitted is not None and not isinstance(fitted, Mapping):
            raise InputError.about("fitted", quoted(fitted), phrase("a dictionary such as {{'bottom': 8}}"))
        self.fitted = dict(fitted or {})
        self.plates: dict[str, Strake] = {}
        self.members: dict[str, Framing] = {}
        self.checks: list[Check] = []

    def plate(
        self,
        name: str,
        rule: Citation,
        demands: Mapping[str, float],
        *,
        least: Callable[[float], float] = float,
        stock: Callable[[float], float] = float,
    ) -> Strake:
        """`least` is the rule's own rounding, and `stock` takes that up to a plate that can be bought."""
        required = least(max(demands.values()))
        thickness = PLATE_THICKNESS.accept_one(
            self.fitted.get(name, stock(required)), phrase("The thickness of {name}", name=repr(name))
        )
        self.plates[name] = Strake(name=name, demands=demands, thickness=thickness, rule=rule)
        self.checks.append(
            Check(
                name=Message("structure.plating", "Plating: {member}", member=phrase(name)),
                variable=THICKNESS,
                actual=thickness,
                at_least=required,
                rule=rule,
            )
        )
        return self.plates[name]

    def not_checked(self, name: str, rule: Citation, missing: str) -> None:
        self.checks.append(unchecked(name, rule, missing))

    def widths(self, least: Mapping[str, float]) -> None:
        for name, width in least.items():
            self.plates[name] = replace(self.plates[name], least_width=width)

    def member(
        self,
        name: str,
        rule: Citation,
        modulus: float,
        *,
        on: Strake,
        width: float,
        kind: str,
        inertia: float | Callable[[str], float] = 0.0,
        least_web: float = 0.0,
        web_area: float = 0.0,
    ) -> Framing:
        """`inertia` may depend on the kind of profile. A tee is taken where no rolled bar is large enough."""
        needed = inertia if callable(inertia) else lambda _: inertia
        plating = {"plate_width": width, "plate_thickness": on.thickness}

        def lightest(kind: str) -> Stiffener:
            return lightest_stiffener(
                modulus=modulus, inertia=needed(kind), kind=kind, least_web=least_web, web_area=web_area, **plating
            )

        if name in self.fitted:
            section = self.section(name, self.fitted[name], on=on, width=width)
        else:
            try:
                section = lightest(kind)
            except InputError:
                with _naming(name):
                    section = lightest("tee")
        return self.enter(name, rule, section, modulus=modulus, inertia=needed(section.profile.kind))

    def section(self, name: str, bar: object, *, on: Strake, width: float) -> Stiffener:
        with _naming(name):
            return stiffener(bar, plate_width=width, plate_thickness=on.thickness)

    def enter(self, name: str, rule: Citation, section: Stiffener, *, modulus: float, inertia: float) -> Framing:
        self.members[name] = Framing(
            name=name, required_modulus=modulus, required_inertia=inertia, section=section, rule=rule
        )
        self.checks += [
            Check(name=what, variable=variable, actual=actual, at_least=least, rule=rule)
            for what, variable, actual, least in (
                (
                    Message("structure.member_modulus", "Modulus: {member}", member=phrase(name)),
                    MODULUS,
                    section.modulus,
                    modulus,
                ),
                (
                    Message("structure.member_inertia", "Inertia: {member}", member=phrase(name)),
                    INERTIA,
                    section.inertia,
                    inertia,
                ),
            )
            if least
        ]
        return self.members[name]

    def finished(self, *, spacing: float, web_spacing: float, double_bottom_height: float | None) -> Scantlings:
        known = [*self.plates, *self.members]
        for name in self.fitted:
            if name not in known:
                raise InputError(
                    Message(
                        "structure.unknown_member",
                        "This ship has no member {member}. Its members are: {known}.",
                        member=quoted(name),
                        known=listed(known),
                    )
                )
        return Scantlings(
            plates=self.plates,
            members=self.members,
            checks=tuple(self.checks),
            assumptions=tuple(self.assumptions),
            spacing=spacing,
            web_spacing=web_spacing,
            double_bottom_height=double_bottom_height,
        )


@contextmanager
def _naming(member: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(reworded(error, "{place}: {message}", place=phrase(member.capitalize()))) from None
