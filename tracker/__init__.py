"""The assessors' tool: traces, corrections, judgements, reports, and fixes that go live."""
