"""The `anvesh` command: it assembles the server and the background jobs."""
