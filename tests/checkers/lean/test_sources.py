"""These tests cover the Lean sources that are shipped, their digest and their page of the manual."""

import re
import shutil
import subprocess

import pytest

from onefactor import formulas, lean
from onefactor.checkers.lean import sources
from onefactor.checkers.lean.statement import stated
from support import ROOT

PAGE = (ROOT / "docs/lean.md").read_text(encoding="utf-8")


def test_every_lean_file_is_shipped():
    paths = [path.relative_to(ROOT / "proofs") for path in (ROOT / "proofs").rglob("*.lean")]
    assert {path.as_posix() for path in paths if ".lake" not in path.parts} <= set(sources.read())
    assert sources.read() == sources.read(ROOT / "proofs")


def test_the_digest_counts_the_sources_but_not_a_build_or_line_ends(tmp_path):
    copy = shutil.copytree(ROOT / "proofs", tmp_path / "proofs", ignore=shutil.ignore_patterns(".lake"))
    (copy / ".lake").mkdir()
    (copy / ".lake" / "Built.lean").touch()
    root = copy / "OneFactor.lean"
    root.write_bytes(root.read_bytes().replace(b"\n", b"\r\n"))
    assert sources.digest(sources.read(copy)) == lean.sources_digest()
    (copy / "OneFactor" / "New.lean").touch()
    assert sources.digest(sources.read(copy)) != lean.sources_digest()


@pytest.mark.skipif(not shutil.which("sha256sum"), reason="sha256sum is not installed")
def test_the_manuals_command_gives_the_digest():
    (line,) = re.findall(r"(?m)^find .*", PAGE)
    printed = subprocess.check_output(["sh", "-c", line], cwd=ROOT / "proofs", text=True)
    assert printed.split()[0] == lean.sources_digest()


def test_the_manual_names_the_pinned_version():
    assert f"elan toolchain install {sources.read()['lean-toolchain'].decode().strip()}`" in PAGE


def lines_with(pattern, but=""):
    return [
        f"{name}:{number}"
        for name, content in sources.read().items()
        for number, line in enumerate(content.decode().splitlines(), 1)
        if name != but and re.search(pattern, line)
    ]


def test_no_proof_takes_a_short_cut():
    assert lines_with(r"\b(sorry|sorryAx|admit|native_decide|axiom)\b|\+native", but="Challenge.lean") == []
    assert lines_with(r"\b(native_decide|axiom)\b") == []


def test_no_line_is_over_100_characters_or_120_in_the_proofs_about_formulas():
    long = lines_with(r".{101}")
    assert [x for x in long if x.startswith(sources.LANGUAGE) or "/Formulas/" not in x] == []
    assert lines_with(r".{121}") == []


def test_the_manual_shows_the_statement_that_is_printed_for_its_file():
    file, shown = re.search(r"(?s)```\n(given .*?)```.*?```lean\n(.*?)```", PAGE).groups()
    assert shown in stated(formulas.parse(file), "shown")
