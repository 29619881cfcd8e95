"""What the judgements and corrections add up to, across a query set."""
