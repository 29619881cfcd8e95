"""Finds the short answer to a question.

The question and the first pages enter. Dates, numbers and the names in relations are candidates,
each is weighed by the question's words round it, and one leaves only if it has no rival.
"""
