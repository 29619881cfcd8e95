"""Fetches the pages of sites that have a login.

In: a request, and the site's login and secret.
Out: the response that a signed-in visitor gets, or an error that says why there is none.
"""
