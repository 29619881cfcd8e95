"""Makes requests for every route of an application, from its own route table."""

import io
import zipfile
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote

from fastapi.openapi.utils import get_openapi
from fastapi.routing import RouteContext, iter_route_contexts
from starlette.routing import Mount

from tests.support.wordnets import BIRD

# Texts that must have a certain form. Any other text is given the probes.
FORMED = {"lang": "en", "to": "hi", "ui": "en", "since": "", "until": "", "kind": "hypernym"}
FORMED["concept"] = BIRD


class _InSchema(RouteContext):
    include_in_schema = True


def whole_schema(app):
    """Return the OpenAPI document as it would be if no route were left out of it."""
    routes = [_InSchema(r.route, r._route_context) for r in iter_route_contexts(app.routes)]
    return get_openapi(title="All", version="0", routes=routes)


@dataclass(frozen=True)
class Route:
    method: str
    path: str
    operation: dict
    schemas: dict

    def __str__(self):
        return f"{self.method} {self.path}"

    def requests(self, probe):
        """Yield arguments for `Session.request`: the plainest, then one for each option."""
        parameters = self.operation.get("parameters", [])
        for parameter in parameters:
            assert parameter["in"] in ("path", "query"), f"Cannot fill {parameter} of {self}"
        values = {p["name"]: self._value(p["name"], p["schema"], probe) for p in parameters}
        path = self.path.format_map(
            {name: quote(str(value), safe="") for name, value in values.items()}
        )
        body = {
            "json" if kind == "application/json" else "data": self._value("", c["schema"], probe)
            for kind, c in self.operation.get("requestBody", {}).get("content", {}).items()
        }
        in_query = [p for p in parameters if p["in"] == "query"]
        plain = {
            p["name"]: values[p["name"]] for p in in_query if p["required"] or p["name"] == "q"
        }
        options = [p["name"] for p in in_query if p["name"] not in plain]
        for more in [{}, *({name: values[name]} for name in options if values[name] != "")]:
            yield {"method": self.method, "url": path, "params": plain | more, **body}

    def _value(self, name, schema, probe):
        match schema:
            case {"$ref": reference}:
                return self._value(name, self.schemas[reference.rpartition("/")[2]], probe)
            case {"anyOf": [first, *_]}:
                return self._value(name, first, probe)
            case {"enum": [*_, last]} | {"const": last}:
                return last
            case {"type": "string"}:
                return FORMED.get(name, probe)
            case {"type": "integer" | "number"}:
                return 1
            case {"type": "boolean"}:
                return True
            case {"type": "array", "prefixItems": items}:
                return [self._value(name, item, probe) for item in items]
            case {"type": "array", "items": item}:
                return [self._value(name, item, probe)]
            case {"type": "object"}:
                fields = schema.get("properties", {}).items()
                return {field: self._value(field, inner, probe) for field, inner in fields}
        raise AssertionError(f"Cannot fill {name} of {self}: {schema}")


def routes_of(app):
    whole = whole_schema(app)
    schemas = whole["components"]["schemas"]
    for route in iter_route_contexts(app.routes):
        if isinstance(route.route, Mount):
            file = min(Path(route.route.app.directory).iterdir())
            yield Route("GET", f"{route.path}/{file.name}", {}, schemas)
            continue
        assert route.methods, f"Cannot walk {route.path}"
        operations = whole["paths"].get(route.path_format, {})
        assert operations or "{" not in route.path, f"Cannot fill {route.path}"
        for method in sorted(route.methods - {"HEAD"}):
            yield Route(method, route.path_format, operations.get(method.lower(), {}), schemas)


def text_of(response):
    """Return an answer's text, from inside an archive too."""
    if zipfile.is_zipfile(data := io.BytesIO(response.content)):
        with zipfile.ZipFile(data) as archive:
            return "".join(archive.read(n).decode(errors="replace") for n in archive.namelist())
    return response.content.decode(errors="replace")
