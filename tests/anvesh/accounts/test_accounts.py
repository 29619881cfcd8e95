import re

import pytest
import requests
from fastapi.routing import iter_route_contexts

from anvesh.accounts.credentials import new_setup_secret
from anvesh.accounts.tables import credentials, login_attempts, users
from tests.support.server import PASSWORD, serving

# What anyone may do. Every other route must turn a stranger away.
_READING = (
    "lookup translate concepts/1 concepts/1/closure counts relation-kinds ontology sources export"
)
PUBLIC = {
    *(("GET", path) for path in ("/", "/document", "/api/search", "/api/complete", "/healthz")),
    *(
        ("GET", path)
        for path in ("/robots.txt", "/keyboards.json", "/openapi.json", "/login", "/setup")
    ),
    *(
        ("GET", path)
        for path in ("/widget.js", "/widget.json", "/opensearch.xml", "/suggestions.json")
    ),
    *(("GET", path) for path in ("/language", "/static/logo", "/static/accent.css")),
    ("POST", "/api/click"),
    ("GET", "/metrics"),  # From a trusted network.
    ("POST", "/login"),
    ("POST", "/setup"),
    *(("GET", f"/wordnet{path}") for path in ("", "/concept", "/media/1")),
    *(("GET", f"/api/wordnet/{path}") for path in _READING.split()),
    *(("POST", path) for path in ("/wordnet/suggest", "/api/wordnet/suggestions")),
}


@pytest.fixture
def web(home_on_each_database):
    with serving(home_on_each_database) as server:
        yield server


def routes(web):
    for route in iter_route_contexts(web.app.routes):
        for method in (route.methods or set()) - {"HEAD"}:
            yield method, re.sub(r"\{\w+\}", "1", route.path)


def log_in(web, name, password=PASSWORD, **more):
    fields = {"name": name, "password": password, **more}
    return requests.post(f"{web.url}/login", fields, allow_redirects=False)


def test_every_route_but_the_public_ones_needs_a_login(web):
    private = set(routes(web)) - PUBLIC
    assert len(private) > 40
    for method, path in private:
        answer = requests.request(method, web.url + path, allow_redirects=False)
        refusal = answer.status_code if "/api/" in path else answer.headers.get("Location", "")[:6]
        assert refusal in (401, "/login"), (method, path)


def test_every_write_with_a_session_needs_its_csrf_token(web):
    web.user("root", "administrator")
    session, other = web.session("root"), web.session("root")
    for method, path in set(routes(web)) - PUBLIC:
        if method != "GET":
            for sent in ({}, {"X-CSRF-Token": other.csrf}):
                assert session.request(method, web.url + path, headers=sent).status_code == 403, (
                    path
                )
    body = {"q": "rain", "stage": "stem", "is_right": True}
    assert session.put(
        f"{web.url}/api/tracker/verdict", json=body, headers={"X-CSRF-Token": session.csrf}
    ).ok


def test_each_role_is_kept_to_its_own_writes(web):
    def allowed(role):
        headers = web.user(role, role).headers
        writes = {(method, path) for method, path in routes(web) if method != "GET"} - PUBLIC
        tried = (
            (m, p, requests.request(m, web.url + p, headers=headers, allow_redirects=False))
            for m, p in writes
        )
        return {f"{m} {p}" for m, p, answer in tried if answer.status_code != 403}

    lexicographer, assessor, administrator = map(
        allowed, ["lexicographer", "assessor", "administrator"]
    )
    assert {route for route in lexicographer if "tracker" in route} == {
        "POST /api/tracker/proposals",
        "POST /tracker/proposals",
        "POST /tracker/tuning",
    }
    operating = {route for route in administrator if "/crawl/" in route}
    assert operating.isdisjoint(assessor | lexicographer)
    assert not any("wordnet" in route for route in assessor)
    assert administrator - assessor - lexicographer - operating == {
        "POST /wordnet/review/answer",
        "PUT /api/wordnet/answers/1",
        *(f"POST /users{path}" for path in ("", "/change", "/close")),
        *(f"POST /tracker/{path}" for path in ("proposals/1", "sets/delete", "runs/delete")),
        *(f"DELETE /api/tracker/{path}" for path in ("sets", "runs")),
        "PUT /api/tracker/proposals/1/status",
        *("POST /api/documents", "DELETE /api/documents", "DELETE /api/withdrawals"),
        *("POST /pins", "POST /pins/delete", "POST /api/pins", "DELETE /api/pins"),
        "POST /synonyms/delete",  # Any member may propose one.
        *("POST /insights/switch", "POST /insights/erase", "DELETE /api/insights"),
    }
    assert web.session("assessor").get(f"{web.url}/users").status_code == 403


def test_the_setup_link_works_once(web):
    with web.index.database.write() as connection:
        lapsed, secret = new_setup_secret(connection), new_setup_secret(connection)

    def set_up(name, secret, password=PASSWORD):
        return requests.post(
            f"{web.url}/setup", {"secret": secret, "name": name, "password": password}
        )

    assert set_up("eve", lapsed).status_code == set_up("eve", "").status_code == 422
    assert "from 8 to" in set_up("asha", secret, "short").text
    assert set_up("Asha", secret).url == f"{web.url}/tracker"
    assert "has been used" in set_up("eve", secret).text
    with web.index.database.write() as connection:
        assert new_setup_secret(connection) is None


def test_no_secret_is_stored_as_it_is(web):
    token = web.user("asha").headers["Authorization"].split()[1]
    cookie = log_in(web, " ASHA ").headers["Set-Cookie"]
    assert "HttpOnly" in cookie
    with web.index.database.read() as connection:
        stored = str(
            [*connection.execute(users.select()), *connection.execute(credentials.select())]
        )
    assert "$argon2id$" in stored
    assert not any(
        secret in stored for secret in (PASSWORD, token, re.search("=([^;]+)", cookie)[1])
    )


def test_guessing_is_stopped_for_a_while(web):
    web.user("asha")
    web.user("ravi")
    assert [log_in(web, "asha", "wrong").status_code for _ in range(6)] == [422] * 5 + [429]
    assert (log_in(web, "asha").status_code, log_in(web, "ravi").status_code) == (429, 303)
    with web.index.database.write() as connection:
        connection.execute(login_attempts.update().values(made_at=login_attempts.c.made_at - 901))
    assert log_in(web, "asha").status_code == 303
    assert log_in(web, "no\0body", "decoy").status_code == 422


def test_a_login_leads_only_to_our_own_pages_and_comes_only_from_them(web):
    web.user("asha")
    onward = ["/tracker/query?q=a", "//example.org", "/\\example.org", "https://example.org"]
    assert [log_in(web, "asha", onward=to).headers["Location"] for to in onward] == [
        onward[0],
        *["/tracker"] * 3,
    ]
    fields = {"name": "asha", "password": PASSWORD}
    for header in ({"Origin": "https://example.org"}, {"Sec-Fetch-Site": "cross-site"}):
        assert requests.post(f"{web.url}/login", fields, headers=header).status_code == 403


@pytest.mark.parametrize("ending", ["logout", "password", "closed", "expired"])
def test_a_session_ends(web, ending):
    web.user("root", "administrator")
    api, session, root = web.user("asha"), web.session("asha"), web.session("root")
    stolen = session.cookies.copy()
    if ending == "logout":
        session.post(f"{web.url}/logout", {"csrf": session.csrf})
    elif ending == "password":
        session.post(
            f"{web.url}/account/password",
            {"csrf": session.csrf, "old": PASSWORD, "new": "another one"},
        )
    elif ending == "closed":
        root.post(f"{web.url}/users/close", {"csrf": root.csrf, "name": "asha"})
    else:
        with web.index.database.write() as connection:
            connection.execute(credentials.update().filter_by(kind="session").values(expires_at=1))
    assert requests.get(f"{api.base}sets", cookies=stolen).status_code == 401
    api.get("sets", 401 if ending in ("password", "closed") else 200)


def test_a_token_is_made_and_revoked_on_the_account_page(web):
    api, session = web.user("asha"), web.session("asha")
    page = session.post(f"{web.url}/account/tokens", {"csrf": session.csrf, "label": "script"}).text
    api.headers = {"Authorization": "Bearer " + re.search('id="token">([^<]+)', page)[1]}
    api.get("sets")
    digest = re.findall(r'name="digest" value="(\w+)"', page)[-1]
    session.post(f"{web.url}/account/revoke", {"csrf": session.csrf, "digest": digest})
    api.get("sets", 401)


def test_the_last_administrator_stays_one(web):
    web.user("root", "administrator")
    root = web.session("root")
    for path in ("close", "change"):
        answer = root.post(
            f"{web.url}/users/{path}", {"csrf": root.csrf, "name": "root", "role": "assessor"}
        )
        assert "last administrator" in answer.text
    assert root.get(f"{web.url}/users").ok


def test_the_user_commands(anvesh):
    anvesh("user", "add", "आशा", "--role", "administrator", stdin=f"{PASSWORD}\n")
    assert "already" in anvesh("user", "add", "आशा", stdin=PASSWORD, status=1).stderr
    assert "from 8 to" in anvesh("user", "password", "आशा", stdin="", status=1).stderr
    assert anvesh("user", "list").stdout == "आशा\tadministrator\n"
    assert len(anvesh("user", "token", "आशा").stdout.strip()) == 43
