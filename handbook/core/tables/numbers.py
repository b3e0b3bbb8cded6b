"""Numbers as people type them, and which mark is the decimal one."""

from __future__ import annotations

import math
import re

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase
from handbook.core.tables.options import Option

MARK_NAMES = {".": phrase("decimal point"), ",": phrase("decimal comma")}

# Not NFKC, which would turn 10² into 102.
_PLAIN_FORMS = {
    **{code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)},
    **dict.fromkeys(map(ord, "−–‐‑‒﹣"), ord("-")),
    **dict.fromkeys(map(ord, "\u00a0\u2007\u2009\u202f\u3000"), ord(" ")),
    ord("’"): ord("'"),
    ord("。"): ord("."),
}
_LEADING_NUMBER = re.compile(r"([+-]? ?[.,]?[0-9](?:[0-9.,]|[ '](?=[0-9]))*+(?:[eE][+-]?[0-9]+)?)(.*)", re.S)


def _grammar(mark: str, separators: str) -> re.Pattern[str]:
    grouped = rf"[1-9][0-9]{{0,2}}(?P<separator>[{separators}])[0-9]{{3}}(?:(?P=separator)[0-9]{{3}})*"
    return re.compile(rf"[+-]? ?(?:{grouped}|[0-9]*)(?:[{mark}][0-9]*)?(?:[eE][+-]?[0-9]+)?")


_GRAMMARS = {".": _grammar(".", ", '"), ",": _grammar(",", ". '")}


def split_number(text: str) -> tuple[str, str] | None:
    """The numeral with which text starts and whatever follows it: ("1,200", "kg"). None if there is none."""
    plain = text if text.isascii() else text.translate(_PLAIN_FORMS)
    match = _LEADING_NUMBER.fullmatch(plain.strip().removeprefix("'"))
    return (match[1], match[2].strip()) if match else None


def readings(numeral: str) -> dict[str, float]:
    """The finite value of a numeral under each decimal mark with which it makes sense."""
    values = {}
    for mark, grammar in _GRAMMARS.items():
        if match := grammar.fullmatch(numeral):
            separator = match["separator"]
            if separator and "e" in numeral.lower() and mark not in numeral:
                continue  # Nobody groups a mantissa, so 1,234E+03 has a decimal comma.
            value = float(numeral.replace(separator or " ", "").replace(" ", "").replace(mark, "."))
            if math.isfinite(value):
                values[mark] = value
    return values


def check_decimal(decimal: str | None) -> None:
    if decimal not in (None, ".", ","):
        raise InputError.about("decimal", quoted(decimal), phrase('"." or ","'))


def _not_finite(text: str) -> InputError:
    return InputError(Message("table.not_finite", "{cell} is not a finite number.", cell=quoted(text)))


def numeral_value(numeral: str, decimal: str | None, *, doubt_points: bool = False) -> float:
    """The value of a numeral from `split_number`. With no mark known, 1.234 is in doubt only on request."""
    values = readings(numeral)
    if not values:
        raise _not_finite(numeral)
    if decimal is not None:
        if decimal not in values:
            raise InputError(
                Message(
                    "table.other_decimal_mark",
                    "{cell} is not a number written with a {mark}.",
                    cell=quoted(numeral),
                    mark=MARK_NAMES[decimal],
                )
            )
        return values[decimal]
    if len(set(values.values())) > 1 and ("," in numeral or doubt_points):
        small, large = sorted(values.values(), key=abs)
        raise InputError(
            Message(
                "table.ambiguous_number",
                "{cell} is ambiguous: it may be {large:g} or {small:g}. Write it without a thousands "
                "separator or with a fourth decimal, or name the decimal mark with {point} or {comma}.",
                point=Option("decimal", "."),
                comma=Option("decimal", ","),
                cell=quoted(numeral),
                large=large,
                small=small,
            )
        )
    return next(iter(values.values()))


def parse_number(text: str, *, decimal: str | None = None) -> float:
    """One typed number, such as "−1 234,5" or "１.２e3".

    `decimal` is "." or ",". Without it "1.234" has a decimal point, and "1,234" is refused as ambiguous.
    """
    check_decimal(decimal)
    numeral, rest = split_number(str(text)) or ("", "")
    if rest or not numeral:
        raise _not_finite(text)
    return numeral_value(numeral, decimal)
