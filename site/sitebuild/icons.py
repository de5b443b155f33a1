"""The icons and the manifest that let the site be installed."""

import io
import json
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

from sitebuild.paths import RUNTIME
from sitebuild.release import Release

MARK = "序"
SIZES = {"favicon": 64, "touch": 180, "small": 192, "large": 512}
MANIFEST = "manifest.webmanifest"


def add_icons(release: Release, font: Path) -> dict[str, str]:
    """Add the manifest and the icons, and return the URL of each icon."""
    manifest = json.loads((RUNTIME / MANIFEST).read_text("utf-8"))
    urls = {
        name: release.add_hashed(f"icon-{size}.png", _draw(size, manifest["theme_color"], font))
        for name, size in SIZES.items()
    }
    manifest["icons"] = [
        {"src": urls[name], "sizes": f"{SIZES[name]}x{SIZES[name]}", "purpose": purpose}
        for name in ("small", "large")
        for purpose in ("any", "maskable")
    ]
    release.add(MANIFEST, json.dumps(manifest))
    return urls


def _draw(size: int, colour: str, font: Path) -> bytes:
    # A launcher may cut a large icon to a circle; a tab needs all the room it has.
    face = ImageFont.truetype(font, size * (0.9 if size == SIZES["favicon"] else 0.62))
    left, top, right, bottom = face.getbbox(MARK)
    corner = (size - left - right) / 2, (size - top - bottom) / 2
    image = Image.new("RGB", (size, size), colour)
    ImageDraw.Draw(image).text(corner, MARK, fill="white", font=face)
    buffer = io.BytesIO()
    image.quantize(16).save(buffer, "PNG", optimize=True)
    return buffer.getvalue()
