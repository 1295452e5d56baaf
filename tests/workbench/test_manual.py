"""The commands in the tutorial and in the workbench's page give what those show."""

import doctest
import re
import shutil
import subprocess

import pytest

from support import ROOT

pytestmark = pytest.mark.slow


def follow(cli, name, folder):
    """Save the page's files, and run its commands in turn."""
    page = (ROOT / "docs" / name).read_text(encoding="utf-8")
    for text, file in re.findall(r"(?s)```\w+\n([#%] (\S+)\n.*?)```", page):
        (folder / file).write_text(text, encoding="utf-8")
    steps = re.findall(r"(?m)^\$ (.*)\n((?:[^$`\n].*\n)*)", page)
    for line, shown in steps:
        if not line.startswith("onefactor "):
            subprocess.run(["sh", "-c", line], check=True, cwd=folder)
            continue
        command, head, _ = line.removeprefix("onefactor ").partition(" | head -1")
        done = cli(command)
        printed = done.stdout.partition("\n")[0] + "\n" if head else done.stdout
        assert printed + done.stderr == shown.removeprefix("onefactor: "), line
        code = (
            2
            if shown.startswith("onefactor:")
            else int(bool(re.search("refuted|not isomorphic|invalid", shown)))
        )
        assert done.returncode == code, line
    return "".join(shown for _, shown in steps)


def test_the_tutorial(cli, tmp_path):
    shown = follow(cli, "tutorial.md", tmp_path)
    assert "valid: an OF(6,4)" in shown and shown.count(" valid: an OF(12,4)") == 2 and ": proved" in shown
    if (
        not shutil.which("kpsewhich")
        or subprocess.run(["kpsewhich", "tikz.sty"], capture_output=True).returncode
    ):
        pytest.skip("the commands ran, but the paper needs TikZ, from texlive-pictures")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex"]
    log = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True).stdout
    assert "Output written" in log and "Overfull" not in log


def test_the_reference(cli, tmp_path):
    assert "lies in" in follow(cli, "workbench.md", tmp_path)
    outcome = doctest.testfile(str(ROOT / "docs/workbench.md"), module_relative=False, encoding="utf-8")
    assert outcome.attempted and not outcome.failed
