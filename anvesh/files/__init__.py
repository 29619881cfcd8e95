"""Reads files as people really save them: any encoding, any separator."""
