"""`verify` fails closed."""

import base64
import json
import shutil

import pytest

from onefactor.core.strict_json import canonical
from onefactor.store import keys
from signing import rejected
from support import invoke, statement

SMALL, DOUBLED, BARE = "lemma-4.1/n3-g2", "lemma-4.5/n6-g2", "detachment/n6-g3"
QUERY, GAP = "theorem-4.11/proof-part-3-as-applied", "theorem-4.11/proof-part-2-as-applied"


def test_three_things_are_reported_apart(original, quick, tmp_path, monkeypatch):
    keys.create(tmp_path / "other.pem")
    for trust, code, signer in (
        (original.trust, 0, "trusted"),
        (None, 0, "not-authenticated"),
        (tmp_path / "other.pem.pub", 1, "wrong"),
    ):
        done = invoke(
            "verify", original.folder, original.path(BARE), "--json", *(["--trust", trust] if trust else [])
        )
        assert done.returncode == code
        for each in json.loads(done.stdout)["paths"]:
            assert (each["signature"], each["signer"], each["mathematics"]) == ("sound", signer, "holds")
    monkeypatch.chdir(original.folder)
    done = invoke("verify", ".")
    assert done.returncode == 0 and "not authenticated" in done.stdout
    assert original.verify(BARE).methods == {"by rebuilding": 1}


def test_a_certificate_alone_needs_a_key(original, tmp_path):
    (tmp_path / "a/b").mkdir(parents=True)
    alone = shutil.copy(original.path(SMALL), tmp_path / "a/b/sent.json")
    done = invoke("verify", alone)
    assert done.returncode == 2 and "--trust" in done.stdout
    assert invoke("verify", alone, "--trust", original.trust).returncode == 0


def other_payload(fields):
    fields["payload"] = base64.b64encode(
        base64.b64decode(fields["payload"]).replace(b'"edges":12', b'"edges":13')
    ).decode()


def other_key(s):
    keys.create(s.out.parent / "other.pem")
    type(s)(s.out, s.out.parent / "other.pem").seal(SMALL, canonical(statement(s.path(SMALL))))


def linked_witness(s):
    (s.folder / f"{SMALL}.txt").rename(s.out.parent / "outside.txt")
    (s.folder / f"{SMALL}.txt").symlink_to(s.out.parent / "outside.txt")


def predicate(name, **values):
    return lambda s: s.resign(name, lambda fields: fields["predicate"].update(values))


def derivation(name, change):
    return lambda s: s.resign(name, lambda fields: change(fields["predicate"]["derivation"]))


def text(s, name, suffix=".txt"):
    return (s.folder / f"{name}{suffix}").read_bytes()


def edited(name, old, new):
    return lambda s: s.witness(name, text(s, name).replace(old, new, 1))


OF_ONE_FILE = {
    "changed payload": (SMALL, lambda s: s.edit_envelope(SMALL, other_payload), "does not match"),
    "changed witness": (
        SMALL,
        lambda s: (s.folder / f"{SMALL}.txt").write_bytes(text(s, SMALL) + b"\n"),
        "witness was changed",
    ),
    "linked witness": (SMALL, linked_witness, "link"),
    "no signature": (
        SMALL,
        lambda s: s.edit_envelope(SMALL, lambda fields: fields.update(signatures=[])),
        "no signature",
    ),
    "wrong key": (SMALL, other_key, "wrong one"),
    "another's name": (SMALL, lambda s: shutil.copy(s.path(DOUBLED), s.path(SMALL)), "renamed"),
    "duplicate key in payload": (
        SMALL,
        lambda s: s.seal(SMALL, b'{"_type":"",' + canonical(statement(s.path(SMALL)))[1:]),
        "duplicate JSON key",
    ),
    "unread field": (SMALL, predicate(SMALL, note="also proves the Riemann hypothesis"), "fields"),
    "subject outside": (
        SMALL,
        lambda s: s.resign(SMALL, lambda f: f["subject"][0].update(name="../../../n3-g2.txt")),
        "fields",
    ),
    "claim outside": (SMALL, predicate(SMALL, claim="../lemma-4.1"), "no claim"),
    "lie: wrong witness": (SMALL, edited(SMALL, b"2_2 3_1", b"2_1 3_1"), "checker rejects"),
    "lie: not the text form": (SMALL, edited(SMALL, b"2_2 3_1", b"3_1 2_2"), "text form"),
    "lie: only a header": (
        SMALL,
        lambda s: s.witness(SMALL, text(s, SMALL).split(b"\n")[0] + b"\n"),
        "in no class",
    ),
    "lie: other parameters": (SMALL, lambda s: s.witness(SMALL, text(s, DOUBLED)), "first line"),
    "lie: two codes": (
        "lemma-1.2/n2-g2",
        lambda s: s.witness("lemma-1.2/n2-g2", text(s, "lemma-1.2/n2-g2") + b"1_2 2_2\n"),
        "2 codes",
    ),
    "lie: squares": ("theorem-4.3/order3", edited("theorem-4.3/order3", b"\n1 ", b"\n2 "), "checker rejects"),
    "lie: array": (
        "theorem-4.2/t2-n4-q3",
        edited("theorem-4.2/t2-n4-q3", b"1 1 1 1\n", b""),
        "checker rejects",
    ),
    "lie: digest without witness": (
        BARE,
        lambda s: s.resign(BARE, lambda f: f["subject"][0]["digest"].update(sha256="0" * 64)),
        "another digest",
    ),
    "lie: short class": (
        "detachment/n5-g3",
        lambda s: s.resign(
            "detachment/n5-g3", lambda f: f["predicate"]["checked"].update(object="optimal-decomposition")
        ),
        "what it says was checked",
    ),
    "lie: another result": (
        SMALL,
        derivation(SMALL, lambda node: node.update(by="proposition-4.7")),
        "does not apply",
    ),
    "lie: later revision": (SMALL, derivation(SMALL, lambda node: node.update(revision=2)), "does not apply"),
    "lie: no input": (DOUBLED, derivation(DOUBLED, lambda node: node.update(inputs=[])), "other inputs"),
    "lie: input outside its hypothesis": (
        DOUBLED,
        derivation(DOUBLED, lambda node: node["inputs"][0].update(by="proposition-4.7")),
        "hypothesis",
    ),
    "lie: input by detachment": (
        DOUBLED,
        derivation(DOUBLED, lambda node: node["inputs"][0].update(by="detachment")),
        "not one of the paper's",
    ),
    "lie: theorem by detachment": (
        "theorem-4.11/n3-g2",
        derivation("theorem-4.11/n3-g2", lambda node: node.update(by="detachment")),
        "not one of the paper's",
    ),
    "lie: another query": (
        QUERY,
        lambda s: s.witness(QUERY, b"(assert false)(check-sat)\n", ".smt2"),
        "not that of this claim",
    ),
    "lie: a gap as proved": (
        GAP,
        predicate(GAP, checked={"object": "smt-query", "result": "proved"}),
        "another answer",
    ),
}


@pytest.mark.parametrize("case", OF_ONE_FILE)
def test_one_bad_file_alone(signed, case):
    name, damage, cause = OF_ONE_FILE[case]
    damage(signed)
    found = signed.verify(name)
    rejected(found, name, cause)
    assert not case.startswith("lie") or (found.signature, found.signer, found.mathematics) == (
        "sound",
        "trusted",
        "fails",
    )


@pytest.mark.parametrize(
    "case",
    [
        "changed payload",
        "changed witness",
        "wrong key",
        "another's name",
        "lie: wrong witness",
        "lie: a gap as proved",
    ],
)
def test_one_bad_file_in_its_folder(signed, case):
    name, damage, cause = OF_ONE_FILE[case]
    damage(signed)
    rejected(signed.verify(), name, cause)


HUGE = {"n": 10**9 + 1, "g": 10**9}
UNJUDGED = {
    "payload type": (
        lambda s: s.edit_envelope(SMALL, lambda fields: fields.update(payloadType="application/json")),
        "payload type",
    ),
    "duplicate key": (
        lambda s: s.path(SMALL).write_bytes(b'{"payload":"",' + s.path(SMALL).read_bytes()[1:]),
        "duplicate JSON key",
    ),
    "somebody else's": (
        lambda s: s.resign(SMALL, lambda f: f.update(predicateType="https://slsa.dev/provenance/v1")),
        "not a onefactor",
    ),
    "later format": (predicate(SMALL, format=3), "upgrade"),
    "huge": (predicate(SMALL, parameters=HUGE), "past the limits"),
    "huge input": (derivation(SMALL, lambda node: node.update(parameters=HUGE)), "past the limits"),
    "deep": (lambda s: s.path(SMALL).write_text("[" * 200_000), "nested"),
    "empty": (lambda s: s.path(SMALL).write_text(""), "not JSON"),
    "gone": (lambda s: s.path(SMALL).unlink(), "No such file"),
}


@pytest.mark.parametrize("case", UNJUDGED)
def test_what_cannot_be_judged(signed, case):
    damage, cause = UNJUDGED[case]
    damage(signed)
    rejected(signed.verify(SMALL), SMALL, cause, code=2)


def test_a_huge_array_is_refused_before_it_is_built(signed):
    name, huge = "theorem-4.2/t2-n4-q3", {"t": 40, "n": 60, "q": 97}
    signed.resign(
        name,
        lambda f: (f["predicate"].update(parameters=huge), f["subject"][0].update(name="t40-n60-q97.txt")),
    )
    signed.path(name).rename(signed.path("theorem-4.2/t40-n60-q97"))
    rejected(signed.verify("theorem-4.2/t40-n60-q97"), "t40", "larger than any", code=2)


def omitted(s):
    s.resign("index", lambda fields: fields["predicate"]["certificates"].pop(BARE))
    s.path(BARE).unlink()


def results_lie(old, new):
    def damage(s):
        data = (s.out / "reports/audit.json").read_bytes()
        assert old in data
        s.subject("reports/audit.json", data.replace(old, new, 1))

    return damage


def appended(name):
    return lambda s: (s.out / name).write_bytes((s.out / name).read_bytes() + b" ")


OF_THE_SET = {
    "missing": (lambda s: s.path(BARE).unlink(), BARE, "missing"),
    "added": (lambda s: shutil.copy(s.path(SMALL), s.path("lemma-4.1/n5-g4")), "n5-g4", "added"),
    "renamed": (lambda s: s.path(BARE).rename(s.path("detachment/n7-g3")), "n7-g3", "renamed"),
    "omitted": (omitted, "index", f"omits 1 that its bounds require, such as {BARE}"),
    "wider bounds": (predicate("index", bounds={"max_n": 7, "max_g": 3}), "index", "omits"),
    "no claims": (predicate("index", claims=[], certificates={}), "index", "no claim"),
    "a name outside": (
        lambda s: s.resign("index", lambda f: f["predicate"]["certificates"].update({"../../x": "0"})),
        "index",
        "do not call for",
    ),
    "another digest": (
        lambda s: s.resign("index", lambda f: f["predicate"]["certificates"].update({BARE: "0"})),
        BARE,
        "index lists",
    ),
    "a certificate for an index": (lambda s: shutil.copy(s.path(SMALL), s.path("index")), "index", "renamed"),
    "edited results": (appended("reports/audit.json"), "audit.json", "edited"),
    "no results": (lambda s: (s.out / "reports/audit.json").unlink(), "audit.json", "missing"),
    "edited script": (appended("certificates/check_witness.py"), "check_witness.py", "edited"),
    "lie: instances": (results_lie(b'"instances": 10', b'"instances": 99'), "audit.json", "instances is 99"),
    "lie: a cell": (results_lie(b'"paper": "impossible"', b'"paper": "exists"'), "audit.json", "cells"),
    "lie: a finding": (
        results_lie(b'"check": "part-2-as-applied"', b'"check": null'),
        "audit.json",
        "findings",
    ),
}


@pytest.mark.parametrize("case", OF_THE_SET)
def test_a_damaged_set(signed, case):
    damage, file, cause = OF_THE_SET[case]
    damage(signed)
    rejected(signed.verify(), file, cause)


def test_a_folder_without_an_index(signed, tmp_path):
    signed.path("index").unlink()
    (tmp_path / "empty").mkdir()
    done = invoke("verify", signed.out, tmp_path / "empty", signed.folder / "lemma-4.1")
    assert done.returncode == 2 and done.stdout.count("has no index") == 3


def test_the_encodings_that_dsse_allows(signed):
    def url_safe(fields):
        for holder, name in ((fields, "payload"), (fields["signatures"][0], "sig")):
            holder[name] = base64.urlsafe_b64encode(base64.b64decode(holder[name])).decode().rstrip("=")
        del fields["signatures"][0]["keyid"]
        fields["signatures"].insert(0, {"keyid": "somebody else", "sig": "AAAA"})
        fields["unrecognized"] = True

    for path in signed.folder.rglob("*.dsse.json"):
        signed.edit_envelope(str(path.relative_to(signed.folder)).removesuffix(".dsse.json"), url_safe)
    assert signed.verify().valid


@pytest.mark.parametrize("suffix", [".dsse.json", ".txt"])
def test_any_one_byte_flipped_changes_nothing_stated_or_is_rejected(signed, suffix):
    path = signed.folder / (SMALL + suffix)
    data, stated = path.read_bytes(), statement(signed.path(SMALL))
    for place in range(len(data)):
        for mask in (0x01, 0x20, 0xFF):
            path.write_bytes(data[:place] + bytes([data[place] ^ mask]) + data[place + 1 :])
            if signed.verify(SMALL).exit_code == 0:
                assert suffix != ".txt" and statement(signed.path(SMALL)) == stated
