"""`python -m datapack` compiles the data into hanzi_order/data."""

import gc
import sys

from datapack.build import build
from datapack.sources import SourceError

gc.disable()  # Millions of strings and no cycles: collecting would only cost time.
try:
    build()
except SourceError as error:
    sys.exit(f"datapack: {error}")
