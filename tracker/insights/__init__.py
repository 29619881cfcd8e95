"""The query log: what readers search for, and what they fail to find.

Searches and clicks enter. `recent` decides in memory which of them count, `recorder` adds those to
the daily counts of `store`, and `figures`, `plots` and `exports` leave.
"""
