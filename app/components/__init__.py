"""The Panel components that the views are made of, each with its script."""
