"""Describes the routes, with their parameters, bodies and answers. Pages count too."""

from fastapi.routing import iter_route_contexts

from tests.compatibility.comparison import SEPARATOR
from tests.compatibility.json_shapes import describe_input, describe_output
from tests.support.route_walk import whole_schema


def describe_routes(app):
    routes = list(iter_route_contexts(app.routes))
    whole, published = whole_schema(app), app.openapi()["paths"]
    # Mounted folders, and the OpenAPI document itself.
    description = {f"route {r.path}": {} for r in routes if r.path_format not in whole["paths"]}
    for path, operations in whole["paths"].items():
        for method, operation in operations.items():
            name = f"route {method.upper()} {path}"
            is_published = method in published.get(path, ())
            description |= _request(name, operation, whole)
            description |= _answers(name, operation, whole, is_published=is_published)
            if is_published:  # Generated clients name their methods by it.
                description[name]["operationId"] = operation["operationId"]
    return description


def _request(name, operation, root):
    description = {name: {"login": True} if operation.get("security") else {}}
    for parameter in operation.get("parameters", ()):
        description |= describe_input(
            f"{name}{SEPARATOR}{parameter['in']} {parameter['name']}",
            parameter["schema"],
            root,
            required=parameter.get("required", False),
        )
    body = operation.get("requestBody", {})
    for media_type, content in body.get("content", {}).items():
        description |= describe_input(
            f"{name}{SEPARATOR}body {media_type}",
            content["schema"],
            root,
            required=body.get("required", False),
        )
    return description


def _answers(name, operation, root, *, is_published):
    description = {}
    for status, response in operation["responses"].items():
        if status == "422" and not is_published:  # FastAPI's guess; a page shows an error page.
            continue
        description[answer := f"{name}{SEPARATOR}answer {status}"] = {}
        for media_type, content in response.get("content", {}).items():
            if (schema := content.get("schema", {})) or is_published:
                description |= describe_output(answer + SEPARATOR + media_type, schema, root)
    return description
