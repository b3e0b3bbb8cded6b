"""axe-core, which finds what keeps a page from readers with poor sight, a screen reader or no mouse."""

import base64
import hashlib
import shutil
import subprocess
import tarfile
import tempfile
from pathlib import Path

from handbook.core.files import write_atomically
from tests.tools import ROOT, Unavailable

_VERSION = "4.14.1"
_SHA512 = "FHfa+lmNjQZfJz1q8wKqIDwC6DExcHt/pkjNQb09a3NPjCKg2rhu5qb2S4r76ASyFNNtuFooJpZe37OgudVGtQ=="

_RUN = """async ([include, exclude]) => {
  const found = await axe.run({ include, exclude }, { resultTypes: ["violations"], preload: false });
  return found.violations
    .filter(rule => ["serious", "critical"].includes(rule.impact))
    .flatMap(rule => rule.nodes.map(node => `${rule.id} at ${node.target}: ${node.failureSummary}`));
}"""


def axe_script():
    """Its source, which npm fetches the first time."""
    script = ROOT / "_build" / "test-axe" / f"axe-{_VERSION}.js"
    if not script.is_file():
        with tempfile.TemporaryDirectory() as scratch:
            npm = shutil.which("npm")
            if (
                not npm
                or subprocess.run([npm, "pack", f"axe-core@{_VERSION}"], cwd=scratch, capture_output=True).returncode
            ):
                raise Unavailable("axe-core could not be downloaded. It needs npm.")
            archive = next(Path(scratch).glob("*.tgz"))
            assert hashlib.sha512(archive.read_bytes()).digest() == base64.b64decode(_SHA512), "not the pinned axe-core"
            with tarfile.open(archive) as package:
                write_atomically(script, package.extractfile("package/axe.min.js").read())
    return script.read_text(encoding="utf-8")


def serious_faults(page, script, *, within="html", without=None):
    """A line for each serious or critical fault. The selectors narrow the part of the page that is examined."""
    if not page.evaluate("'axe' in window"):
        page.evaluate(f"() => {{ {script} }}")
    return page.evaluate(_RUN, [[within], [without] if without else []])
