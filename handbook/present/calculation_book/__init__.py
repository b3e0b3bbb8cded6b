"""A design's calculation book: one outline, and the files that are made of it. See docs/guide/design-command.md."""

from handbook.present.calculation_book.blocks import Outline, Section
from handbook.present.calculation_book.contents import outline
from handbook.present.calculation_book.files import book_files, book_html, write_design

__all__ = ["Outline", "Section", "book_files", "book_html", "outline", "write_design"]
