"""From bytes to clean text, to language tags, to the database, to Solr."""
