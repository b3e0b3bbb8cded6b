"""The one reader of the tables that readers hand in, as delimited text or a workbook. See docs/files/table-files.md."""

from handbook.core.tables.account import Account, Use
from handbook.core.tables.body import Section
from handbook.core.tables.grid import Cell, Grid, NumberWithUnit
from handbook.core.tables.headings import Column
from handbook.core.tables.ledger import Adding, StatedTotal
from handbook.core.tables.numbers import parse_number
from handbook.core.tables.opening import FileOrUpload, load_source, read_grid
from handbook.core.tables.reading import find_columns, read_table
from handbook.core.tables.records import Row, Table, Title
from handbook.core.tables.totals import may_name_a_total, names_a_total
from handbook.core.tables.unit_names import fitting_unit
from handbook.core.tables.writing import csv_bytes

Source = FileOrUpload
"""The released name of `FileOrUpload`. Everywhere else a source is a publication."""

__all__ = [
    "Account",
    "Adding",
    "Cell",
    "Column",
    "FileOrUpload",
    "Grid",
    "NumberWithUnit",
    "Row",
    "Section",
    "Source",
    "StatedTotal",
    "Table",
    "Title",
    "Use",
    "csv_bytes",
    "find_columns",
    "fitting_unit",
    "load_source",
    "may_name_a_total",
    "names_a_total",
    "parse_number",
    "read_grid",
    "read_table",
]
