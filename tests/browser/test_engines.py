"""A learner's first and second visit in the other two engines."""

import json
from pathlib import Path

import pytest

from tests.browser.engines import firefox, webkit

STEPS = Path(__file__).with_name("engine-steps.js").read_text("utf-8")


@pytest.mark.filterwarnings("ignore:setting remote_server_addr")  # Selenium warns of its own call.
@pytest.mark.parametrize("engine", [firefox, webkit])
def test_start_upload_mark_reload_and_export(engine, own_server, tmp_path):
    words = tmp_path / "words.txt"
    words.write_text("朋友\n学习\n人\n", "utf-8")

    with engine() as browser:

        def do(step, *arguments):
            return browser.run(f"{STEPS}\nreturn steps.{step}(...{json.dumps(arguments)});")

        browser.open(f"{own_server.origin}/a/?target=hsk2:1")
        do("ready")
        assert "我" in do("order")

        browser.choose(".target-upload input[type=file]", str(words))
        do("drawn", "#questions [data-list]")
        do("ready")
        assert {"朋友", "学习", "人"} <= set(do("order"))
        do("click", "[data-item=人] [data-mark=known]")
        marked = do("order")
        assert "人" not in marked

        # The second visit has only what the first one kept.
        do("offline")
        own_server.sites.clear()
        browser.reload()
        do("ready")
        assert do("order") == marked
        do("click", "[data-view=curve]")
        do("drawn", "canvas")
        do("click", "[data-view=order]")
        do("click", "[data-action='exports.open']")
        exported = do("download", "[name=format][value=csv]")
        assert "朋友" in exported
