"""Benchmark of the Universal Word lexicon generator.

In: a home with English WordNet, and two folders of model-written texts with model-labelled entries.
Out: precision by part of speech.
"""
