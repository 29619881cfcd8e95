"""Turns a correction into a lasting part of a language pack."""
