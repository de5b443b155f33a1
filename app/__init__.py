"""The dashboard. It runs in a web worker; docs/development.md shows how it meets the page."""
