import json
from pathlib import Path

import jsonschema
import pytest
import yaml

import probgen
from probgen.bank.library import Library
from tests.support.problems import ROD, SAMPLES

SHIPPED = Path(__file__).parents[2] / "schemas"


def faults(kind, text):
    schema = json.loads((SHIPPED / f"{kind}.schema.json").read_bytes())
    # An editor reads numbers as numbers, and every key as text.
    data = json.loads(json.dumps(yaml.load(text, yaml.CSafeLoader)))
    return [error.message for error in jsonschema.Draft202012Validator(schema).iter_errors(data)]


def test_the_shipped_schemas_know_every_key(tmp_path):
    def keys(path):
        schema = json.loads(path.read_bytes())
        parts = {"": schema, **schema["$defs"]}
        return {name: set(part.get("properties", ())) for name, part in parts.items()}

    for path in probgen.schemas(tmp_path):
        assert keys(SHIPPED / path.name) == keys(path), "run: probgen schemas schemas"


def test_the_bank_and_the_sample_assignment_meet_their_schemas():
    found = {id: faults("problem", paths[0].read_bytes()) for id, paths in Library().paths.items()}
    assert {id: errors for id, errors in found.items() if errors} == {}
    assert faults("assignment", (SAMPLES / "homework.yaml").read_bytes()) == []


@pytest.mark.parametrize(
    ("kind", "text"),
    [
        ("problem", ROD.replace("unit: MPa", "units: MPa")),
        ("problem", ROD + "figure: [{rodd: [A, B]}]"),
        ("assignment", "title: t\nproblems: [a]\nlanguage: ua"),
    ],
    ids=range(3),
)
def test_an_editor_is_told_of_a_misspelling(kind, text):
    assert faults(kind, text)
