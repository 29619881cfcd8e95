"""Publishing and withdrawing at once, which concerns both the documents and the crawler's pages.

In: pushed records, and ids, addresses or prefixes to withdraw.
Out: changes in the database, which are sent to Solr ahead of its queue.
"""
