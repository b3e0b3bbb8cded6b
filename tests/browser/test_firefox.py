"""The live parts in Firefox. Playwright cannot drive a stock Firefox, so a script in a page does, and reports back."""

import json
import queue
import shutil
import subprocess
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import psutil

from tests import tools

READER = """<!doctype html><iframe width="1200" height="800" src="chapters/07-weights.html"></iframe><script>
onload = async () => {
  const frame = frames[0], seen = {};
  const one = (selector) => frame.document.querySelector(selector);
  const until = async (holds) => { while (!holds()) await new Promise((resolve) => setTimeout(resolve, 100)); };
  frame.onerror = (error) => (seen.error = error);
  async function move() {
    const section = one(".worked-example:has(.hb-figure)");
    const values = () => section.querySelector(".hb-values").textContent;
    const before = values(), slider = section.querySelector("[type=range]");
    slider.stepUp();
    slider.dispatchEvent(new frame.Event("input", { bubbles: true }));
    await until(() => section.querySelector("output[aria-busy=false], .hb-status.hb-warning"));
    const status = section.querySelector(".hb-status").textContent;
    return [status, values() !== before, Boolean(section.querySelector("svg"))];
  }
  try {
    seen.first = await move();
    frame.stayed = true;
    one(".bd-docs-nav a[href$='01-units.html']").click();
    await until(() => one("article h1")?.textContent.startsWith("1."));
    seen.next = [frame.stayed, ...(await move())];
    one(".cell_input textarea").value = "print(6 * 7)";
    one(".cell_input textarea").oninput();
    one(".hb-cell button:nth-child(2)").click();
    await until(() => one(".hb-cell output").textContent);
    seen.cell = one(".hb-cell output").textContent;
  } catch (error) {
    seen.error = String(error);
  }
  fetch("report", { method: "POST", body: JSON.stringify(seen) });
};
</script>"""
# Firefox's own services are sent to the test's server, which has nothing for them. Pages on 127.0.0.1 bypass the proxy.
PREFERENCES = {
    "network.proxy.type": 1,
    "network.proxy.failover_direct": False,
    "network.proxy.allow_bypass": False,
    **{f"network.proxy.{kind}": "127.0.0.1" for kind in ("http", "ssl")},
    "network.trr.mode": 5,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
}


def test_examples_pages_and_cells_work_in_firefox(offline_site, tmp_path):
    firefox = shutil.which("firefox-esr") or shutil.which("firefox") or tools.unavailable("Firefox was not found.")
    reports = queue.Queue()

    class Handler(SimpleHTTPRequestHandler):
        def do_GET(self):
            if self.path != "/reader.html":
                return super().do_GET()
            self.send_response(200)
            self.send_header("Content-Type", "text/html")
            self.end_headers()
            self.wfile.write(READER.encode())

        def do_POST(self):
            reports.put(json.loads(self.rfile.read(int(self.headers["Content-Length"]))))
            self.send_response(204)
            self.end_headers()

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=offline_site[0])) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        ports = {f"network.proxy.{kind}_port": server.server_port for kind in ("http", "ssl")}
        lines = (
            f"user_pref({json.dumps(name)}, {json.dumps(value)});" for name, value in (PREFERENCES | ports).items()
        )
        (tmp_path / "user.js").write_text("\n".join(lines))
        address = f"http://127.0.0.1:{server.server_port}/reader.html"
        command = [firefox, "--headless", "--no-remote", "--profile", tmp_path, address]
        process = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        try:
            seen = reports.get(timeout=400)
        finally:
            process.terminate()
            process.wait()
            server.shutdown()
    assert seen == {"first": ["Up to date.", True, True], "next": [True, "Up to date.", True, True], "cell": "42\n"}
