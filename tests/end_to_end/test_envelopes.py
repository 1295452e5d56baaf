"""What DSSE and in-toto ask of a reader: of `verify`, and of the script that lies in every set."""

import base64
import json
import shutil
import subprocess
import sys
from hashlib import sha256

import pytest

from support import invoke, statement

NAME = "certificates/example-2.2/n4-g2.dsse.json"
MALFORMED = [{"sig": "not base64!"}, {"sig": 7}, {"sig": "é"}, {"keyid": "only"}, "text", None]


def edit(path, change):
    envelope = json.loads(path.read_bytes())
    change(envelope)
    path.write_text(json.dumps(envelope))


def test_one_sound_signature_suffices_and_only_a_sound_one(out, quick):
    for path in out.rglob("*.dsse.json"):
        edit(path, lambda fields: fields.update(signatures=MALFORMED + fields["signatures"] + MALFORMED))
    alone, wrong = (shutil.copy(out / NAME, out.parent / f"{name}.dsse.json") for name in ("alone", "wrong"))
    edit(alone, lambda fields: fields.update(signatures=MALFORMED))
    edit(wrong, lambda fields: fields.update(signatures=[*MALFORMED, {"sig": "AAAA"}]))
    done = invoke("verify", out, alone, wrong, "--trust", out / "certificates/signer.pub")
    verdicts = [line.split(": ")[1].split(",")[0] for line in done.stdout.splitlines() if line[0] != " "]
    assert verdicts == ["VERIFIED", "NOT VERIFIED", "REJECTED"]


@pytest.fixture
def script(out):
    """Runs the script on a certificate, after setting fields of its statement, named by their paths."""

    def changed(changes, witness=None, **envelope):
        fields = statement(out / NAME)
        if witness:
            (out / NAME.replace(".dsse.json", ".txt")).write_bytes(witness)
            changes = {**changes, "subject/0/digest/sha256": sha256(witness).hexdigest()}
        for path, value in changes.items():
            *above, last = path.split("/")
            holder = fields
            for key in above:
                holder = holder[int(key) if key.isdigit() else key]
            holder[last] = value
        payload = base64.b64encode(json.dumps(fields).encode()).decode()
        edit(out / NAME, lambda fields: fields.update(payload=payload, **envelope))
        line = [sys.executable, "-I", "-S", out / "certificates/check_witness.py", out / NAME]
        done = subprocess.run(line, capture_output=True, text=True)
        assert "Traceback" not in done.stderr
        assert done.stdout.startswith("valid") == (done.returncode == 0)
        return done

    return changed


@pytest.mark.parametrize(
    "changes",
    [
        {"predicate/format": 1},
        {"predicate/format": 2, "predicate/claim": "odd-parts", "predicate/derivation/by": "odd-parts"},
        {"predicate/format": 2, "predicate/claim": "with-mine", "predicate/derivation/by": "with-mine"},
        {"later": 1, "subject/0/annotations": {"a": 1}, "subject/0/digest/sha512": "00"},
    ],
    ids=str,
)
def test_the_script_accepts(changes, script):
    assert script(changes, later=1).stdout == "valid: K_{4 x 2} splits into 6 optimal codes of distance 3\n"


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"_type": "https://in-toto.io/Statement/v0.1"}, "statement type"),
        ({"predicateType": "urn:other"}, "not a onefactor certificate"),
        *(({"predicate/format": number}, "format 1 or 2") for number in (0, 3, True, 1.0, "1")),
        ({"predicate/checked/object": "smt-query"}, "not the certificate of a decomposition"),
        ({"predicate/derivation": None}, "not the certificate of a decomposition"),
        ({"predicate/derivation": None, "predicate/checked": {}}, "not the certificate of a decomposition"),
        ({"subject": []}, "not the certificate of a decomposition"),
        ({"predicate": []}, "cannot check"),
        ({"predicate/format": 2, "predicate/claim": 7}, "cannot check"),
    ],
    ids=str,
)
def test_the_script_refuses(changes, cause, script):
    done = script(changes)
    assert done.returncode == 2 and cause in done.stderr


def test_the_script_refuses_another_payload_type(script):
    done = script({}, payloadType="application/json")
    assert done.returncode == 2 and "payload type" in done.stderr


def one_edge(n, distance, claim, version):
    checked = {
        "object": "optimal-decomposition",
        "n": n,
        "g": 1,
        "distance": distance,
        "classes": 1,
        "edges": 1,
    }
    fields = {"checked": checked, "parameters": {"n": n, "g": 1}, "claim": claim, "format": version}
    witness = f"# n={n} g=1 distance={distance}\n1_1 2_1\n".encode()
    return {f"predicate/{name}": value for name, value in fields.items()}, witness


@pytest.mark.parametrize(
    ("case", "code"),
    [
        ((2, 4, "with-mine", 2), 0),
        ((2, 4, "with-mine", 1), 1),
        ((2, 4, "theorem-1.4", 2), 0),
        ((2, 2, "theorem-4.11", 2), 1),
        ((2.5, 4, "theorem-1.4", 1), 1),
    ],
    ids=str,
)
def test_only_a_users_claim_chooses_its_distance_and_n_is_whole(case, code, script):
    assert script(*one_edge(*case)).returncode == code
