from datetime import date, datetime, timedelta, timezone
from email.utils import format_datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from indexer import calendar_names
from indexer.dates import read_date
from indexer.extraction.html.reader import read_html
from training import list_calendar_names

DAYS = st.dates(date(1905, 1, 1), date(2025, 12, 31)).filter(
    lambda day: day not in (date(1969, 12, 31), date(1970, 1, 1))
)


@pytest.mark.parametrize(
    ("written", "read"),
    [
        ("Sat, 15 Mar 2025 00:30:00 IST", "2025-03-15T00:30:00+05:30"),
        ("Sat, 15 Mar 2025 09:00:00 GMT+5:30", "2025-03-15T09:00:00+05:30"),
        ("March 15, 2025 9:05 PM IST", "2025-03-15T21:05:00+05:30"),
        ("15 Mar 2025 09:00 WIB", "2025-03-15T09:00:00+07:00"),
        ("2025-03-15T09:00:00.123Z", "2025-03-15T09:00:00+00:00"),
        ("२०२५-०३-१५T०९:००:००+०५:३०", "2025-03-15T09:00:00+05:30"),
        ("१५ मार्च २०२५", "2025-03-15"),
        ("৫ জানুয়ারী, ২০২৫", "2025-01-05"),
        ("۱۵ مارچ ۲۰۲۵", "2025-03-15"),
        ("15 มีนาคม 2568", "2025-03-15"),
        ("๒๙ ก.พ. พ.ศ. ๒๕๖๗", "2024-02-29"),
        ("Sat, 15 Mar 2568 09:00:00 +0700", "2025-03-15T09:00:00+07:00"),
        ("ngày 5 tháng 3 năm 2025", "2025-03-05"),
        ("15/03/2025", "2025-03-15"),
        ("20250315", "2025-03-15"),
        ("5.3.2025", "2025-03-05"),
        ("Sat, 15 Mar 25 09:00:00 GMT", "2025-03-15T09:00:00+00:00"),
        ("15 Mar 99 09:00 +0530", "1999-03-15T09:00:00+05:30"),
        ("6th October, 1860", "1860-10-06"),
        ("२६ जनवरी १९५०", "1950-01-26"),
        ("1969-12-31", "1969-12-31"),
        ("10 ธันวาคม 2475", "1932-12-10"),
        ("1 มีนาคม 2475", "1933-03-01"),  # That year ran from April to March.
        ("28 मई 2024", "2024-05-28"),
        # Bikram Sambat
        ("२०८१ जेठ १५ गते, मंगलबार", "2024-05-28"),
        ("15 Jestha 2081", "2024-05-28"),
        ("२०८१।०२।३२", "2024-06-14"),
        ("01/01/2082", "2025-04-14"),
        ("2080-12-30", "2024-04-12"),
        ("वि.सं. २०१५-११-०१", "1959-02-12"),
        # With a zone that is missing or has two meanings, only the day is known.
        ("2025-03-15 09:00", "2025-03-15"),
        ("15 Mar 2025 09:00 BST", "2025-03-15"),
    ],
)
def test_dates_are_read_rightly(written, read):
    assert read_date(written) == read


@pytest.mark.parametrize(
    "written",
    [
        "05/03/2025",
        "15 มี.ค. 68",
        "२०८१-०१-३२",  # That month of Bikram Sambat had 31 days.
        "১৪৩২-০১-০১",  # The Bengali calendar
        "២៥៦៨-០៣-១៥",  # Cambodia's Buddhist years turn in May.
        "2025-02-30",
        "2025-03-15T25:00:00Z",
        "Thu, 01 Jan 1970 00:00:00 GMT",
        "Wed, 31 Dec 1969 19:00:00 -0500",
        "1899-12-30",
        "0001-01-01T00:00:00Z",
        "15-01-1947 Saka",
        "वैशाख शुक्ल ५, संवत् २०८१",  # India's Vikram days follow the moon.
        "15 May 2075",
        "Sat, 15 Mar 68 09:00:00 +0700",  # 2568 in Thailand
        "March 2025",
        "3 March to 5 April 2025",
        "2399-01-01",
        "yesterday",
    ],
)
def test_a_date_that_could_be_misread_is_left_out(written):
    assert read_date(written) is None


@given(DAYS, st.times(), st.integers(-48, 56))
def test_the_two_standard_forms_read_back(day, clock, quarters):
    zone = timezone(timedelta(minutes=15 * quarters))
    moment = datetime.combine(day, clock.replace(microsecond=0), zone)
    assert read_date(moment.isoformat()) == read_date(format_datetime(moment)) == moment.isoformat()


@given(st.text("0123456789०१²-/.:+TZ marIST", max_size=30))
def test_anything_else_gives_a_real_day_or_nothing(text):
    assert (read := read_date(text)) is None or date.fromisoformat(read[:10]).year >= 1600


@pytest.mark.parametrize(
    ("page", "found"),
    [
        ('<meta property="article:published_time" content="2025-03-15">', "2025-03-15"),
        (
            '<script type="application/ld+json">{"datePublished": "2025-03-15"}</script>',
            "2025-03-15",
        ),
        ("<article><time>१५ मार्च २०२५</time></article>", "2025-03-15"),
        ("<main><time>2025-03-15</time><time>2025-03-16</time></main>", None),
        ("<header><time>2025-03-15</time></header>", None),
    ],
)
def test_a_pages_date_is_its_own_and_not_its_clock_or_its_lists(page, found):
    assert read_html(page.encode()).date == found


def test_the_table_of_months_and_weekdays_is_what_cldr_has():
    shipped = calendar_names.TABLE.read_text("utf-8")
    assert shipped == list_calendar_names.table(), "Run: python -m training.list_calendar_names"
    assert "lundi" in calendar_names.weekdays("fr")  # For a language that a home adds.
