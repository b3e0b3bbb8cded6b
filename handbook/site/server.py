"""Serves the built site to this computer alone."""

from __future__ import annotations

import sys
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from handbook.core.errors import InputError
from handbook.core.messages import Message

USUAL_PORT = 8000


class _Handler(SimpleHTTPRequestHandler):
    # Windows takes these from its registry, where they are often wrong.
    extensions_map = {".js": "text/javascript", ".mjs": "text/javascript", ".wasm": "application/wasm"}  # noqa: RUF012

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        """The console stays as the build left it."""


class _Server(ThreadingHTTPServer):
    # On Windows, reuse would let two servers share the port without an error.
    allow_reuse_address = sys.platform != "win32"
    request_queue_size = 64

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), ConnectionError):
            super().handle_error(request, client_address)


def server_for(site: Path, port: int | None = None) -> ThreadingHTTPServer:
    """With no port given, the usual one, or any free one if that is taken."""
    handler = partial(_Handler, directory=str(site))
    try:
        return _Server(("127.0.0.1", USUAL_PORT if port is None else port), handler)
    except (OSError, OverflowError) as error:
        if port is None:
            return _Server(("127.0.0.1", 0), handler)
        raise InputError(
            Message(
                "site.port_unusable",
                "Port {port} cannot be used ({reason}). Choose another with --port.",
                port=port,
                reason=str(error),
            )
        ) from None
