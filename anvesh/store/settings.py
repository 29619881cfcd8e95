"""Settings, from `anvesh.toml` in the home directory and from `ANVESH_*` variables."""

import json
import os
import re
from contextlib import suppress
from ipaddress import IPv4Network, IPv6Network
from pathlib import Path
from typing import Annotated, Literal

import platformdirs
from pydantic import AfterValidator, BeforeValidator, Field, HttpUrl, SecretStr, ValidationError
from pydantic_settings import (
    BaseSettings,
    NoDecode,
    PydanticBaseSettingsSource,
    SettingsConfigDict,
    SettingsError,
)

from anvesh import __version__
from anvesh.boosts import Boosts
from anvesh.errors import AnveshError
from anvesh.files.lines import read_toml

Network = IPv4Network | IPv6Network

_LOOPBACK = IPv4Network("127.0.0.0/8"), IPv6Network("::1")


def _matching(pattern: str, in_words: str) -> AfterValidator:
    def check(value: str) -> str:
        if not re.fullmatch(pattern, value):
            raise ValueError(f"must be {in_words}")
        return value

    return AfterValidator(check)


def _host_pattern(written: str) -> str:
    """Return a name as browsers send it: in lower case and Punycode, without its port."""
    with suppress(UnicodeError):
        name = re.sub(r"\.?(:\d+)?$", "", written.strip()).encode("idna").decode().lower()
        if re.fullmatch(r"\*|(\*\.)?[\w-]+(\.[\w-]+)*", name):
            return name
    raise ValueError("must be a name such as search.example.org or *.example.org")


def _origin(written: str) -> str:
    """Return an origin as browsers send it: in lower case and Punycode, without a default port."""
    with suppress(ValidationError):
        url = HttpUrl(written.strip())
        origin = str(url).removesuffix("/")
        if re.fullmatch(r"https?://([\w.-]+|\[[0-9a-f:]+\])(:\d+)?", origin):
            return origin
    raise ValueError("must be an origin such as https://www.example.org, with no path and no *")


def _listed(written: object) -> object:
    """Read a variable that holds a JSON list, or values with commas or spaces between them."""
    if not isinstance(written, str):
        return written
    with suppress(ValueError):
        return json.loads(written)
    return written.replace(",", " ").split()


def _web_processes() -> int:
    """One for each core and each 3 GB of memory, up to four: each has its own word tables."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    memory_bytes = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    return max(1, min(cores or 1, memory_bytes // (3 * 10**9), 4))


class Settings(BaseSettings):
    """`docs/settings.md` describes each one."""

    model_config = SettingsConfigDict(
        env_prefix="ANVESH_",
        env_nested_delimiter="__",
        env_ignore_empty=True,
        frozen=True,
        allow_inf_nan=False,
    )

    site_name: Annotated[
        str, _matching(r"(?=.*\S)[^\x00-\x1f]{1,80}", "one line of up to 80 characters")
    ] = "Anvesh"
    accent_colour: Annotated[
        str, _matching(r"(#([0-9a-fA-F]{3}){1,2})?", 'a colour such as "#b3261e"')
    ] = ""

    host: str = "127.0.0.1"
    port: int | None = Field(None, ge=0, le=65535)
    path_prefix: Annotated[
        str, _matching(r"(/[\w.~-]+)*", "a path such as /search, with no / at its end")
    ] = ""
    allowed_hosts: tuple[Annotated[str, AfterValidator(_host_pattern)], ...] = ()
    allowed_origins: Annotated[
        tuple[Annotated[str, AfterValidator(_origin)], ...], NoDecode, BeforeValidator(_listed)
    ] = ()
    trusted_proxies: tuple[Network, ...] = _LOOPBACK
    trusted_networks: tuple[Network, ...] = _LOOPBACK
    private_search: bool = False
    short_answers: bool = True
    requests_a_minute: int = Field(600, ge=0)
    web_processes: int = Field(default_factory=_web_processes, ge=1, le=64)
    # None leaves it to the button on the insights page.
    query_log: bool | None = None
    query_log_days: int = Field(90, ge=1, le=730)
    log_format: Literal["text", "json"] = "text"
    database_url: SecretStr | None = None

    solr_url: HttpUrl | None = None
    solr_nodes: tuple[HttpUrl, ...] = ()
    solr_alias: Annotated[
        str, _matching(r"[A-Za-z0-9_]{1,30}", "up to 30 Latin letters, digits and _")
    ] = "anvesh"
    solr_shards: int = Field(2, ge=1)
    solr_replicas: int = Field(2, ge=1)
    solr_user: str | None = None
    solr_password: SecretStr = SecretStr("")
    solr_memory_mb: int = Field(1024, ge=256)
    java: Path | None = None
    cache_dir: Path = Field(default_factory=lambda: platformdirs.user_cache_path("anvesh"))
    maven_repository: HttpUrl | None = None

    user_agent: Annotated[str, _matching(r"[!-~][ -~]*", "one line of ASCII text")] = (
        f"Anvesh/{__version__} (self-hosted search)"
    )
    delay_seconds: float = Field(0.5, ge=0)
    proxy: SecretStr = SecretStr("")
    no_proxy: tuple[str, ...] = ()
    trust_proxy_dns: bool = False
    ca_file: Path | None = None
    strict_tls: bool = False
    sites_at_once: int = Field(32, ge=1, le=400)
    revisit_rule: Literal["estimate", "nutch", "fixed-step"] = "estimate"
    revisit_hours: float = Field(24 * 7, gt=0)
    revisits_a_day: float | None = Field(None, gt=0)
    max_page_bytes: int = Field(10 * 1024 * 1024, ge=1024)
    max_document_bytes: int = Field(50 * 1024 * 1024, ge=1024)
    fetch_timeout_seconds: float = Field(30, gt=0)
    extract_timeout_seconds: float = Field(30, gt=0)
    extract_workers: int = Field(default_factory=lambda: min(os.cpu_count() or 1, 4), ge=1)
    chromium: Path | None = None
    render_timeout_seconds: float = Field(30, gt=0)
    render_memory_mb: int = Field(1024, ge=256)
    tesseract: Path | None = None
    ocr_page_seconds: float = Field(120, gt=0)
    ocr_max_pages: int = Field(1000, ge=1)
    ocr_queue_bytes: int = Field(1024**3, ge=0)
    max_pictures: int = Field(200, ge=0)

    embeddings_url: HttpUrl | None = None
    embeddings_model: str = ""
    embeddings_key: SecretStr = SecretStr("")
    embeddings_query_prefix: str = ""
    embeddings_passage_prefix: str = ""

    boosts: Boosts = Boosts()

    @classmethod
    def settings_customise_sources(
        cls,
        settings_cls: type[BaseSettings],
        init_settings: PydanticBaseSettingsSource,
        env_settings: PydanticBaseSettingsSource,
        dotenv_settings: PydanticBaseSettingsSource,
        file_secret_settings: PydanticBaseSettingsSource,
    ) -> tuple[PydanticBaseSettingsSource, ...]:
        return env_settings, init_settings  # A variable overrides the file.


def read_settings(path: Path) -> Settings:
    """Return the settings in `path`, which need not exist, under those of the environment."""
    try:
        return Settings(**(read_toml(path) if path.is_file() else {}))
    except SettingsError as error:
        raise AnveshError(f"{path}: {error}") from None
    except ValidationError as error:
        raise AnveshError.invalid(f"Bad setting in {path} or an ANVESH_ variable", error) from None
