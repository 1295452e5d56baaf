"""Checking a certificate without our package: the script, openssl, and another implementation of DSSE."""

import json
import re
import shutil
import subprocess
import sys

import pytest
from securesystemslib.dsse import Envelope
from securesystemslib.signer import SSlibKey

from onefactor.store import keys
from support import ROOT

SMALL = "lemma-4.5/n6-g2"


def script(signed, name):
    """With -I -S, Python sees nothing but its standard library."""
    return subprocess.run(
        [sys.executable, "-I", "-S", signed.folder / "check_witness.py", signed.path(name)],
        capture_output=True,
        text=True,
    )


def test_the_script_is_short_and_accepts_what_is_right(original):
    assert len((original.folder / "check_witness.py").read_text().splitlines()) <= 150
    assert script(original, SMALL).stdout == "valid: K_{6 x 2} splits into 10 optimal codes of distance 3\n"
    assert "not an optimal decomposition" in script(original, "detachment/n5-g3").stdout
    assert [
        script(original, name).returncode for name in ("theorem-4.3/order3", "detachment/n6-g3", "index")
    ] == [2, 2, 2]


def exchanged(lines):
    (a, rest), (b, others) = lines[1].split(b", ", 1), lines[-1].split(b", ", 1)
    return [lines[0], b + b", " + rest, *lines[2:-1], a + b", " + others]


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda lines: lines[:-1], "54 edges"),
        (lambda lines: lines[:1], "0 edges"),
        (lambda lines: [*lines[:-1], lines[1]], "occurred before"),
        (exchanged, "at distance"),
        (lambda lines: [lines[0].replace(b"=3", b"=2"), *lines[1:]], "other parameters"),
        (lambda lines: [*lines[:-1], lines[-1].replace(b"6_", b"7_")], "not an edge"),
        (lambda lines: [*lines[:-1], *lines[-1].split(b", ", 1)], "counts"),
    ],
)
def test_the_script_rejects_a_wrong_witness_with_a_matching_digest(signed, change, cause):
    lines = (signed.folder / f"{SMALL}.txt").read_bytes().splitlines()
    signed.witness(SMALL, b"\n".join(change(lines)) + b"\n")
    done = script(signed, SMALL)
    assert done.returncode == 1 and cause in done.stdout


def test_the_script_rejects_another_digest_and_a_short_class_passed_off(signed):
    signed.resign(SMALL, lambda fields: fields["subject"][0]["digest"].update(sha256="0" * 64))
    assert "digest" in script(signed, SMALL).stdout
    signed.resign(
        "detachment/n5-g3",
        lambda fields: fields["predicate"]["checked"].update(object="optimal-decomposition"),
    )
    assert "do not have the optimal" in script(signed, "detachment/n5-g3").stdout


@pytest.mark.skipif(not shutil.which("openssl"), reason="openssl is not installed")
def test_the_openssl_commands_as_printed(signed):
    (commands,) = [
        block
        for block in re.findall(r"```sh\n(.*?)```", (ROOT / "docs/certificates.md").read_text(), re.S)
        if "pkeyutl" in block
    ]

    def outcome():
        return subprocess.run(["sh", "-e", "-c", commands], cwd=signed.out, capture_output=True, text=True)

    done = outcome()
    assert "Signature Verified Successfully" in done.stdout, done.stderr
    assert keys.fingerprint(keys.load_public(signed.trust)) in done.stdout
    path = signed.path("lemma-4.1/n3-g2")
    path.write_text(path.read_text().replace('"payload": "eyJf', '"payload": "eyJg'))
    assert outcome().returncode != 0


def test_securesystemslib_verifies_our_envelopes(original):
    public = keys.load_public(original.trust)
    key = SSlibKey.from_crypto(public, keyid=keys.fingerprint(public))
    for path in original.folder.rglob("*.dsse.json"):
        assert list(Envelope.from_dict(json.loads(path.read_bytes())).verify([key], 1)) == [key.keyid]
