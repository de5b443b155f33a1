"""Saving and Undo. None of it needs a browser."""
