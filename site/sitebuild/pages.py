"""Render the shell's templates."""

import base64
import hashlib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from jinja2 import Environment, FileSystemLoader
from markupsafe import Markup

from sitebuild.paths import APP, BUILD, SHELL

INLINE_SCRIPT = re.compile(r"<script\b(?![^>]*\bsrc=)[^>]*>(.*?)</script>", re.DOTALL)
# No other origin. Panel runs components as blobs, and Bokeh compiles its formatters from text.
POLICY = (
    "default-src 'self' blob: data:; style-src 'self' 'unsafe-inline'; object-src 'none'; "
    "base-uri 'none'; form-action 'self'; script-src 'self' blob: 'unsafe-eval'"
)


@dataclass(frozen=True)
class Pages:
    """The URLs that every page links to."""

    assets: str
    fonts: str
    manifest: str
    icons: Mapping[str, str]

    def render(self, template: str, context: Mapping[str, object], modules: Sequence[str]) -> str:
        """`modules` are scripts among the assets that the page should start to fetch at once."""

        def with_policy(policy: str) -> str:
            head = self._templates.get_template("head.html").render(
                vars(self), policy=policy, modules=[self.assets + name for name in modules]
            )
            page = self._templates.get_template(template)
            return page.render(context, assets=self.assets, head=Markup(head))

        scripts = INLINE_SCRIPT.findall(with_policy(POLICY))
        return with_policy(" ".join([POLICY, *map(_allow, scripts)]))

    @cached_property
    def _templates(self) -> Environment:
        loader = FileSystemLoader([SHELL, BUILD / "templates", APP / "templates"])
        return Environment(loader=loader, autoescape=True, trim_blocks=True, lstrip_blocks=True)


def _allow(script: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()}'"
