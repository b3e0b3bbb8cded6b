"""Rewrites units as the trade spells them, in English or Chinese, into names that Pint reads rightly."""

from __future__ import annotations

import re
import unicodedata

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase

# Pint's own names for the short ton, hp, the mile and the US gallon are words that are refused below.
DEFINITIONS = (
    "US_short_ton = 2000 * pound",
    "mechanical_horsepower = 550 * foot * force_pound / second",
    "statute_mile = 5280 * foot",
    "international_fathom = 6 * foot",  # Pint's is six US survey feet.
    "US_gallon = 231 * inch ** 3",
    "register_ton = 100 * foot ** 3",
    "market_li = 500 * meter",
    "market_chi = meter / 3",
    "market_jin = 0.5 * kilogram",
    "market_dan = 50 * kilogram",
)

_SPELLINGS = {
    "meter": "米 公尺",
    "millimeter": "毫米",
    "centimeter": "厘米 公分",
    "kilometer": "千米 公里 KM Km",
    "foot": "英尺 呎",
    "inch": "英寸 吋",
    "international_fathom": "英寻 fathom fathoms",
    "nautical_mile": "海里 浬 nm NM nmile n_mile",
    "statute_mile": "英里",
    "market_li": "里 市里",
    "market_chi": "尺 市尺",
    "liter": "升 公升",
    "US_gallon": "美制加仑 us_gallon",
    "imperial_gallon": "英制加仑 uk_gallon",
    "register_ton": "登记吨 容积吨 RT grt GRT nrt NRT",
    "gram": "克",
    "kilogram": "千克 公斤 KG Kg",
    "tonne": "吨 公吨 mt MT",
    "long_ton": "长吨 英吨 LT",
    "US_short_ton": "短吨 美吨 short_ton short_tons",
    "pound": "磅",
    "market_jin": "斤 市斤",
    "market_dan": "担 市担",
    "second": "秒",
    "minute": "分 分钟",
    "hour": "时 小时",
    "day": "天 日",
    "knot": "节 kt kts",
    "newton": "牛 牛顿",
    "kilonewton": "千牛",
    "force_kilogram": "千克力 公斤力",
    "force_metric_ton": "吨力",
    "force_pound": "磅力",
    "(newton*meter)": "Nm 牛米",
    "(kilonewton*meter)": "kNm 千牛米",
    "pascal": "帕 帕斯卡",
    "kilopascal": "千帕 KPa kpa",
    "megapascal": "兆帕 Mpa",
    "bar": "巴",
    "watt": "瓦 瓦特",
    "kilowatt": "千瓦 KW Kw kw",
    "metric_horsepower": "马力 公制马力 米制马力 匹 PS ps CV cv metric_hp",
    "mechanical_horsepower": "英制马力 英马力 hp HP imperial_horsepower",
    "joule": "焦 焦耳",
    "kilojoule": "千焦",
    "kilowatt_hour": "千瓦时 kwh KWH",
    "revolution": "转 r rev",
    "rpm": "RPM",
    "hertz": "赫 赫兹",
    "radian": "弧度",
    "degC": "摄氏度 °C",
    "degF": "华氏度 °F",
    "kelvin": "开 开尔文",
    "centistokes": "厘斯",
}
_NAMES = {spelling: name for name, spellings in _SPELLINGS.items() for spelling in spellings.split()}

_DOUBTS = {
    "ton tons kton ktons mton mtons kiloton kilotons megaton megatons dwt": phrase(
        "'t' (the metric tonne, 1000 kg), 'long ton' (1016 kg), 'short ton' (907 kg) "
        "or 'register ton' (a volume, 2.832 m³)"
    ),
    "ton_force force_ton tonf": phrase("'tf' (9.807 kN), 'long_ton_force' (9.964 kN) or 'short_ton_force' (8.896 kN)"),
    "horsepower horsepowers bhp shp ihp": phrase(
        "'马力' or 'PS' (metric, 735.5 W), or 'hp' (British and American, 745.7 W)"
    ),
    "mile miles": phrase("'n mile' (1852 m) or 'statute mile' (1609 m)"),
    "gallon gallons gal 加仑": phrase("'US gallon' (3.785 L) or 'imperial gallon' (4.546 L)"),
    "度": phrase("'degree' (an angle), '°C' or 'kWh'"),
}
_CHOICES = {word: choices for words, choices in _DOUBTS.items() for word in words.split()}
# These differ from a clear unit only by their capitals.
_MISCAPITALISED = {
    **dict.fromkeys(("KN", "Kn"), phrase("'kn' (the knot) or 'kN' (the kilonewton)")),
    "T": _CHOICES["ton"],
    "mpa": phrase("'MPa' (the megapascal) or 'mPa' (the millipascal)"),
}

_TWO_WORDS = re.compile(
    r"\b(long|short|metric|register|nautical|statute|imperial|mechanical|us|uk|n)[ -]+"
    r"(ton|tonne|horsepower|hp|mile|gallon)s?\b",
    re.IGNORECASE,
)
_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_OPERATORS = str.maketrans({"·": "*", "⋅": "*", "•": "*", "×": "*", "每": "/", "−": "-"})
_NUMBER_OR_WORD = re.compile(r"[\d.]+(?:[eE][-+]?\d+)?|(?P<word>°[CF]\b|[^\W\d]\w*)")
_POWER_SUFFIX = re.compile(r"(mm|cm|dm|km|m|ft|in|s)([234])")
_POWER_PREFIX = re.compile(r"(平方|立方)(.+)")


def _joined(words: re.Match[str]) -> str:
    name = f"{words[1]}_{words[2]}".lower()
    return "tonne" if name == "metric_tonne" else name


def _name(word: str) -> str:
    if choices := _CHOICES.get(word.casefold()) or _MISCAPITALISED.get(word):
        raise InputError(
            Message(
                "units.ambiguous",
                "The unit {unit} can mean several things. Write {choices}.",
                unit=quoted(word),
                choices=choices,
            )
        )
    if word in ("GT", "NT", "总吨", "净吨"):
        raise InputError(
            Message(
                "units.tonnage",
                "{unit} is a tonnage found by a rule of measurement, and no fixed factor converts it. "
                "For the old unit of 100 ft³, write 'register ton'.",
                unit=quoted(word),
            )
        )
    if power := _POWER_SUFFIX.fullmatch(word):
        return f"{power[1]}**{power[2]}"
    if power := _POWER_PREFIX.fullmatch(word):
        return f"{_name(power[2])}**{2 if power[1] == '平方' else 3}"
    return _NAMES.get(word, word)


def for_pint(text: str) -> str:
    """The same units in Pint's spelling, or an InputError that lists the meanings of a doubtful word."""
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: f"**{power[0].translate(_SUPERSCRIPTS)}", text)
    text = unicodedata.normalize("NFKC", text).translate(_OPERATORS).replace("^", "**")
    text = _TWO_WORDS.sub(_joined, text)
    return _NUMBER_OR_WORD.sub(lambda found: _name(found["word"]) if found["word"] else found[0], text)
