"""Makes reports as an earlier release might have, and the corrections that go with them."""

import json

from compliance.audit import contents, summary
from compliance.audit.archive import store
from compliance.audit.corrections import listing
from compliance.audit.releases import claim
from compliance.audit.signing.issuing import sign_as_author
from compliance.joint.display import ratio
from compliance.rules import library
from compliance.rules.record import to_json, worst_verdict
from tests.audit.support import AUTHOR, files_of, one_page

OLD = "0.1.0"


def correction(id, **changes):
    keys = {"title": "A fault", "action": "Check again.", "unsafe": True, "releases": OLD, "changes": "weld_metal"}
    return listing.Correction.model_validate({"id": id} | keys | changes)


def list_only(monkeypatch, *corrections):
    monkeypatch.setattr(listing, "corrections", lambda: list(corrections))


def let_any_release_write_anything(monkeypatch):
    """A report that is made here has today's keys and rulesets, which the release that it names did not have."""
    monkeypatch.setattr(claim, "reasons_against", lambda result, abilities: [])


def old_ruleset(monkeypatch, factor, version="0.9.0"):
    """A version of the AWS ruleset that was once shipped, and that gave fillets `factor` times their strength."""
    data = json.loads(to_json(library.find("aws").data))
    clause = next(each for each in data["clauses"] if each["id"] == "fillet-shear")
    clause["capacity"] = f"{factor} * ({clause['capacity']})"
    ruleset = library.from_text(to_json(data | {"version": version}), "old")
    released = library.released()
    with_it = released | {ruleset.name: released[ruleset.name] | {version: ruleset.sha256}}
    monkeypatch.setattr(library, "released", lambda: with_it)
    return ruleset


def aged(run, alter=None, release=OLD):
    """The run's attachments as of that release. `alter` changes each record in place."""
    result = json.loads(run.result.to_json())
    for record in summary.records_in(result):
        record["weldcheck_version"], record["ruleset"]["shipped"] = release, True
        if alter:
            alter(record)
    joint = to_json(summary.records_in(result)[0]["joint"]).encode()
    return files_of(run) | {contents.RECORD: to_json(result).encode(), contents.JOINT: joint}


def old_report(run, alter=None):
    """Signed, with the banner and the hash as its only text."""
    files = aged(run, alter)
    result = contents.data(files, contents.RECORD)
    verdicts = [record["verdict"] for record in summary.records_in(result)]
    passed = f"{verdicts.count('pass')} of {len(verdicts)} pass"
    banner = passed if "records" in result else f"utilization {ratio(result['utilization'])}"
    text = f"{worst_verdict(verdicts).upper()} {banner} Record {store.sha256(files[contents.RECORD])}"
    return sign_as_author(one_page(files, text), AUTHOR)
