"""Gives each document a topic, or none.

The packs' keywords, the lexicons and the home's own pages enter. A table of keywords for each
language leaves, and is stored, so that every process that feeds Solr labels alike.
"""
