"""Checks that each JSON body of the OpenAPI document on standard input has an example that fits it."""

import json
import sys

import jsonschema_rs


def bodies(node, at):
    if isinstance(node, dict):
        for key, value in node.items():
            if key.startswith("application/") and key.endswith("json"):
                yield at, value
            else:
                yield from bodies(value, f"{at} {key}")


document = json.load(sys.stdin)
found = list(bodies(document, ""))
for at, body in found:
    schema = {
        **body["schema"],
        "components": {"schemas": document["components"]["schemas"]},
    }
    if "example" not in body:
        sys.exit(f"{at}: no example")
    for error in jsonschema_rs.Draft202012Validator(
        schema, validate_formats=True
    ).iter_errors(body["example"]):
        sys.exit(f"{at}: {error}")
print(len(found))
