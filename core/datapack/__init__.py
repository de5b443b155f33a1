"""Compiles pinned packages into the files that `hanzi_order.language` reads. Build time only."""
