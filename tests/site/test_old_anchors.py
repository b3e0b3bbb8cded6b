from handbook.site.old_anchors import released_headings


def test_every_released_heading_can_still_be_linked_to(book):
    for name, sections in released_headings().items():
        page = (book.site / f"{name}.html").read_text(encoding="utf-8")
        assert [each for each in " ".join(sections.values()).split() if f'id="{each}"' not in page] == [], name
