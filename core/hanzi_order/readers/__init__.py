"""Bytes to vocabulary, one file a format. `dispatch.read_file` is the way in."""
