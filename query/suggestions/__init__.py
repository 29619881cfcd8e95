"""Help with typing, drawn from the words that the index holds."""
