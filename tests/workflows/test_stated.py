"""Whatever a reader takes for the thing proved comes from the certified text, or the set is rejected."""

import json
import re
import tarfile

import pytest

import onefactor
from onefactor.model.comparing import stated_digests
from onefactor.store import keys
from onefactor.store.stated import released_digests
from signing import Signed, rejected
from support import ROOT, invoke, results

HIDDEN_LET = """given N, K with 4 >= N > K, K >= 2, N*K even
let Ν = 2
let Κ = 1
claim OF(Ν, Κ)
class A: (1, 1) (2, 1)
"""
"""The letters of its claim are Greek, so it proves only that there is an OF(2, 1)."""
LATE = (
    "given n, g with n = 2, g >= 20\nclaim ODAR(n, g)\nclass A_{a,b} for a in [g], b in [g]: (1, a) (2, b)\n"
)
"""It has no case within an audit's bounds."""


@pytest.fixture(scope="module")
def posing(once, key, remembered):
    """An audit of two files alone. One of them is named like the paper's main theorem."""

    def make(folder):
        (folder / "Theorem 4.11").write_text(HIDDEN_LET, encoding="utf-8")
        (folder / "late.of").write_text(LATE)
        files = ("--with", folder / "Theorem 4.11", "--with", folder / "late.of")
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr("onefactor.sweep.outcomes.perform", remembered)
            done = invoke("audit", "--claim", "late.of", *files, "--key", key, "--out", folder / "audit")
        assert done.returncode == 0
        (folder / "stdout").write_text(done.stdout, encoding="utf-8")

    return Signed(once("posing", make) / "audit", key)


def everything_said(signed):
    texts = [signed.out.with_name("stdout"), *(signed.out / "reports").glob("audit.[mh]*")]
    return [re.sub(r"<[^>]*>|\*", "", path.read_text(encoding="utf-8")) for path in texts]


def test_a_file_is_always_called_a_file(posing):
    for said in (*everything_said(posing), json.dumps(results(posing.out)["claims"], ensure_ascii=False)):
        assert said.count("Theorem 4.11") == len(re.findall('The file ["“]Theorem 4.11["”]', said)) > 0


def test_the_statement_is_in_the_parameters_alone(posing, quick):
    certificate = invoke("verify", posing.path("with-theorem-4-11/proof-formulas")).stdout
    whole, statement = invoke("verify", posing.out).stdout, results(posing.out)["claims"][0]["statement"]
    for said in (*everything_said(posing)[:1], certificate, whole, statement):
        assert "OF(2, 1)" in said and "Ν" not in said
    report = re.sub(r"\*", "", (posing.out / "reports/audit.md").read_text(encoding="utf-8"))
    assert "form an OF(2, 1), for all N and K" in report and "OF(Ν" not in report


def test_files_alone_get_a_short_report_about_themselves(posing):
    found = results(posing.out)
    assert [(each["status"], each["instances"]) for each in found["claims"]] == [
        ("verified", 1),
        ("verified", 0),
    ]
    for said in everything_said(posing):
        assert "2 of 2 files are proved." in said
        assert not re.search(r"arXiv|numbered items|\bunchecked\b(?![^{}]*\{)|Lemma", said)
    assert len((posing.out / "reports/audit.md").read_text(encoding="utf-8").split()) < 1200


def claim(fields):
    return fields["claims"][-1]


def claim_line(fields):
    return next(line for line in fields["exhibits"][-1]["lines"] if line["text"].startswith("Claim"))


FORGERIES = {
    "].statement": lambda f: claim(f).update(statement="Every OF exists."),
    "].title": lambda f: claim(f).update(title="Theorem 4.11"),
    "].says": lambda f: claim(f)["checks"][-1].update(says="Every OF exists."),
    "catalogue[": lambda f: f["catalogue"][-1].update(title="Theorem 4.11"),
    "].lines": lambda f: claim_line(f).update(text="Claim: every OF exists."),
    "exhibits[": lambda f: f["exhibits"][-1].update(title="Theorem 4.11"),
}


def forge_all(fields):
    for forge in FORGERIES.values():
        forge(fields)


def assert_each_forgery_is_named(signed):
    found = signed.verify()
    assert len(found.problems) == len(FORGERIES)
    for field in FORGERIES:
        rejected(found, "audit.json", field)


def test_a_forged_statement_of_a_file(posing, quick, tmp_path):
    signed = posing.copy(tmp_path / "audit")
    signed.edit_results(forge_all)
    assert_each_forgery_is_named(signed)
    done = invoke("regenerate", signed.out, "--out", tmp_path / "again", "--json")
    assert done.returncode == 1 and len(json.loads(done.stdout)["differences"]) == len(FORGERIES)


def test_a_forged_statement_of_the_paper(small):
    small.edit_results(forge_all)
    assert_each_forgery_is_named(small)


def test_a_released_statement_cannot_move_to_another_claim(small):
    def swap(fields):
        first, second = fields["claims"]
        first["statement"], second["statement"] = second["statement"], first["statement"]

    small.edit_results(swap)
    rejected(small.verify(), "audit.json", "claims[lemma-4.1].statement")


def test_a_forged_weakening_of_a_hypothesis(quick, key, tmp_path):
    def forge(fields):
        found = next(each for each in fields["findings"] if each["about_hypothesis"])
        found.update(title="No hypothesis is needed", detail="The audit proved it for all n and g.")

    assert onefactor.audit(3, 2, tmp_path, claims=["4.7"], key=key).passed
    (signed := Signed(tmp_path, key)).edit_results(forge)
    found = signed.verify()
    for field in ("title", "detail"):
        rejected(found, "audit.json", f"].{field} says what was proved")


def test_a_set_of_the_last_release_verifies_only_as_it_was_written(quick, key, tmp_path):
    """It has a user's file and the Lean statements. To forge it, we sign it with a key of our own."""
    with tarfile.open(ROOT / "tests/data/format-2.tar.xz") as packed:
        packed.extractall(tmp_path, filter="data")
    done = invoke("verify", tmp_path, "--trust", tmp_path / "certificates/signer.pub", "--json")
    assert done.returncode == 0, done.stdout
    [found], certificates = json.loads(done.stdout)["paths"], [*tmp_path.glob("certificates/*/*.dsse.json")]
    assert found["certificates"] + len(found["not_replayed"]) == len(certificates)
    assert len(found["not_replayed"]) == sum(path.name.startswith("proof-lean") for path in certificates) > 24
    *_, verdict, caveat = said = invoke("verify", tmp_path).stdout.splitlines()
    assert verdict == f"  To repeat: {said[0]}" and "were not replayed" in caveat
    assert invoke("report", tmp_path).returncode == 0
    report = (tmp_path / "reports/audit.md").read_text(encoding="utf-8")
    assert report.count("mine.of") == report.count("The file “mine.of”") > 0

    def forge(fields):
        claim(fields)["statement"] = "In this file, every OF exists."
        for exhibit in fields["exhibits"][-3:]:
            exhibit["lines"].pop()

    signed = Signed(tmp_path, key)
    (signed.folder / "signer.pub").write_bytes(keys.public_pem(keys.load_private(key).public_key()))
    for path in certificates:
        signed.sign_again(path)
    signed.edit_results(forge)
    assert [each.cause.split()[0] for each in signed.verify().problems] == [
        "claims[with-mine].statement",
        "exhibits[simple-doubling,formulas].lines",
        "exhibits[with-mine,formulas].lines",
        "exhibits[lean].lines",
    ]

    name = "lemma-4.1/proof-lean"
    signed.resign(name, lambda fields: fields["predicate"]["checked"].update(sources="0" * 64))
    said = invoke("verify", signed.path(name)).stdout
    assert "it claims the same statement" in said and "it was not replayed" in said
    assert not re.search(r"proves|(?<!claimed to be )proved", said.replace(str(tmp_path), ""))


def test_the_published_statements_are_on_record():
    """If this fails, run `tools/record_statements.py reports/audit.json`, as `make publish` does."""
    assert stated_digests(results(ROOT)) <= released_digests()
