"""Puts the ways in which a download can fail into an operator's words."""

from scrapy import exceptions
from scrapy.settings import BaseSettings

from crawler.rules import RefusedError
from crawler.visit import Outcome


def explain(error: BaseException, settings: BaseSettings) -> tuple[Outcome, str]:
    if isinstance(error, RefusedError):
        return error.outcome, error.detail
    if isinstance(error, exceptions.DownloadCancelledError) or "DOWNLOAD_MAXSIZE" in str(error):
        return Outcome.TOO_LARGE, f"over {settings['DOWNLOAD_MAXSIZE']:,} bytes (max_page_bytes)"
    if isinstance(error, exceptions.DownloadTimeoutError):
        seconds = settings["DOWNLOAD_TIMEOUT"]
        return Outcome.FAILED, f"no whole answer in {seconds:g} seconds (fetch_timeout_seconds)"
    if isinstance(error, exceptions.DownloadConnectionRefusedError):
        return Outcome.FAILED, "the connection was refused"
    return Outcome.FAILED, str(error) or type(error).__name__
