"""The command line. A command imports what it needs when it runs, to start quickly."""
