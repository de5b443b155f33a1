"""Serve the site on localhost much as GitHub Pages does: gzipped, and with no special header."""

import argparse
import gzip
import sys
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import unquote, urlsplit

from sitebuild.paths import SITE
from sitebuild.release import content_hash

COMPRESSED_TYPES = {
    ".css": "text/css; charset=utf-8",
    ".html": "text/html; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".mjs": "text/javascript; charset=utf-8",
    ".json": "application/json",
    ".svg": "image/svg+xml",
    ".txt": "text/plain; charset=utf-8",
    ".wasm": "application/wasm",
    ".webmanifest": "application/manifest+json",
}
TYPES = {**COMPRESSED_TYPES, ".png": "image/png", ".woff2": "font/woff2"}


@dataclass(frozen=True)
class Served:
    path: str
    status: int
    size: int
    """Bytes of the body, as sent."""


class SiteServer(ThreadingHTTPServer):
    """Serves each folder of `sites` under its path, such as "/" or "/learn/chinese/"."""

    request_queue_size = 64

    def __init__(self, sites: Mapping[str, Path], port: int = 0) -> None:
        super().__init__(("127.0.0.1", port), _Handler)
        self.sites = dict(sites)
        self.log: list[Served] = []
        self.origin = f"http://127.0.0.1:{self.server_port}"
        self._gzipped: dict[str, bytes] = {}

    def find(self, path: str) -> Path | None:
        prefix = max(filter(path.startswith, self.sites), key=len, default=None)
        if prefix is None or "\0" in path:
            return None
        root = self.sites[prefix].resolve()
        name = path.removeprefix(prefix) + ("index.html" if path.endswith("/") else "")
        file = (root / name).resolve()
        return file if file.is_relative_to(root) and file.is_file() else None

    def gzipped(self, content: bytes) -> bytes:
        key = content_hash(content)
        if key not in self._gzipped:
            self._gzipped[key] = gzip.compress(content, 6)
        return self._gzipped[key]

    def pace(self, size: int) -> None:
        """Called with 0 before each answer, and before each piece of it: a slow line waits here."""

    def handle_error(self, request: object, client_address: object) -> None:
        if not isinstance(sys.exception(), ConnectionError):  # A tab was closed.
            raise

    @contextmanager
    def running(self) -> Iterator[None]:
        threading.Thread(target=self.serve_forever, args=[0.05], daemon=True).start()
        try:
            yield
        finally:
            self.shutdown()
            self.server_close()


class _Handler(BaseHTTPRequestHandler):
    server: SiteServer
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True
    PIECE = 1 << 15

    def do_GET(self) -> None:
        url = urlsplit(self.path)
        path = unquote(url.path)
        if file := self.server.find(path):
            self._send_file(file)
        elif f"{path}/" in self.server.sites:
            location = url._replace(path=f"{url.path}/").geturl()
            self._send(HTTPStatus.MOVED_PERMANENTLY, {"Location": location})
        else:
            self._send(HTTPStatus.NOT_FOUND, {"Content-Type": TYPES[".txt"]}, b"Not found")

    def _send_file(self, file: Path) -> None:
        body = file.read_bytes()
        headers = {
            "Content-Type": TYPES.get(file.suffix, "application/octet-stream"),
            "Cache-Control": "max-age=600",
            "ETag": f'W/"{content_hash(body)}"',
        }
        if self.headers["If-None-Match"] == headers["ETag"]:
            return self._send(HTTPStatus.NOT_MODIFIED, headers)
        if file.suffix in COMPRESSED_TYPES and "gzip" in self.headers.get("Accept-Encoding", ""):
            body = self.server.gzipped(body)
            headers["Content-Encoding"] = "gzip"
        return self._send(HTTPStatus.OK, headers, body)

    def _send(self, status: HTTPStatus, headers: Mapping[str, str], body: bytes = b"") -> None:
        self.server.log.append(Served(urlsplit(self.path).path, status, len(body)))
        self.server.pace(0)
        self.send_response(status)
        for name, value in headers.items():
            self.send_header(name, value)
        if status != HTTPStatus.NOT_MODIFIED:
            self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        for start in range(0, len(body), self.PIECE):
            piece = body[start : start + self.PIECE]
            self.server.pace(len(piece))
            self.wfile.write(piece)

    def log_message(self, format: str, *args: object) -> None:
        """The server keeps its own log."""


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m sitebuild.serve", description=__doc__)
    parser.add_argument("--port", type=int, default=8000)
    parser.add_argument("--site", type=Path, default=SITE, metavar="DIR")
    options = parser.parse_args()
    if not (options.site / "index.html").exists():
        sys.exit(f"There is no site in {options.site}. Run `python build.py site` first.")
    try:
        server = SiteServer({"/": options.site}, options.port)
    except (OSError, OverflowError) as error:
        sys.exit(f"Cannot serve on port {options.port}: {error}. Choose another with --port.")
    print(f"Serving at {server.origin}/ (Ctrl+C stops it)", flush=True)
    with server, suppress(KeyboardInterrupt):
        server.serve_forever()


if __name__ == "__main__":
    main()
