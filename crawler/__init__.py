"""Fetches the sites that an operator named, politely, and hands their pages to the indexer."""
