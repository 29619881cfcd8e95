"""Pages that an owner has put first for a query.

Pins enter `store`. A query's texts enter `matching`, and the pins that are for it leave.
"""
