"""The rules that every request passes, one Scrapy middleware each."""

from scrapy.exceptions import IgnoreRequest

from crawler.visit import Outcome


class RefusedError(IgnoreRequest):
    """A crawl rule kept a request from being sent."""

    def __init__(self, outcome: Outcome, detail: str = "") -> None:
        super().__init__(detail)
        self.outcome, self.detail = outcome, detail
