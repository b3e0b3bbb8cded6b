"""How symbols and numbers are written, as text, HTML and LaTeX.

A symbol is typed plainly, with an underscore before its subscript: ``C_B``, ``∇``, ``L_pp/B``, ``D′``.
"""

from __future__ import annotations

import html
import math
import re
import unicodedata

_LATEX_SIGNS = {
    "φ": r"\varphi ",
    "∇": r"\nabla ",
    "′": "'",
    "″": "''",
    "∞": r"\infty ",
    "·": r"\cdot ",
    "%": r"\%",
    " ": r"\,",
}
_SYMBOL_PART = re.compile(r"_(?P<subscript>[^\W_]+)|(?P<word>[A-Za-z]+)|√(?P<root>\w+)|(?P<sign>.)")
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_CONTROL_CHARACTERS = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_POWERS = {"²": "^{2}", "³": "^{3}", "⁴": "^{4}"}


def printable(text: str) -> str:
    """A reader's text without the characters that XML refuses and a terminal obeys."""
    return _CONTROL_CHARACTERS.sub(" ", text)


def _latex_sign(sign: str) -> str:
    name = unicodedata.name(sign, "")
    if name.startswith("GREEK") and sign not in _LATEX_SIGNS:
        letter = name.split()[-1].lower().replace("lamda", "lambda")
        return f"\\{letter.capitalize() if 'CAPITAL' in name else letter} "
    return _POWERS.get(sign) or _LATEX_SIGNS.get(sign, sign)


def _latex_part(part: re.Match[str]) -> str:
    if subscript := part["subscript"]:
        letters = "".join(map(_latex_sign, subscript))
        return f"_{{{letters}}}" if len(subscript) == 1 else rf"_{{\mathrm{{{letters}}}}}"
    if word := part["word"]:
        if word in ("sin", "cos", "tan"):
            return f"\\{word} "
        return word if len(word) == 1 else rf"\mathit{{{word}}}"
    if root := part["root"]:
        return rf"\sqrt{{{symbol_latex(root)}}}"
    return _latex_sign(part["sign"])


def symbol_latex(symbol: str) -> str:
    return _SYMBOL_PART.sub(_latex_part, symbol).strip()


def symbol_html(symbol: str) -> str:
    marked = re.sub(r"_([^\W_]+)", r"<sub>\1</sub>", html.escape(symbol))
    return f"<var>{marked}</var>" if symbol else ""


def _split_power(value: float, digits: int) -> tuple[str, int]:
    """The digits to print and a power of ten, which is zero for numbers of everyday size."""
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    power = int(exponent)
    if -4 < power < 6:
        return f"{value:.{max(digits - 1 - power, 0)}f}", 0
    return mantissa, power


def _trimmed(figures: str) -> str:
    return figures.rstrip("0").rstrip(".") if "." in figures else figures


def number_text(value: float, digits: int = 4, *, decimals: int | None = None, trim: bool = False) -> str:
    """A number to so many significant digits, or decimals. Below a million, all whole digits are kept."""
    if value == 0 and decimals is None:
        return "0"
    if not math.isfinite(value):
        return "NaN" if math.isnan(value) else "∞" if value > 0 else "−∞"
    if decimals is not None and abs(value) < 1e12:
        figures, power = f"{value:z.{decimals}f}", 0
    else:
        figures, power = _split_power(value, digits)
    figures = (_trimmed(figures) if trim else figures).replace("-", "−")
    return f"{figures} × 10{str(power).translate(_SUPERSCRIPTS)}" if power else figures


def number_latex(value: float, digits: int = 4, *, trim: bool = False) -> str:
    if value == 0:
        return "0"
    figures, power = _split_power(value, digits)
    figures = _trimmed(figures) if trim else figures
    if not power:
        return figures
    return f"10^{{{power}}}" if figures == "1" else rf"{figures} \times 10^{{{power}}}"


def with_unit(number: str, unit: str) -> str:
    return f"{number}{unit}" if unit in ("", "°") else f"{number} {unit}"


def amount(value: float, unit: str = "") -> str:
    """A value as a message quotes it: to six digits at most, with its unit."""
    return with_unit(number_text(value, 6, trim=True), unit if math.isfinite(value) else "")


def unit_latex(unit: str) -> str:
    return {"": "", "°": r"^{\circ}", "%": r"\,\%"}.get(unit, rf"\ \text{{{unit}}}")
