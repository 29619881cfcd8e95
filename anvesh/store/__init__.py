"""What a home directory holds: settings and the database."""
