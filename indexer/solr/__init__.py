"""Solr itself: its configuration, its process and the client that talks to it."""
