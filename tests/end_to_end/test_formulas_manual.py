"""The examples in docs/formulas.md give what the page shows."""

import re
import subprocess
import sys

import pytest

from support import ROOT

PAGE = (ROOT / "docs/formulas.md").read_text(encoding="utf-8")
SESSIONS = re.findall(r"(?s)```console\n\$ (.*?)\n(.*?)```", PAGE)


def test_each_verdict_is_shown():
    assert {"proved", "refuted", "undecided"} <= {
        word for _, shown in SESSIONS for word in re.findall(r"\w+", shown)
    }


@pytest.mark.parametrize(("line", "output"), SESSIONS, ids=range(len(SESSIONS)))
def test_the_output_is_real(line, output, tmp_path):
    for text, name in re.findall(r"(?s)```of\n(# (\S+)\n.*?)```", PAGE):
        (tmp_path / name).write_text(text, encoding="utf-8")
    script = f'onefactor() {{ PYTHONUTF8=1 "{sys.executable}" -m onefactor "$@"; }}; {line}'
    done = subprocess.run(["sh", "-c", script], capture_output=True, encoding="utf-8", cwd=tmp_path)
    assert done.stdout + done.stderr == output
    assert done.returncode == (0 if ": proved" in output else 1 if ": refuted" in output else 2)
