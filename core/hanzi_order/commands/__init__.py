"""The subcommands. Each has `configure(parser)` and `run(options)`."""
