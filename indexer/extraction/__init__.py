"""From the bytes of a page or a file to its title, main text and links."""
