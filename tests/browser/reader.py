"""A reader at a browser, which can reach this computer and nothing else."""

from urllib.parse import urlsplit

from playwright.sync_api import expect

from handbook.site.runtime import CDN

expect.set_options(timeout=120_000)


class Reader:
    """`cdn` stands in for Pyodide's CDN: given a file's name, it gives the bytes, or None for no connection.

    The connection asks to save data, so that Python starts only at a touch, unless `saves_data` is false.
    """

    def __init__(self, browser, cdn=None, saves_data=True, **options):
        self.cdn = cdn
        self.problems = []
        self.requests = []
        self.context = browser.new_context(**options)
        if saves_data:
            self.context.add_init_script("Object.defineProperty(navigator, 'connection', {value: {saveData: true}})")
        self.context.set_default_timeout(120_000)
        self.context.route(lambda url: urlsplit(url).hostname not in ("127.0.0.1", None), self._beyond_loopback)
        self.context.on("request", lambda request: self.requests.append(request))
        self.context.on("console", self._logged)
        self.context.on("weberror", lambda failure: self.problems.append(str(failure.error)))
        self.page = self.context.new_page()

    def _beyond_loopback(self, route):
        url = route.request.url
        if not (self.cdn and url.startswith(CDN)):
            self.problems.append(f"a request to {url}")
            route.abort()
        elif (content := self.cdn(url.removeprefix(CDN))) is None:
            route.abort()
        else:
            route.fulfill(body=content, headers={"Access-Control-Allow-Origin": "*"})

    def _logged(self, message):
        if message.type == "error":
            self.problems.append(f"{message.text} at {message.location['url']}")

    def asked_for(self, text):
        return any(text in request.url for request in self.requests)

    def open(self, address):
        self.page.goto(address)
        self.page.evaluate("async () => { await window.MathJax?.startup?.promise }")
        return self.page


def settled(section):
    """Wait for the result of the latest inputs, and give its text."""
    expect(section.locator("output[aria-busy=false]:not(.hb-stale), .hb-status.hb-warning")).to_be_attached()
    assert not section.locator(".hb-status.hb-warning").count(), section.locator(".hb-status").inner_text()
    return section.locator("output").inner_text()


def run_cell(cell, code=None):
    """Run a code cell, with this code if any is given, and give the status that it ends with."""
    if code is not None:
        cell.get_by_role("button", name="Edit").click()
        cell.locator("textarea").fill(code)
    cell.get_by_role("button", name="Run").click()
    expect(cell.get_by_role("button", name="Stop")).to_be_hidden()
    return cell.locator(".hb-status").inner_text()
