"""Scripts that rebuild the data files shipped in `anvesh/`. Run as `python -m training.NAME`.

In: public data (FLORES, NTREX, Dakshina, Princeton WordNet, CLDR).
Out: the packs' glossaries and detection profiles, spelling counts, WordNet 3.0's ids, and the names
of months and weekdays.
"""
