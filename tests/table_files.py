"""Rows saved in each format that is read."""

import csv
import io
import zipfile
from xml.sax.saxutils import escape

import openpyxl
import xlwt

ODS = (
    '<o:document-content xmlns:o="{0}office:1.0" xmlns:t="{0}table:1.0" xmlns:x="{0}text:1.0"><o:body><o:spreadsheet>'
    '<t:table t:name="A">{1}</t:table></o:spreadsheet></o:body></o:document-content>'
)


def ods(xml):
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        archive.writestr("content.xml", ODS.format("urn:oasis:names:tc:opendocument:xmlns:", xml))
    return content.getvalue()


def saved(rows, form):
    content = io.BytesIO()
    if form == "xlsx":
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
    elif form == "xls":
        sheet = (book := xlwt.Workbook()).add_sheet("A")
        for number, row in enumerate(rows):
            for at, cell in enumerate(row):
                sheet.write(number, at, cell)
    elif form == "ods":
        cell = {str: "<t:table-cell><x:p>{}</x:p></t:table-cell>", type(None): "<t:table-cell/>"}
        number = '<t:table-cell o:value-type="float" o:value="{}"/>'
        lines = ("".join(cell.get(type(each), number).format(escape(str(each))) for each in row) for row in rows)
        return ods("".join(f"<t:table-row>{line}</t:table-row>" for line in lines))
    else:
        width, comma = max(map(len, rows)), form == "semicolon"
        padded = ([*row, *[None] * (width - len(row))] for row in rows)
        shown = ([str(c).replace(".", ",") if comma and isinstance(c, float) else c for c in row] for row in padded)
        csv.writer(text := io.StringIO(), delimiter=";" if comma else ",").writerows(shown)
        return text.getvalue().encode("utf-8" if comma else form)
    book.save(content)
    return content.getvalue()
