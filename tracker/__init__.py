"""Measures how well the search answers: query sets, judgements and metrics."""
