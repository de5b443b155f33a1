"""The hatch build hook that puts the compiled data into the wheel."""

import subprocess
import sys
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class DataHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            return  # It reads the checkout's data, which `python -m datapack` keeps up to date.
        core = Path(self.root, "core")
        status = subprocess.call([sys.executable, "-m", "datapack"], cwd=core)
        if status:
            self.app.abort("The data could not be compiled: see the message above.")
        build_data["artifacts"].append("/core/hanzi_order/data/*")
