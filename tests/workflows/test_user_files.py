"""`audit --with`: a user's construction is certified and reported, and its set stands by itself."""

import os
import shutil

import pytest

from onefactor import BadInput, formulas
from onefactor.workflows import audit as workflow
from signing import Signed, rejected
from support import contents, invoke, payloads, refused, results, run, statuses

SOUND = formulas.shipped("theorem_1_3")
AUDIT = ("audit", "--max-n", 4, "--max-g", 3, "--claim", "2.2")
NAME = "with-mine/proof-formulas"


@pytest.fixture
def audit(quick, key, tmp_path):
    """Of these files, which are gone afterwards."""

    def of(files, *more, out=tmp_path / "audit"):
        for name, text in files.items():
            (tmp_path / "files" / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / "files" / name).write_text(text)
        given = [each for name in files for each in ("--with", tmp_path / "files" / name)]
        done = invoke(*AUDIT, *given, *more, "--key", key, "--out", out)
        shutil.rmtree(tmp_path / "files")
        assert done.returncode == results(out)["exit_code"]
        assert statuses(results(out))["example-2.2"] == "verified"
        return Signed(out, key), done.returncode, results(out)["claims"][1:]

    return of


def test_a_proved_file_needs_its_original_no_more(audit, tmp_path):
    signed, code, [claim] = audit({"mine.of": SOUND})
    assert (code, claim["id"], claim["of_paper"], claim["proofs"]) == (0, "with-mine", False, ["formulas"])
    assert claim["instances"] == 9 and "mine.of" in (signed.out / "reports/audit.md").read_text()
    assert (signed.folder / f"{NAME}.of").read_text() == SOUND
    assert not [name for name, data in contents(signed.out).items() if str(tmp_path).encode() in data]
    assert signed.verify().valid and signed.verify(NAME).methods == {"by proving the formulas again": 1}
    assert invoke("regenerate", signed.out, "--out", tmp_path / "again", "--key", signed.key).returncode == 0
    assert contents(tmp_path / "again") == contents(signed.out)
    (signed.folder / f"{NAME}.of").unlink()
    rejected(signed.verify(NAME), NAME, "not beside it", code=2)


def test_a_refuted_file(audit):
    signed, code, [claim] = audit({"mine.of": SOUND.replace("m+k", "m+2k")})
    assert (code, claim["status"], claim["proofs"]) == (1, "construction-failed", [])
    assert not signed.path(NAME).exists() and not results(signed.out)["findings"]
    assert signed.verify().exit_code == 1


def test_an_undecided_file(audit):
    signed, code, [claim] = audit({"mine.of": SOUND.replace("m+k", "m+k+i*j")})
    assert (code, claim["status"], claim["proofs"]) == (2, "error", [])
    assert not signed.path(NAME).exists()


def test_a_file_that_needs_a_plane(audit):
    """There is none of order 15 to run it with, and its proof says that it assumes one."""
    text = formulas.shipped("lemma_4_4")
    files = {"mine.of": text, "late.of": text.replace("q >= 3", "q >= 15")}
    signed, code, claims = audit(files, "--max-n", 16, "--max-g", 15)
    assert code == 0
    assert [(claim["proofs"], claim["assumes"], claim["instances"]) for claim in claims] == [
        (["formulas"], ["plane"], 3),
        (["formulas"], ["plane"], 0),
    ]
    done = invoke("verify", signed.path(NAME))
    assert done.returncode == 0 and "if plane(q) exists" in done.stdout


def test_odd_names(audit):
    names = ["lemma-4.1.of", "Théorème $1$ <i>#_\\.OF", "定理", "a\nb.of.of", "x" * 200 + ".of"]
    signed, code, claims = audit(dict.fromkeys(names, SOUND), "--max-g", 2)
    ids = ["with-lemma-4-1", "with-theoreme-1-i-of", "with-file", "with-a-nb-of", "with-" + "x" * 60]
    assert code == 0 and [claim["id"] for claim in claims] == ids
    assert "<i>#" not in (signed.out / "reports/audit.html").read_text()
    assert signed.verify().valid and signed.verify(f"{ids[1]}/proof-formulas").valid


def test_two_files_of_one_name(audit, tmp_path):
    assert len(audit({"a/mine.of": SOUND, "b/mine.of": SOUND})[2]) == 1
    for other in ("b/mine.of", "Mine!.of"):
        with pytest.raises(BadInput, match="both be called with-mine"):
            audit({"a/mine.of": SOUND, other: f"{SOUND}# Another.\n"}, out=tmp_path / "refused")
    assert not (tmp_path / "refused").exists()


@pytest.mark.slow
@pytest.mark.parametrize(("name", "cause"), [("typo.of", "typo.of, line 3"), ("gone.of", "gone.of: No such")])
def test_a_typo_is_refused_before_any_work(name, cause, tmp_path):
    (tmp_path / "typo.of").write_text(SOUND.replace("claim", "clam"))
    refused(run(*AUDIT, "--with", name, cwd=tmp_path), cause)
    assert os.listdir(tmp_path) == ["typo.of"]


def test_a_forged_text(audit):
    signed, _, _ = audit({"mine.of": SOUND})
    wrong, narrow = SOUND.replace("m+k", "m+2k"), SOUND.replace("g >= 1", "g = 1")
    for text, cause in ((narrow, "another answer"), (wrong, "refuted")):
        signed.witness(NAME, text.encode(), ".of")
        rejected(signed.verify(NAME), NAME, cause)
        rejected(signed.verify(), NAME, cause)
    signed.resign("index", lambda fields: fields["predicate"]["with"][0].update(text=wrong))
    rejected(signed.verify(), "audit.json", "claims[with-mine].proofs")


def test_an_audit_resumes_only_with_the_same_text(audit, monkeypatch, tmp_path):
    def interrupt(*_):
        raise KeyboardInterrupt

    unbroken, _, _ = audit({"mine.of": SOUND}, out=tmp_path / "unbroken")
    file, out = tmp_path / "mine.of", tmp_path / "audit"
    file.write_text(SOUND)
    with monkeypatch.context() as patch:
        patch.setattr(workflow, "results", interrupt)
        assert invoke(*AUDIT, "--with", file, "--out", out).returncode == 130
    file.write_text(SOUND.replace("m+k", "m+2k"))
    with pytest.raises(BadInput, match=r"--with mine\.of as it was then"):
        invoke(*AUDIT, "--with", file, "--out", out, "--resume")
    file.write_text(SOUND)
    monkeypatch.setattr("onefactor.sweep.running._run_bundle", interrupt)
    assert invoke(*AUDIT, "--with", file, "--out", out, "--resume").returncode == 0
    assert payloads(out) == payloads(unbroken.out) and (out / f"certificates/{NAME}.of").read_text() == SOUND
