"""Proposes entries for a pack's lists, from the text that has been indexed."""
