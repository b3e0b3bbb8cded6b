"""From the bytes of a text file to its characters."""

from __future__ import annotations

import codecs
import re

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase
from handbook.core.tables.options import Option
from handbook.core.tables.places import at_line

SAVE_AS = phrase('Open it in a spreadsheet program and save it as an Excel workbook (.xlsx) or as "CSV UTF-8".')

# The UTF-32 mark starts with the UTF-16 one, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL_CHARACTER = re.compile(r"[\x00-\x08\x0e-\x19\x1b]")
_SAMPLE = 2**16


def decode(
    name: str, content: bytes, encoding: str | None, *, advice: str = SAVE_AS
) -> tuple[str, tuple[Message, ...]]:
    """The text, and a note if its encoding had to be guessed. A byte-order mark outranks `encoding`."""
    known = next((codec for mark, codec in _MARKS if content.startswith(mark)), encoding)
    codec, guess = (known, None) if known else _guess(name, content, advice)
    try:
        text = content.decode(codec)
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(codec, "replace").count("\n") + 1
        raise InputError(
            Message(
                "file.not_valid_text",
                "{place}, is not valid {encoding} text. {advice}",
                place=at_line(name, line),
                encoding=codec,
                advice=advice,
            )
        ) from None
    except (LookupError, ValueError):
        raise InputError.about("encoding", quoted(encoding), phrase('a name such as "utf-8" or "gbk"')) from None
    text = text.lstrip("\ufeff").rstrip("\x00\x1a")
    if control := _CONTROL_CHARACTER.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise InputError(
            Message(
                "file.control_character",
                "{place}, has the control character {character}, so it is damaged or is not a text table. {advice}",
                place=at_line(name, line),
                character=quoted(control[0]),
                advice=advice,
            )
        )
    if guess is None:
        return text, ()
    return text, (
        Message(
            "file.encoding_guessed", "Read as {encoding} text. If names look wrong, give the encoding.", encoding=guess
        ),
    )


def _guess(name: str, content: bytes, advice: str) -> tuple[str, str | None]:
    """A codec, and its name for the reader unless it is the expected UTF-8."""
    if codec := _unmarked_utf16(content):
        return codec, "UTF-16"
    if _decoded(content, "utf-8") is not None:
        return "utf-8", None
    if _CONTROL_CHARACTER.search(content.rstrip(b"\x00").decode("latin-1")):
        raise InputError(
            Message(
                "file.not_a_table",
                "{file} is neither a text table nor a workbook. {advice}",
                file=name,
                advice=advice,
            )
        )
    if _is_damaged_utf8(content):
        return "utf-8", None
    # Western words have few accented letters in a row, while two Chinese characters make four such bytes.
    may_be_western = not re.search(rb"[\x80-\xff]{4}", content) and _decoded(content, "cp1252") is not None
    sample = content[:_SAMPLE]
    simplified, traditional = _everyday_share(content, "gb18030"), _everyday_share(content, "cp950")
    if may_be_western and not re.search(rb"[\xa1-\xd7][\xa1-\xfe]", sample):
        simplified = 0
    if simplified >= 0.75:
        return "gb18030", "GBK"
    if not _has_alphabetic_words(sample):
        # An accented letter and the plain one after it are often an everyday character in Big5.
        if traditional >= 0.9 and (not may_be_western or re.search(rb"[\xa4-\xbf].[\xa4-\xc6]", sample)):
            return "cp950", "Big5"
        if simplified >= (0.5 if may_be_western else 0.3):
            return "gb18030", "GBK"
        if may_be_western:
            return "cp1252", "Windows-1252"
    raise InputError(
        Message(
            "file.unknown_encoding",
            "{file} is not in UTF-8, UTF-16, GBK, Big5 or Windows-1252. Give its encoding, such as {cyrillic} for "
            'Cyrillic or {japanese} for Japanese, or save it as "CSV UTF-8".',
            file=name,
            cyrillic=Option("encoding", "cp1251"),
            japanese=Option("encoding", "cp932"),
        )
    )


def _decoded(content: bytes, codec: str) -> str | None:
    try:
        return content.decode(codec)
    except UnicodeDecodeError:
        return None


def _unmarked_utf16(content: bytes) -> str | None:
    """Digits and delimiters have a zero byte in UTF-16, and its side tells the byte order."""
    sample = content[:_SAMPLE].rstrip(b"\x00")
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    codec = "utf-16-be" if even > odd else "utf-16-le"
    return codec if abs(even - odd) * 20 > len(sample) and _decoded(content, codec) is not None else None


def _is_damaged_utf8(content: bytes) -> bool:
    text = content.decode("utf-8", "replace")
    broken = text.count("\ufffd")
    sound = len(text) - len(text.encode("ascii", "ignore")) - broken
    return sound > 3 * broken


def _has_alphabetic_words(content: bytes) -> bool:
    """Cyrillic and Greek take one byte a letter, with the capitals below 0xE0 and only at the start of a word."""
    words = re.findall(rb"[\x80-\xff]{3,}", content)
    shaped = sum(bool(re.fullmatch(rb"[\xa8\xc0-\xff][\xb8\xe0-\xff]+", word)) for word in words)
    return 2 * shaped > len(words)


def _everyday_share(content: bytes, codec: str) -> float:
    """Bytes of another code page often make valid Chinese characters, but mostly rare ones."""
    characters = re.sub(r"[\x00-\x7f]+", "", (_decoded(content, codec) or "")[: 16 * _SAMPLE])[:_SAMPLE]
    return sum(map(_is_everyday, characters)) / max(1, len(characters))


def _is_everyday(character: str) -> bool:
    """Among the signs or the first level of characters, in GB 2312 or in Big5."""
    simplified, traditional = character.encode("gb2312", "ignore"), character.encode("big5", "ignore")
    is_simplified = b"\xa1" <= simplified < b"\xa4" or b"\xb0" <= simplified < b"\xd8"
    return is_simplified or b"\xa1" <= traditional < b"\xc6\x7f"
