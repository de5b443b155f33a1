"""The steps that turn the app, its page and their dependencies into a static site."""
