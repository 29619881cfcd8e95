"""Language packs, scripts and language detection."""
