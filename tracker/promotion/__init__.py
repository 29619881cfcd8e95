"""Turns corrections into permanent changes to a language pack.

A correction or tuned boosts enter as a proposal, which is evaluated on the judged queries; accepted
proposals leave as pack files in the home's `promoted` folder. An owner's synonym goes
the same way, and a pin goes straight to its table.
"""
