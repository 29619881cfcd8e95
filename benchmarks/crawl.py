"""Crawling a site until it is searchable, beside a Scrapy spider that only fetches it."""

import json
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path

import typer
from scrapy import Request, Spider
from scrapy.crawler import AsyncCrawlerProcess
from scrapy.http import HtmlResponse, Response
from scrapy.linkextractors import LinkExtractor

from benchmarks.report import print_table
from benchmarks.sandbox import anvesh, scratch_home, served
from indexer.index import open_index


class FetchOnly(Spider):
    name = "fetch-only"

    def parse(self, response: Response, **_: object) -> Iterator[Request]:
        if isinstance(response, HtmlResponse):
            links = LinkExtractor().extract_links(response)
            yield from (
                Request(link.url) for link in links if link.url.startswith(self.start_urls[0])
            )


def fetch_only(url: str) -> int:
    process = AsyncCrawlerProcess(
        {
            "CONCURRENT_REQUESTS": 4,
            "LOG_ENABLED": False,
            "TELNETCONSOLE_ENABLED": False,
            "REMOTE_CONTROL_ENABLED": False,
        }
    )
    crawler = process.create_crawler(FetchOnly)
    process.crawl(crawler, start_urls=[url])
    process.start()
    return int(crawler.stats.get_value("downloader/response_status_count/200"))


def main(site: Path) -> None:
    with served(site) as url:
        with scratch_home() as home, open_index(home):  # Solr's start is measured apart.
            started = time.perf_counter()
            subprocess.run(anvesh(home, "crawl", url, "--delay", "0"), check=True)
            ours = time.perf_counter() - started
            status = json.loads(subprocess.check_output(anvesh(home, "status", "--json")))
        started = time.perf_counter()
        fetched = fetch_only(url)
        theirs = time.perf_counter() - started
    print_table(["Language", "Pages"], status["languages"].items())
    runs = [
        ("Anvesh, until searchable", status["documents"], ours),
        ("Scrapy, fetching only", fetched, theirs),
    ]
    rows = (
        [name, f"{pages:,}", f"{took:.1f}", f"{pages / took:.0f}"] for name, pages, took in runs
    )
    print_table(["Crawler", "Pages", "Seconds", "Pages/s"], rows)


if __name__ == "__main__":
    typer.run(main)
