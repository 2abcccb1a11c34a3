import json

import jsonschema
import pytest

from compliance.joint import document
from tests.helpers import BRACKET, joint_data, weldcheck

JOINT = document.read(BRACKET).data


@pytest.mark.parametrize(
    ("route", "flags"),
    [
        ("check", []),
        ("check?standard=aisc-lrfd&method=inelastic", ["-s", "aisc-lrfd", "--method", "inelastic"]),
        ("compare", []),
        ("compare?standard=csa&standard=eurocode", ["-s", "csa", "-s", "eurocode"]),
        ("size?standard=iiw", ["-s", "iiw"]),
        ("size?vary=length&balance=false", ["--vary", "length", "--no-balance"]),
    ],
)
def test_a_reply_is_what_the_command_prints(client, route, flags):
    reply = client.post(f"/api/{route}", json=JOINT)
    assert (reply.status_code, reply.headers["content-type"]) == (200, "application/json")
    assert reply.content == weldcheck(route.partition("?")[0], BRACKET, "--json", *flags).stdout_bytes


def test_a_joint_that_fails_is_no_error(client):
    reply = client.post("/api/check", json=joint_data(loads=[{"Fx": 500}]))
    assert (reply.status_code, reply.json()["verdict"]) == (200, "fail")


def test_the_query_overrules_the_joints_standard(client):
    joint = joint_data(standard="iiw")
    assert client.post("/api/check", json=joint).json()["standard"] == "iiw-r617:1974"
    assert client.post("/api/check?standard=aws", json=joint).json()["standard"] == "aws-d1.1:2020"


@pytest.mark.parametrize("route", ["check", "compare", "size"])
def test_bad_input_is_refused_by_key(client, route):
    reply = client.post(f"/api/{route}", json=joint_data(type="lop"))
    assert reply.status_code == 422
    assert [problem["key"] for problem in reply.json()["problems"]] == ["type"]
    assert "did you mean 'lap'" in reply.json()["detail"]
    problem = client.post(f"/api/{route}", json=joint_data(loads=[{"Fx": "50 mm"}])).json()["problems"][0]
    assert problem["key"] == "loads[0].Fx" and "a force is needed" in problem["message"]


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (b"", "empty"),
        (b"[1]", "not a mapping"),
        (b'{"name": ', "not valid YAML or JSON"),
        (b"\xff\xfe\x00\x00\x01", "not a text file"),
        (b'{"a": ' + b"[" * 100 + b"]" * 100 + b"}", "nested deeper"),
        (json.dumps(joint_data()).replace('"Fx": 50', '"Fx": 500, "Fx": 50').encode(), "'Fx' is repeated"),
        (json.dumps(joint_data(loads=[{"Fx": float("nan")}])).encode(), "not a finite number"),
        (json.dumps(joint_data(loads=None, load_table={"basis": "service"})).encode(), "not supplied"),
    ],
)
def test_a_body_that_is_no_joint_is_refused(client, body, cause):
    reply = client.post("/api/check", content=body)
    assert reply.status_code == 422 and cause in reply.json()["detail"]


@pytest.mark.parametrize(
    ("query", "key"),
    [
        ("standard=nonesuch", "standard"),
        ("standard=", "standard"),
        ("standrad=iiw", "standrad"),
        ("standard=iiw&standard=aws", "standard"),
        ("method=plastic", "method"),
    ],
)
def test_a_doubtful_query_is_refused(client, query, key):
    reply = client.post(f"/api/check?{query}", json=JOINT)
    assert (reply.status_code, reply.json()["problems"][0]["key"]) == (422, key)


@pytest.mark.parametrize("route", ["check", "compare", "size"])
def test_openapi_describes_the_body_and_the_replies(client, route):
    described = client.get("/openapi.json").json()
    operation = described["paths"][f"/api/{route}"]["post"]

    def validate(data, part):
        schema = part["content"]["application/json"]["schema"] | {"components": described["components"]}
        jsonschema.Draft202012Validator(schema).validate(data)

    validate(joint_data(), operation["requestBody"])
    validate(client.post(f"/api/{route}", json=joint_data()).json(), operation["responses"]["200"])
    validate(client.post(f"/api/{route}", json={}).json(), operation["responses"]["422"])
    with pytest.raises(jsonschema.ValidationError):
        validate(joint_data(welds=None), operation["requestBody"])
