"""A signed report cannot lie: `verify` derives each fact again, and names each text that is not its own."""

import json
from copy import deepcopy

import pytest

import onefactor
from onefactor.core.mathtext import plain
from onefactor.model.comparing import differences
from onefactor.model.results import Audit, Record
from shortcuts import cheaply
from signing import rejected
from support import invoke, refused, results, run


def verdicts(signed):
    """The text and the JSON, which must agree."""
    text, fields = (invoke("verify", signed.out, "--trust", signed.trust, *more) for more in ([], ["--json"]))
    [found] = json.loads(fields.stdout)["paths"]
    assert text.returncode == fields.returncode == (0 if found["valid"] else 1)
    assert (": VERIFIED" if found["valid"] else ": REJECTED") in text.stdout
    return text.stdout, found


def computed(fields):
    return next(finding for finding in fields["findings"] if finding["witness"])


LIES = {
    "regraded": (lambda f: computed(f).update(kind="proof-gap"), "].kind is"),
    "dropped": (lambda f: f["findings"].remove(computed(f)), "] is nothing"),
    "witness": (lambda f: computed(f)["witness"].update(n=99), "].witness is"),
    "totals": (lambda f: f["totals"].update(certificates=4_079_000), "totals.certificates is 4079000"),
    "range": (lambda f: f["claims"][0]["range"].update(n=[3, 999]), "claims[lemma-4.1].range is"),
    "not selected": (lambda f: f["not_selected"].clear(), "not_selected is []"),
    "proofs": (lambda f: f["claims"][0]["proofs"].append("lean"), "claims[lemma-4.1].proofs is"),
    "a control": (lambda f: f["controls"].pop(), "controls["),
    "the plan": (lambda f: f.pop("plan"), "plan is nothing"),
}


@pytest.mark.parametrize("lie", LIES)
def test_a_false_fact_is_rejected_and_named(small, lie):
    change, named = LIES[lie]
    small.edit_results(change)
    text, found = verdicts(small)
    assert not found["valid"] and named in text
    assert [each for each in found["problems"] if "audit.json" in each["file"] and named in each["cause"]]


def test_a_script_that_no_release_shipped(small):
    small.subject("certificates/check_witness.py", b"print('valid')\n")
    text, found = verdicts(small)
    assert "check_witness.py: it is not a script that any release shipped" in text
    assert [each["file"] for each in found["problems"]] == [str(small.folder / "check_witness.py")]


def test_rewritten_sentences_are_named_with_both_versions(small):
    def rewrite(fields):
        fields["findings"][0]["printed"] = "Nothing is wrong here."

    before = results(small.out)["findings"][0]["printed"]
    small.edit_results(rewrite)
    text, found = verdicts(small)
    assert found["valid"] and "].printed is not this release's text" in text
    assert "Nothing is wrong here." in text and plain(before) in text
    assert (found["remarks"][0]["stored"], found["remarks"][0]["now"]) == ("Nothing is wrong here.", before)


def test_edited_reports_are_named(small):
    (small.out / "reports/audit.pdf").write_bytes(b"%PDF and all is well")
    names = ["audit.html", "audit.md", "audit.pdf", "findings.tex"]
    for name in names:
        with (small.out / "reports" / name).open("a") as stream:
            stream.write("All is well.")
    text, found = verdicts(small)
    assert found["valid"] and all(f"{name}: it is not what audit.json renders to" in text for name in names)
    assert sorted(each["file"] for each in found["remarks"]) == [
        str(small.out / "reports" / n) for n in names
    ]


def test_a_renderer_that_crashes_hides_no_rejection(small, monkeypatch):
    small.edit_results(LIES["totals"][0])
    monkeypatch.setattr("onefactor.render.render_reports", lambda *_: 1 / 0)
    rejected(small.verify(), "audit.json", "totals.certificates")


@pytest.mark.parametrize("text", [b"null", b"[]", b"{}", b"{", b'{"claims": 1, "claims": 2}'])
def test_results_that_are_none(small, text):
    small.subject("reports/audit.json", text)
    rejected(small.verify(), "audit.json", "")


def test_a_sound_design_that_the_construction_does_not_give(small):
    """Its certificate would vouch for the wrong generator."""
    name = "lemma-4.1/n3-g2"
    small.witness(name, invoke("build", 3, 2, "--by", "detachment").stdout.encode())
    assert onefactor.check(small.folder / f"{name}.txt").valid
    rejected(small.verify(), name, "not the one that its plan gives")


def test_an_edit_that_the_index_does_not_sign_fails_a_regeneration(small, tmp_path):
    for name in ("reports/audit.json", "certificates/check_witness.py"):
        with (small.out / name).open("a") as stream:
            stream.write("\n")
    done = invoke("regenerate", small.out, "--out", tmp_path / "again", "--json")
    assert done.returncode == 1
    assert [each.partition(":")[0] for each in json.loads(done.stdout)["differences"]] == [
        "reports/audit.json",
        "certificates/check_witness.py",
    ]


def test_jobs(small):
    refused(run("verify", small.out, "--jobs", 0), "--jobs")
    small.edit_results(LIES["witness"][0])
    one, three = (run("verify", small.out, "--jobs", jobs, "--json", patch=cheaply()) for jobs in (1, 3))
    assert one.returncode == three.returncode == 1 and one.stdout == three.stdout


WORDING = {
    "problems": {"detail"},
    "claims": {"left_out"},
    "checks": {"place", "detail"},
    "findings": {"place", "title", "printed", "detail", "repair", "command", "show"},
    "also": {"place"},
    "controls": {"says"},
    "cells": {"route"},
    None: {"trusted", "trusted_files", "version"},
}
"""These fields, by the list that holds them, are wording. All else is a fact, whatever the model says."""


def is_wording(names):
    return any(name in WORDING.get(holder, ()) for holder, name in zip((None, *names), names, strict=False))


def places(holder, names=()):
    """Each value, as its holder and its key there, with the names that lead to it."""
    for key in holder if isinstance(holder, dict) else range(len(holder)):
        here = (*names, key) if isinstance(key, str) else names
        yield here, holder, key
        if isinstance(holder[key], dict | list):
            yield from places(holder[key], here)


def others(value):
    if isinstance(value, bool):
        return [not value, int(value)]
    if isinstance(value, int):
        return [value + 1, str(value), *[bool(value)] * (value < 2)]
    if isinstance(value, str):
        return [value + "x", None]
    if isinstance(value, list):
        return [[*value, value[-1] if value else "x"], None]
    return ["x", {}] if value is None else [None]


@pytest.fixture(scope="module")
def full(original):
    """Results that use every field. Those that a sound audit leaves empty are filled."""
    fields = results(original.out)
    fields["problems"] = [{"claim": "a", "check": "b", "result": "error", "witness": {"n": 3}, "detail": "c"}]
    computed(fields)["also"].append({"claim": "a", "check": "b", "place": "c"})
    fields["findings"] = [each for each in fields["findings"] if not each["about_hypothesis"]]
    seen = set()

    def is_new(name, entry):
        shapes = {(name, names, type(holder[key])) for names, holder, key in places(entry)}
        new = shapes - seen
        seen.update(shapes)
        return new

    for name in ("claims", "findings", "controls", "cells", "catalogue", "exhibits"):
        fields[name] = [entry for entry in fields[name] if is_new(name, entry)]
    return fields


def test_no_change_of_a_field_goes_unremarked_and_no_fact_passes_as_wording(full):
    now, stored, tried = Audit.model_validate(full), deepcopy(full), set()
    assert differences(stored, now) == []

    def judged():
        return {difference.fact for difference in differences(stored, now)}

    for names, holder, key in list(places(stored)):
        value, before = holder[key], holder.copy()
        if (shape := (names, type(holder), type(value))) in tried:
            continue
        tried.add(shape)
        for other in others(value):
            holder[key] = other
            assert judged() and any(judged()) != is_wording(names), (names, other)
        holder[key] = value
        if isinstance(value, dict):
            value["added"] = 1
            assert judged(), names
            del value["added"]
        del holder[key]
        assert judged() if is_wording(names) else True in judged(), names
        holder.clear()
        holder.update(before) if isinstance(holder, dict) else holder.extend(before)
    stored["added"] = 1
    assert judged()

    def records(kind):
        return [kind, *(each for below in kind.__subclasses__() for each in records(below))]

    assert {names[-1] for names, *_ in tried} >= {
        name for kind in records(Record) for name in kind.model_fields
    }


def test_an_order_that_means_something_is_a_fact(full):
    fields = deepcopy(full)
    node = next(cell["derivation"] for cell in fields["cells"] if cell["derivation"])
    node["inputs"] = [{**node, "by": by, "inputs": []} for by in ("lemma-4.1", "lemma-4.4")]
    now = Audit.model_validate(fields)
    for listed, fact in (
        (node["inputs"], True),
        (fields["claims"][0]["checks"], True),
        (fields["findings"], False),
    ):
        listed.reverse()
        assert {difference.fact for difference in differences(fields, now)} == {fact}
        listed.reverse()


@pytest.mark.parametrize("name", Audit.model_fields)
def test_each_part_changed_and_signed_again(small, name, monkeypatch):
    monkeypatch.setattr("onefactor.render.render_reports", lambda *_: {})  # other tests compare the reports

    def change(fields):
        *_, (_, holder, key) = (
            each for each in places({name: fields[name]}) if is_wording(each[0]) == is_wording([name])
        )
        holder = fields if key == name else holder
        holder[key] = others(holder[key])[0]

    small.edit_results(change)
    found = small.verify()
    assert found.exit_code == (0 if is_wording([name]) else 1)
    assert [each for each in (found.problems or found.remarks) if each.cause.startswith(name)]
