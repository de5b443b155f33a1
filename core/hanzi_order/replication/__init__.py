"""Loach and Wang’s results, worked out again from the data that they published."""
