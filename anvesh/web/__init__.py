"""What every page shares: the layout and the stylesheet."""
