"""Anvesh: a self-hosted search engine for South and Southeast Asian languages.

This is the base library: a home directory and language packs enter; settings, the database, text
analysis, wordnets and page layout leave for the other packages. `docs/python-api.md` lists what is
public.
"""

__version__ = "0.2.0"
