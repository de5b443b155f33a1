"""From a plan to bytes, one file a format."""
