import pytest
import requests

from anvesh.web.locales import accepted_languages


def get(server, **parameters):
    return requests.get(f"{server}api/search", params=parameters)


def test_a_result_has_its_fields_and_plain_text(server):
    answer = get(server, q="பள்ளி", to="ta").json()
    (result,) = answer["results"]
    ((start, end),) = result["highlights"]
    assert (answer["total"], result["id"], result["lang"]) == (1, "ta", "ta")
    assert (result["url"], result["title"]) == ("https://news.example/ta", "")
    assert result["snippet"][start:end] == "பள்ளி"
    assert result["score"] > 0


def test_filters_and_paging(server):
    answer = get(server, q="सरकार", to="mr,ta", n=5, page=5).json()
    assert (answer["total"], len(answer["results"])) == (23, 3)
    assert answer["languages"] == {"mr": 23, "hi": 1}


def test_the_trace_comes_on_request(server):
    stages = [step["stage"] for step in get(server, q="सरकार", trace=1).json()["trace"]]
    assert (stages[0], stages[-1]) == ("normalise", "answer")


@pytest.mark.parametrize("path", ["", "api/search"])
@pytest.mark.parametrize(
    "query", ["", "q=", "q=%00%ff%ed%a0%80", "q=" + "a%20" * 10_000, "q=%22(%7B!&lang=&to=,"]
)
def test_an_empty_huge_or_odd_query_is_answered(server, path, query):
    assert requests.get(f"{server}{path}?{query}").status_code == 200


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"n": 0}, "n: "),
        ({"page": "x"}, "page: "),
        ({"page": 10**12}, "10,000th result"),
        ({"lang": "mr OR *"}, "not a language"),
        ({"to": "*"}, "not a language"),
    ],
)
def test_a_bad_parameter_is_named(server, parameters, message):
    answer = get(server, q="a", **parameters)
    assert answer.status_code == 422
    assert message in answer.json()["detail"]


def test_openapi_describes_the_search(server):
    operation = requests.get(f"{server}openapi.json").json()["paths"]["/api/search"]["get"]
    assert {"q", "lang", "to", "n", "page"} <= {p["name"] for p in operation["parameters"]}
    assert set(operation["responses"]) == {"200", "422", "503"}


@pytest.mark.parametrize(
    ("header", "lang"),
    [
        ("mr-IN,mr;q=0.9,en;q=0.8", "mr"),
        ("en;q=0.5, TA", "ta"),
        ("*, hi;q=0, bn;q=x, ur;q=0.1", "ur"),
        ("", None),
    ],
)
def test_the_readers_language_is_the_browsers_favourite(header, lang):
    assert next(iter(accepted_languages(header)), None) == lang
