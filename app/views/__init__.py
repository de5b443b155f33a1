"""The views of a plan, one a file. Each is imported and built when it is first opened."""
