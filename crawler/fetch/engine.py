"""Runs Scrapy for one pass. Its reactor cannot start twice, so each pass has its own process."""

import logging
import os
from multiprocessing.connection import Connection
from typing import Any

from scrapy.crawler import AsyncCrawlerProcess
from scrapy.downloadermiddlewares.httpauth import HttpAuthMiddleware
from scrapy.downloadermiddlewares.offsite import OffsiteMiddleware
from scrapy.downloadermiddlewares.stats import DownloaderStats
from twisted.web._newclient import HTTPClientParser

from anvesh.store.database import Database
from anvesh.store.home import Home
from anvesh.store.settings import Settings
from crawler.fetch.dispatcher import CrawlPlan, Dispatcher
from crawler.fetch.framing import tolerate_wrong_lengths
from crawler.fetch.headers import MAX_HEADER_BYTES
from crawler.fetch.middlewares.address_guard import AddressGuardMiddleware, VettedResolver
from crawler.fetch.middlewares.bodies import BodyMiddleware
from crawler.fetch.middlewares.cookies import CookiesMiddleware
from crawler.fetch.middlewares.logins import LoginMiddleware
from crawler.fetch.middlewares.proxy import ProxyMiddleware
from crawler.fetch.middlewares.robots import RobotsTxtMiddleware
from crawler.fetch.middlewares.throttle import ThrottleMiddleware
from crawler.fetch.network.tls import HttpsHandler
from crawler.fetch.spider import SiteSpider
from indexer.extraction.workers import Workers, collect_seldom


def run_engine(home: Home, plan: CrawlPlan, workers: Workers, pipe: Connection) -> None:
    """Crawl until nothing is due or `pipe` is closed, and then end the process."""
    database = Database(home)

    def finish(error: BaseException | None) -> None:
        if error:
            logging.getLogger(__name__).error(
                "The crawl stopped: %s", getattr(error, "orig", error)
            )
        workers.close()
        database.close()
        # Everything is recorded. Scrapy's own shutdown would wait for every queued download.
        os._exit(1 if error else 0)

    # Twisted has no setting for this, and hangs up on a header of over 16 KB.
    HTTPClientParser.MAX_LENGTH = MAX_HEADER_BYTES
    tolerate_wrong_lengths()
    process = AsyncCrawlerProcess(_scrapy_settings(home.settings))
    # What Scrapy would log about a request is kept as that visit's outcome instead.
    logging.getLogger("scrapy").setLevel(logging.CRITICAL)
    dispatcher = Dispatcher(database, home.settings, plan)
    process.crawl(SiteSpider, home, database, dispatcher, workers, pipe, finish)
    collect_seldom()
    process.start(install_signal_handlers=False)
    finish(RuntimeError("Scrapy ended before the pass did"))


def _scrapy_settings(settings: Settings) -> dict[str, Any]:
    return {
        "ANVESH": settings,
        "USER_AGENT": settings.user_agent,
        # No Accept-Language, or a site would answer every URL in that one language.
        "DEFAULT_REQUEST_HEADERS": {"Accept": "text/html,application/xhtml+xml,*/*;q=0.8"},
        "ASYNCIO_EVENT_LOOP": "uvloop.Loop",
        "TWISTED_DNS_RESOLVER": VettedResolver,
        "DOWNLOADER_MIDDLEWARES": {
            AddressGuardMiddleware: 10,
            ProxyMiddleware: 20,
            RobotsTxtMiddleware: 100,
            BodyMiddleware: 595,  # It sees a response before Scrapy would decompress it.
            ThrottleMiddleware: 950,
            CookiesMiddleware: 960,
            LoginMiddleware: 970,
            **dict.fromkeys([OffsiteMiddleware, HttpAuthMiddleware, DownloaderStats]),
        },
        "EXTENSIONS_BASE": {},
        "DOWNLOAD_HANDLERS": dict.fromkeys(["data", "file", "ftp", "s3"]) | {"https": HttpsHandler},
        # For robots.txt, as it arrives and as it is decompressed.
        "DOWNLOAD_MAXSIZE": settings.max_page_bytes,
        "DOWNLOAD_TIMEOUT": settings.fetch_timeout_seconds,
        # The dispatcher bounds what is queued, and `ThrottleMiddleware` what is sent.
        "CONCURRENT_REQUESTS": 0,
        "RETRY_TIMES": 1,
        "RETRY_HTTP_CODES": [500, 502, 504],
        "REDIRECT_MAX_TIMES": 5,  # For robots.txt; the frontier follows those of pages.
        "METAREFRESH_ENABLED": False,
        # Our own middlewares stand in for these two.
        "COOKIES_ENABLED": False,
        "HTTPPROXY_ENABLED": False,
        # Both would open a port that runs code.
        "TELNETCONSOLE_ENABLED": False,
        "REMOTE_CONTROL_ENABLED": False,
        "LOG_ENABLED": False,
        "LOG_INSTALL_ROOT_HANDLER": False,
    }
