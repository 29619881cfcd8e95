"""The search response as JSON, the same from the API and from `search --json`."""

import dataclasses
from collections.abc import Mapping
from typing import Any, Self

from pydantic import BaseModel, Field

from anvesh.paths import trail_of
from indexer.document_types import TYPES, type_of
from indexer.documents.translations import Partner
from query.hits import Hit, ShortAnswer
from query.pipeline import Trace


class Result(BaseModel):
    id: str
    url: str | None
    title: str = Field(description="Plain text.")
    snippet: str = Field(description="Plain text.")
    highlights: list[tuple[int, int]] = Field(
        description="Where the matches start and end in the snippet, counted in code points."
    )
    lang: str
    score: float
    date: str | None = Field(description="The date that the page gives, in ISO 8601.")
    copies: list[str] = Field(description="The ids of near copies of it that are left out.")

    translations: list[Partner] = Field(description="The same page in other languages.")
    trail: list[str] = Field(description="The site, folders and page of the address, for showing.")
    type: str = Field(description=f"One of {', '.join(TYPES)}.")
    file_type: str | None = Field(
        description="Such as pdf, docx or image. Null for a web page, plain text or a record."
    )
    method: str | None = Field(
        description="How a file's text was had: text layer, recovered glyphs, converted font or "
        "OCR. Null for a record, and for a web page that was read as it stands."
    )
    page: int | None = Field(description="In a PDF, the page of the best match. The first is 1.")
    page_url: str | None = Field(description="The address that opens that page: `url#page=7`.")
    pinned: bool = Field(description="Whether the owner has put it first for this query.")

    @classmethod
    def of(cls, hit: Hit) -> Self:
        extraction = hit.extraction
        return cls(
            id=hit.id,
            url=hit.url,
            title=hit.title.text,
            snippet=hit.snippet.text,
            highlights=list(hit.snippet.spans),
            lang=hit.lang,
            score=hit.score,
            date=hit.date,
            copies=list(hit.copies),
            translations=list(hit.translations),
            trail=trail_of(hit.url or ""),
            type=type_of(hit.format),
            file_type=(extraction.file_type or None) if extraction else None,
            method=extraction.method if extraction else None,
            page=hit.page,
            pinned=hit.pinned,
            page_url=f"{hit.url}#page={hit.page}" if hit.url and hit.page else None,
        )


class Extract(BaseModel):
    text: str = Field(description="At most 60 characters, copied from the page.")
    sentence: str = Field(description="Plain text.")
    highlights: list[tuple[int, int]] = Field(description="Where `text` is in the sentence.")
    id: str
    url: str | None
    title: str
    lang: str

    @classmethod
    def of(cls, answer: ShortAnswer) -> Self:
        return cls(
            text=answer.text,
            sentence=answer.sentence.text,
            highlights=list(answer.sentence.spans),
            id=answer.id,
            url=answer.url,
            title=answer.title,
            lang=answer.lang,
        )


class TraceStep(BaseModel):
    stage: str
    milliseconds: float
    output: Any = Field(description="For people to read: its shape may change between releases.")


class Answer(BaseModel):
    total: int = Field(description="How many pages match. Editions and near copies count once.")
    with_all_words: int | None = Field(
        description="How many of those have every keyword. Null for a sentence or with embeddings."
    )
    page: int
    answer: Extract | None = Field(None, description="The short answer to a question, if sure.")
    results: list[Result]
    languages: dict[str, int] = Field(description="Matches in each language, whatever `to` is.")
    sites: dict[str, int] = Field(description="Matches on each site, whatever `site` is.")
    types: dict[str, int] = Field(description="Matches of each type, whatever `type` is.")
    topics: dict[str, int] = Field(description="Matches of each topic, whatever `topic` is.")
    folders: dict[str, int] = Field(description="Matches in each folder just under `path`.")
    query_languages: list[str] = Field(description="The query was read in these, likeliest first.")
    read_as: str | None = Field(
        description="The query with its Latin letters put in another script."
    )
    corrected: str | None = Field(description="The query as searched, if a slip was corrected.")
    completed: str | None = Field(
        None, description="With `complete`: the query as searched, if its last word was completed."
    )
    shortened: bool = Field(description="Whether the query was too long, and lost its end.")
    relaxed: bool = Field(
        description="Whether no page had a quoted phrase, which was then ignored."
    )
    partial: bool = Field(description="Whether the search ran out of time, and may lack results.")
    unmatched: list[str] = Field(description="The words of a short query that no result has.")
    suggestion: str | None = Field(description="The query with its unknown words respelt.")
    trace: list[TraceStep] | None = None

    @classmethod
    def of(cls, trace: Trace, suggestion: str | None, *, with_trace: bool = False) -> Self:
        state = trace.state
        corrected = state.parsed.text if state.parsed.corrections else None
        steps = [
            TraceStep(
                stage=s.stage, milliseconds=round(s.seconds * 1000, 2), output=_plain(s.output)
            )
            for s in (trace.steps if with_trace else ())
        ]
        return cls(
            total=state.results.total,
            with_all_words=state.results.with_all_words,
            page=state.request.page,
            answer=Extract.of(state.answer) if state.answer else None,
            results=[Result.of(hit) for hit in state.results.hits],
            languages=dict(state.results.languages),
            sites=dict(state.results.sites),
            types=dict(state.results.types),
            topics=dict(state.results.topics),
            folders=dict(state.results.folders),
            query_languages=list(state.languages),
            read_as=state.parsed.text if state.parsed.respellings else None,
            corrected=corrected,
            shortened=state.parsed.shortened,
            relaxed=state.results.relaxed,
            partial=state.results.partial,
            unmatched=list(state.results.unmatched),
            suggestion=suggestion or corrected,
            trace=steps or None,
        )


def _plain(value: Any) -> Any:
    if dataclasses.is_dataclass(value):
        return {
            field.name: _plain(getattr(value, field.name)) for field in dataclasses.fields(value)
        }
    if isinstance(value, BaseModel):
        return value.model_dump()
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items()}
    return [_plain(item) for item in value] if isinstance(value, tuple) else value
