"""What the README and the manual show is what the product does."""

import doctest
import json
import re
import subprocess
import sys

import pytest
import typer

from onefactor.cli import app
from support import ROOT, statement

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def text(path):
    return (ROOT / path).read_text(encoding="utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text(page)):
        target = page.parent / name if name else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", text(target).lower())
            assert anchor in [re.sub(r"[^\w -]", "", heading).replace(" ", "-") for heading in headings]


def test_every_command_and_flag_is_described():
    for name, command in typer.main.get_command(app).commands.items():
        page = text("docs/checking.md" if name == "check" else "docs/commands.md")
        flags = [option.opts for option in command.params if option.param_type_name == "option"]
        assert f"## `{name}" in text("docs/commands.md")
        assert [each for each in flags if not any(flag in page for flag in each)] == []


def test_the_library_example():
    outcome = doctest.testfile(str(ROOT / "docs/commands.md"), module_relative=False, encoding="utf-8")
    assert outcome.attempted and not outcome.failed


def test_the_statement_shown_is_the_published_one():
    (shown,) = re.findall(r"(?s)```json\n(.*?)```", text("docs/certificates.md"))
    assert json.loads(shown) == statement(ROOT / "certificates/lemma-4.5/n6-g2.dsse.json")


@pytest.mark.parametrize(
    ("line", "output"), re.findall(r"(?m)^\$ (.*)\n((?:[^$`\n].*\n)+)", text("README.md"))
)
def test_the_readme_shows_real_output(line, output):
    script = f'onefactor() {{ "{sys.executable}" -m onefactor "$@"; }}; {line}'
    done = subprocess.run(["sh", "-c", script], capture_output=True, encoding="utf-8", cwd=ROOT)
    assert done.stdout + done.stderr == output
