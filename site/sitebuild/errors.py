class BuildError(Exception):
    """The site cannot be built; the message says why."""
