"""Using an audit's files where they lie must not block the next audit, nor cost the user a file."""

import os
import shutil
import subprocess

import pytest

from shortcuts import cheaply
from support import run


def files(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
def test_findings_compiled_where_they_lie_are_set_aside(small_audit, out, remembered):
    (out / "earlier-findings-1").mkdir()
    (out / "earlier-findings-1/findings.pdf").write_text("first")
    before = files(out)
    for place, source in ((out / "reports", "findings.tex"), (out, "reports/findings.tex")):
        line = ["pdflatex", "-interaction=batchmode", "-synctex=1", "-recorder", source]
        subprocess.run(line, cwd=place, check=True, capture_output=True)
    compiled = {name: data for name, data in files(out).items() if name not in before}
    assert {"reports/findings.aux", "reports/findings.pdf", "findings.pdf"} <= compiled.keys()
    for litter in ("reports/._audit.pdf", "certificates/Thumbs.db", "reports/.0123456789ab.tmp"):
        (out / litter).touch()

    done = run(*small_audit, "--out", out, patch=cheaply())
    assert done.returncode == 0, done.stderr
    kept = {**compiled, "reports/findings.tex": before["reports/findings.tex"]}
    assert files(out / "earlier-findings-1") == {"findings.pdf": b"first"}
    assert files(out / "earlier-findings-2") == kept
    assert sorted(os.listdir(out)) == ["certificates", "earlier-findings-1", "earlier-findings-2", "reports"]
    assert not (out / "reports/findings.pdf").exists()


def test_findings_in_a_folder_without_an_audit_are_not_ours(small_audit, tmp_path):
    (tmp_path / "findings.pdf").write_text("mine")
    done = run(*small_audit, "--out", tmp_path)
    assert done.returncode == 2 and "findings.pdf" in done.stderr
    assert files(tmp_path) == {"findings.pdf": b"mine"}
