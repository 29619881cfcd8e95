"""The crawler's tables. Times are seconds since 1970."""

from typing import Any

import sqlalchemy as sa

from anvesh.store.database import metadata
from indexer.tables import document_key

sites = sa.Table(
    "sites",
    metadata,
    sa.Column("name", sa.String(300), primary_key=True),
    sa.Column("delay_seconds", sa.Double),
    sa.Column("max_depth", sa.Integer),
    # The demo's site: it is served only while one `up` runs.
    sa.Column("temporary", sa.Boolean, nullable=False),
    # Whether the pass that the operator asked for has yet to reach its end.
    sa.Column("pass_open", sa.Boolean, nullable=False),
    sa.Column("leased_to", sa.String(300)),
    sa.Column("leased_until", sa.Double),
    sa.Column("kind", sa.String(16)),
    sa.Column("scope", sa.String(16), nullable=False, server_default="host"),
    sa.Column("include", sa.JSON),
    sa.Column("exclude", sa.JSON),
    sa.Column("render", sa.String(16), nullable=False, server_default="auto"),
    # For each part of the site, how much rendering has lately added to its pages.
    sa.Column("render_scores", sa.JSON),
    # The names of the traps that the operator has overruled.
    sa.Column("allowed_traps", sa.JSON),
    # A `Login`, which holds no secret, and a `LoginRecord` of how the site has taken it.
    sa.Column("login", sa.JSON),
    sa.Column("login_record", sa.JSON),
    sa.Column("paused", sa.Boolean, nullable=False, server_default=sa.false()),
    # When the settings or the fetch schedule changed, so that a running crawl can notice.
    sa.Column("changed_at", sa.Double),
    # The site has asked for no requests until then.
    sa.Column("held_until", sa.Double),
    # `crawl --limit` named it, so `up` and `work` leave alone what is due.
    sa.Column("limited", sa.Boolean, nullable=False, server_default=sa.false()),
    # Set by `recrawl_tuning`. `timetable` is the site's fetch schedule, with its prior under
    # "habits", and `reviewed_at` is when it was last tuned.
    sa.Column("guessed_kind", sa.String(16)),
    sa.Column("timetable", sa.JSON),
    sa.Column("reviewed_at", sa.Double),
    sa.Column("ranked_at", sa.Double),
    # Visits since the last tuning, and pages whose links have changed since the last ranking.
    sa.Column("unreviewed", sa.Integer, nullable=False, server_default="0"),
    sa.Column("relinked", sa.Integer, nullable=False, server_default="0"),
)


def _site_columns() -> list[sa.Column[Any]]:
    site = sa.ForeignKey(sites.c.name, ondelete="CASCADE")
    return [
        sa.Column("key", sa.String(32), primary_key=True),
        sa.Column("site", sa.String(300), site, nullable=False),
    ]


def _key_of(table: str) -> sa.Column[str]:
    owner = sa.ForeignKey(f"{table}.key", ondelete="CASCADE")
    return sa.Column("key", sa.String(32), owner, primary_key=True)


# The URLs that the operator named.
seeds = sa.Table("seeds", metadata, *_site_columns(), sa.Column("url", sa.Text, nullable=False))

# Every URL that is known on those sites.
frontier = sa.Table(
    "frontier",
    metadata,
    *_site_columns(),
    sa.Column("url", sa.Text, nullable=False),
    # Links from a seed, and redirects since the last of those links.
    sa.Column("depth", sa.Integer, nullable=False),
    sa.Column("redirects", sa.Integer, nullable=False),
    # How it was found by the shortest way, and the key of the URL that led to it.
    sa.Column("found_by", sa.String(16)),
    sa.Column("referrer", sa.String(32), index=True),
    # Null when no visit is planned.
    sa.Column("due_at", sa.Double),
    sa.Column("visited_at", sa.Double),
    sa.Column("outcome", sa.String(32)),
    sa.Column("detail", sa.Text),
    sa.Column("role", sa.String(16), nullable=False, server_default="page"),
    # [time, outcome, detail, whether it had changed] for the latest visits.
    sa.Column("history", sa.JSON),
    sa.Column("failures", sa.Integer, nullable=False, server_default="0"),
    # From the last visit without an error. `lang` is set while the page is in the index. `gist` is
    # the content digest, which detects changes. `wording` is a digest of the URL pattern and of the
    # words without numbers, which detects traps.
    sa.Column("read_at", sa.Double),
    sa.Column("lang", sa.String(8)),
    sa.Column("gist", sa.String(32)),
    sa.Column("etag", sa.Text),
    sa.Column("modified", sa.Text),
    sa.Column("canonical", sa.String(32)),
    sa.Column("wording", sa.String(32)),
    sa.Column("published_at", sa.Double),
    # Whether it was read with a login. A scan gets its text later, and takes this flag.
    sa.Column("is_private", sa.Boolean, nullable=False, server_default=sa.false()),
    # Its last change and its publication, as feeds and sitemaps give them, in ISO 8601.
    sa.Column("listed_change", sa.String(32)),
    sa.Column("listed_date", sa.String(32)),
    # The scheduler's state. `evidence` holds the log-likelihood of each change rate, and
    # `is_leading` says whether the page lately linked to new URLs.
    sa.Column("evidence", sa.LargeBinary),
    sa.Column("interval_seconds", sa.Double),
    sa.Column("is_leading", sa.Boolean, nullable=False, server_default=sa.false()),
    sa.Index(None, "site", "due_at"),
    sa.Index(None, "site", "role", "outcome", "lang"),
    sa.Index(None, "canonical"),
    sa.Index(None, "wording"),
)

# Trap detection: for each URL pattern (`key`), the number of near-duplicate pages (`barren`).
shapes = sa.Table(
    "shapes", metadata, *_site_columns(), sa.Column("barren", sa.Integer, nullable=False)
)

# The made-up addresses that ask for a folder's soft 404. `key` is that of the made-up name.
probes = sa.Table(
    "probes",
    metadata,
    *_site_columns(),
    sa.Column("folder", sa.Text, nullable=False),
    sa.Column("suffix", sa.Text, nullable=False),
    # A `soft_404.Answer`, if it was a page or a redirect.
    sa.Column("answer", sa.JSON),
)

# Lists whose filters combine. `barren` counts the combinations in a row that brought nothing new.
# The shapes that did bring something have counts of their own.
faceted_lists = sa.Table(
    "faceted_lists",
    metadata,
    *_site_columns(),
    sa.Column("url", sa.Text, nullable=False),
    sa.Column("barren", sa.Integer, nullable=False),
    sa.Column("fruitful_shapes", sa.JSON, nullable=False),
)

# Their combinations of filters. `shape` is the names of the parameters.
combinations = sa.Table(
    "combinations",
    metadata,
    _key_of("frontier"),
    sa.Column("list_key", sa.String(32), nullable=False),
    sa.Column("shape", sa.Text, nullable=False),
    sa.Column("is_held", sa.Boolean, nullable=False),
    sa.Index(None, "list_key", "is_held"),
)

# The rules of each robots.txt that hold for us, as it was last read.
robots_rules = sa.Table(
    "robots_rules", metadata, _key_of("frontier"), sa.Column("rules", sa.JSON, nullable=False)
)

# The first eight bytes of the key of each URL that a page links to.
links = sa.Table(
    "links", metadata, _key_of("frontier"), sa.Column("targets", sa.LargeBinary, nullable=False)
)

# The key of each document's URL with its language taken out.
patterns = sa.Table(
    "patterns",
    metadata,
    document_key(),
    sa.Column("pattern", sa.String(32), nullable=False, index=True),
)

# The files that wait for OCR.
ocr_queue = sa.Table(
    "ocr_queue",
    metadata,
    _key_of("scans"),
    sa.Column("site", sa.String(300), nullable=False, index=True),
    sa.Column("size_bytes", sa.BigInteger, nullable=False),
    # When it joined the queue, or last had a page read. The earliest is next.
    sa.Column("turn", sa.Double, nullable=False, index=True),
    # How many of its pages need OCR, how many of those are read, and how many are in its document.
    sa.Column("pages", sa.Integer, nullable=False),
    sa.Column("pages_read", sa.Integer, nullable=False),
    sa.Column("pages_indexed", sa.Integer, nullable=False),
    # Why it cannot be read for now, and the key of the Tesseract and models for which that holds.
    sa.Column("obstacle", sa.Text),
    sa.Column("engine", sa.String(32)),
    # As the server declared them.
    sa.Column("media_type", sa.Text, nullable=False),
    sa.Column("languages", sa.JSON, nullable=False),
    # [number, script] for each page that needs OCR.
    sa.Column("unread", sa.JSON, nullable=False),
)

# Their bytes. A file for which there was no room has none here.
ocr_files = sa.Table(
    "ocr_files",
    metadata,
    _key_of("ocr_queue"),
    sa.Column("data", sa.LargeBinary, nullable=False),
    info={"rows_at_once": 1},
)

# The image files that count towards each site's limit.
pictures = sa.Table(
    "pictures",
    metadata,
    _key_of("frontier"),
    sa.Column("site", sa.String(300), nullable=False, index=True),
)

# What an operator should know about a site. Each stands until its URL is read again.
site_warnings = sa.Table(
    "site_warnings",
    metadata,
    _key_of("frontier"),
    sa.Column("site", sa.String(300), nullable=False, index=True),
    sa.Column("message", sa.Text, nullable=False),
)

# Documents whose own title may say nothing about them. `title_key` stands for the site and that
# title, and is null if it is no title at all.
doubtful_titles = sa.Table(
    "doubtful_titles",
    metadata,
    document_key(),
    sa.Column("title_key", sa.String(32), index=True),
    sa.Column("heading", sa.Text, nullable=False),
)

# The pages that an earlier release visited, until it is decided whether to fetch them again.
old_readings = sa.Table("old_readings", metadata, _key_of("frontier"))
