"""Copies the built-in languages' names of months and weekdays from Babel's CLDR into a table."""

from anvesh.languages.packs import load_packs
from indexer import calendar_names

CREDIT = "From Unicode's CLDR, under the Unicode licence. Made by training/list_calendar_names.py."


def table() -> str:
    rows = calendar_names.rows_in_cldr([*load_packs(), "mni_Mtei"])
    return "".join(f"{line}\n" for line in [f"# {CREDIT}", *dict.fromkeys(map("\t".join, rows))])


if __name__ == "__main__":
    calendar_names.TABLE.write_text(table(), "utf-8")
