import gc
import os
import shutil
from pathlib import Path

import pytest
from filelock import FileLock
from hypothesis import settings

from tests import coded, quick, tools
from tests.installed_book import InstalledBook

settings.register_profile("book", derandomize=True, deadline=None, max_examples=50, database=None)
settings.load_profile("book")


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="only the fast tests, with no browser or LibreOffice")


def pytest_configure(config):
    coded.watch()
    if config.getoption("quick"):
        settings.register_profile("quick", settings.get_profile("book"), max_examples=quick.PROPERTY_EXAMPLES)
        settings.load_profile("quick")


def pytest_ignore_collect(collection_path, config):
    return (config.getoption("quick") and collection_path == tools.ROOT / "tests" / "browser") or None


def pytest_collection_modifyitems(config, items):
    """One process starts building the book at once, while the others run the tests that do not read it."""
    if config.getoption("quick"):
        items[:], left_out = quick.divided(items)
        config.hook.pytest_deselected(items=left_out)
    readers = [item for item in items if "book" in item.fixturenames]
    items[:] = [*readers[:1], *(item for item in items if "book" not in item.fixturenames), *readers[1:]]


def pytest_collection_finish():
    """Every figure leaves cycles behind, and each collection of them would walk all the tests and libraries again."""
    gc.freeze()
    gc.set_threshold(20_000, 20, 20)


@pytest.fixture(autouse=True)
def every_message_has_a_code():
    yield
    found = sorted(coded.UNCODED)
    coded.UNCODED.clear()
    assert found == []


@pytest.fixture(scope="session")
def shared(tmp_path_factory):
    """A folder that all the processes of this run see."""
    base = tmp_path_factory.getbasetemp()
    return base.parent if os.environ.get("PYTEST_XDIST_WORKER") else base


@pytest.fixture(scope="session")
def book(shared):
    """The whole book, laid out and built from an installed wheel. This executes every notebook."""
    book = InstalledBook(shared / "reader")
    with book.lock:
        if not book.home.exists():
            book.make()
    assert book.site.exists(), "The book failed to build; the first error says why."
    return book


@pytest.fixture(scope="session")
def pyodide(shared):
    try:
        with FileLock(shared / "pyodide.lock"):
            return tools.pyodide_folder()
    except tools.Unavailable as error:
        tools.unavailable(error)


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        try:
            chromium = tools.launch_chromium(playwright)
        except tools.Unavailable as error:
            tools.unavailable(error)
        yield chromium
        chromium.close()


@pytest.fixture(scope="session")
def office():
    """LibreOffice's program."""
    return shutil.which("soffice") or shutil.which("libreoffice") or tools.unavailable("LibreOffice was not found.")


@pytest.fixture(scope="session")
def reference_hulls():
    """Other people's tables of offsets, whose licences keep them out of this project."""
    folder = os.environ.get("HANDBOOK_REFERENCE_HULLS")
    if not folder or not Path(folder).is_dir():
        tools.unavailable("HANDBOOK_REFERENCE_HULLS does not name the folder of reference hulls.")
    return Path(folder)
