"""The query pipeline, the search page and the search API."""
