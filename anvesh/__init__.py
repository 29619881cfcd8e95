"""Anvesh: a self-hosted search engine for South and Southeast Asian languages."""

__version__ = "0.1.0"
