import pytest

from anvesh.errors import AnveshError
from anvesh.store.home import Home


def test_a_variable_overrides_the_file(tmp_path, monkeypatch):
    (tmp_path / "anvesh.toml").write_text("\ufeffdelay_seconds = 2\r\nport = 9000\r\n")
    monkeypatch.setenv("ANVESH_PORT", "9001")
    settings = Home.open(tmp_path).settings
    assert (settings.delay_seconds, settings.port) == (2, 9001)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("delay = 2", "delay: Extra inputs"),
        ("delay_seconds = -1", "delay_seconds: Input should be greater"),
        ('user_agent = "a\\r\\nX: y"', "user_agent: must be one line of ASCII"),
        ('path_prefix = "/khoj/"', "path_prefix: must be a path such as"),
        ('allowed_hosts = ["https://example.org/"]', "allowed_hosts.0: must be a name such as"),
        ("port: 80", "line 1"),
    ],
)
def test_a_bad_setting_is_named(tmp_path, text, message):
    (tmp_path / "anvesh.toml").write_text(text)
    with pytest.raises(AnveshError, match=message):
        Home.open(tmp_path)


def test_a_home_that_cannot_be_made_is_explained(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(AnveshError, match="Name another with --home"):
        Home.open(tmp_path / "file")


@pytest.mark.parametrize("form", ['["{}", "{}"]', "{}, {}"])
def test_origins_are_read_as_browsers_send_them(tmp_path, monkeypatch, form):
    written = form.format("HTTPS://WWW.Example.org:443/", "http://उदाहरण.भारत:8080")
    monkeypatch.setenv("ANVESH_ALLOWED_ORIGINS", written)
    assert Home.open(tmp_path).settings.allowed_origins == (
        "https://www.example.org",
        "http://xn--p1b6ci4b4b3a.xn--h2brj9c:8080",
    )


@pytest.mark.parametrize(
    "written", ["*", "null", "example.org", "https://*.a.org", "https://a.org/mr", "http://u@a.org"]
)
def test_what_is_not_an_origin_is_refused(tmp_path, monkeypatch, written):
    monkeypatch.setenv("ANVESH_ALLOWED_ORIGINS", f'["{written}"]')
    with pytest.raises(AnveshError, match=r"allowed_origins.*must be an origin"):
        Home.open(tmp_path)
