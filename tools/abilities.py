"""Describes what the running release can write, so that later releases can tell a record that it could not have made.

`python -m tools.release` stores the description in compliance/audit/releases.
"""

from typing import Any

import yaml

from compliance.audit.releases import listing
from compliance.audit.releases.listing import Abilities, Keys
from compliance.joint.model import Joint
from compliance.rules import library
from compliance.rules.record import Record
from compliance.rules.runs import Comparison
from compliance.schedule.results import Schedule

Schema = dict[str, Any]  # a JSON Schema, or a part of one

_HEAD = """\
# The rulesets that release {release} shipped, and the keys that it could write.
# A list gives the words to choose from, and null stands for any value.
# `python -m tools.release` writes this file, and it is never changed after the release.
"""
_RECORD = "#/$defs/Record"


def _alternatives(schema: Schema, definitions: Schema) -> list[Schema]:
    """Return each form that a value may take, other than null. A list counts as its items."""
    if schema.get("type") == "null":
        return []
    if schema.get("$ref") == _RECORD:
        return [{}]  # a record within a comparison or a schedule is described on its own
    if "$ref" in schema:
        name = schema["$ref"].rpartition("/")[2]
        return _alternatives(definitions[name], definitions)
    if "items" in schema:
        return _alternatives(schema["items"], definitions)
    if "anyOf" in schema:
        return [form for each in schema["anyOf"] for form in _alternatives(each, definitions)]
    return [schema]


def _allowed(schema: Schema, definitions: Schema) -> Keys | list[str] | None:
    """Return the keys below a value, or the words that it may be, or None if it may be anything."""
    forms = _alternatives(schema, definitions)

    mappings = [form for form in forms if form.get("type") == "object"]
    if len(mappings) == 1 and "properties" in mappings[0]:
        return {key: _allowed(inner, definitions) for key, inner in mappings[0]["properties"].items()}

    if all("enum" in form for form in forms):
        return sorted({str(word) for form in forms for word in form["enum"]})
    return None


def keys_of(schema: Schema) -> Keys:
    """Return the keys that a model's JSON Schema allows."""
    definitions = schema.get("$defs", {})
    return {key: _allowed(inner, definitions) for key, inner in schema["properties"].items()}


def today() -> Abilities:
    """Describe the running release."""
    record = keys_of(Record.model_json_schema(mode="serialization"))
    record["joint"] = keys_of(Joint.model_json_schema())
    return Abilities(
        rulesets={name: library.find(name).file.version for name in library.shipped_files()},
        record=record,
        comparison=keys_of(Comparison.model_json_schema(mode="serialization")),
        schedule=keys_of(Schedule.model_json_schema(mode="serialization")),
    )


def write(release: str, abilities: Abilities) -> None:
    """Store the description of a release."""
    text = yaml.safe_dump(abilities.model_dump(), default_flow_style=None, width=110)
    (listing.FOLDER / f"{release}.yaml").write_text(_HEAD.format(release=release) + text, encoding="utf-8")
