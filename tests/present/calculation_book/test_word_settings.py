import io
import re
import zipfile

from handbook.present.calculation_book.word_parts import new_document


def test_word_opens_it_in_the_current_mode_with_chinese_as_its_east_asian_language():
    new_document().save(saved := io.BytesIO())
    with zipfile.ZipFile(saved) as archive:
        xml = "".join(archive.read(f"word/{part}.xml").decode() for part in ("styles", "settings"))
    assert re.findall(r'<w:(?:lang|themeFontLang) [^>]*w:eastAsia="([^"]*)"', xml) == ["zh-CN"] * 2
    assert re.findall(r'"compatibilityMode"[^>]*w:val="(\d+)"', xml) == ["15"]
