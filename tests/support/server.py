"""The web application on loopback, in the test's own process, and clients for it."""

import re
import socket
import threading
from contextlib import contextmanager

import requests
import uvicorn

from anvesh.accounts.credentials import Kind, issue
from anvesh.accounts.users import add_user
from app.server import web_app
from indexer.index import open_index
from query.searcher import Searcher
from tests.support.shelf import Shelf

PASSWORD = "correct horse"


class Server:
    def __init__(self, index, app, url):
        self.index, self.app, self.url, self.shelf = index, app, url, Shelf(index)

    def user(self, name, role="assessor"):
        """Make a user, and return a client for the tracker's API that has their token."""
        with self.index.database.write() as connection:
            add_user(connection, name, role, PASSWORD)
            return Client(f"{self.url}/api/tracker/", issue(connection, Kind.TOKEN, name))

    def session(self, name):
        """Log in as a browser would. The session has its CSRF token as `csrf`."""
        session = requests.Session()
        page = session.post(f"{self.url}/login", {"name": name, "password": PASSWORD})
        session.csrf = re.search(r'name="csrf" value="(\w+)"', page.text)[1]
        return session

    def public(self, text):
        answer = requests.get(f"{self.url}/api/search", {"q": text}).json()
        return [result["id"] for result in answer["results"]]


class Client:
    def __init__(self, base, token):
        self.base, self.headers = base, {"Authorization": f"Bearer {token}"}

    def send(self, method, path, status=200, **options):
        response = requests.request(method, self.base + path, headers=self.headers, **options)
        assert response.status_code == status, response.text
        return (
            response.json()
            if response.content and response.headers.get("Content-Type") == "application/json"
            else response
        )

    def get(self, path, expect=200, **parameters):
        return self.send("GET", path, expect, params=parameters)

    def put(self, path, expect=200, **body):
        return self.send("PUT", path, expect, json=body)

    def post(self, path, expect=200, **body):
        return self.send("POST", path, expect, json=body)

    def judge(self, q, **grades):
        return [
            self.put("judgement", q=q, document=name, grade=grade) for name, grade in grades.items()
        ][-1]

    def correct(self, q, stage, output, expect=200):
        return self.put("correction", expect, q=q, stage=stage, output=output)

    def upload(self, content, name, data, expect=200, set_name="s", **more):
        fields = {"content": content, "set": set_name, **more}
        return self.send("POST", "import", expect, data=fields, files={"file": (name, data)})[
            "detail"
        ]


@contextmanager
def serving(home):
    with open_index(home) as index, socket.create_server(("127.0.0.1", 0)) as listener:
        app = web_app(Searcher(index))
        server = uvicorn.Server(uvicorn.Config(app, log_config=None, timeout_graceful_shutdown=1))
        thread = threading.Thread(target=server.run, args=[[listener]])
        url = f"http://127.0.0.1:{listener.getsockname()[1]}"
        thread.start()
        try:
            yield Server(index, app, url)
        finally:
            server.should_exit = True
            thread.join()


def log_in(page, url, name):
    page.goto(f"{url}/login")
    page.get_by_label("Name").fill(name)
    page.get_by_label("Password").fill(PASSWORD)
    page.get_by_role("button", name="Log in").click()
    page.wait_for_url("**/tracker")
