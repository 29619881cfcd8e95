"""Who may do what: users, their sessions and tokens, and the pages for them."""
