"""`python -m datapack` compiles the data into hanzi_order/data."""

import sys

from datapack.build import build
from datapack.sources import SourceError

try:
    build()
except SourceError as error:
    sys.exit(f"datapack: {error}")
