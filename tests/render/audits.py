"""These helpers make results to render, and read what was rendered."""

import json
import shutil
import subprocess
from dataclasses import dataclass
from html.parser import HTMLParser
from importlib import import_module
from pathlib import Path

import pytest
from markdown_it import MarkdownIt

import onefactor
import shortcuts
from onefactor.model.loading import load
from onefactor.registry import catalogue, choose_settings
from onefactor.render.forms.html import as_html
from onefactor.render.forms.markdown import as_markdown
from onefactor.render.report import report
from onefactor.sweep.plan import Plan
from onefactor.workflows import coverage

FORMS = ("audit.md", "audit.html", "audit.pdf", "findings.tex")
HOSTILE_NAME = """<img src=x onerror=alert(1)> *S* [L](x) #panic() \\undefined $a$ {{7}} '".of"""


@dataclass
class Written:
    folder: Path

    def path(self, name):
        return self.folder / "reports" / name

    def read(self, name):
        return self.path(name).read_bytes()

    def copy(self):
        return json.loads(self.read("audit.json"))


def run_audit(folder, max_n, max_g, claims=None, afresh=(), **options):
    """The test needs the fixture `remembered`. `afresh` has the claims whose code it has changed."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("onefactor.core.pool.ProcessPoolExecutor", shortcuts.Inline)
        patch.setattr("onefactor.sweep.outcomes.perform", shortcuts.remembered)
        patch.setattr(shortcuts, "AFRESH", set(afresh))
        onefactor.audit(max_n, max_g, folder, claims=claims, jobs=1, **options)
    return Written(folder)


def html_of(results):
    """Render one form alone, since the PDF takes longest."""
    audit = load(results)
    return as_html(report(audit, None), audit).encode()


def markdown_of(results):
    return as_markdown(report(load(results), None)).encode()


def drop_last_batch(patch, module):
    generators = import_module(f"onefactor.constructions.{module}")
    real = generators.generate
    patch.setattr(generators, "generate", lambda *args, **options: iter(list(real(*args, **options))[:-1]))


def every_cell_passed(results, max_n, max_g):
    """Make up the map of an audit too large to run in a test."""
    on_the_map = [name for name, claim in catalogue().items() if name == "lemma-2.1" or _builds_cells(claim)]
    plan = Plan(choose_settings(max_n, max_g, on_the_map, 0))
    cells = coverage.cells(plan, {entry.task: True for entry in plan.entries})
    return {**results, "bounds": {"max_n": max_n, "max_g": max_g}, "cells": json.loads(json.dumps(cells))}


def _builds_cells(claim):
    recipe = claim.recipe
    return recipe and recipe.generators and recipe.makes == "decomposition" and recipe.distance == 3


def claim_of(results, name):
    return next(claim for claim in results["claims"] if claim["id"] == name)


def cell_of(results, n, g):
    return next(cell for cell in results["cells"] if (cell["n"], cell["g"]) == (n, g))


def fail_check(results, name, status, index=0):
    claim = claim_of(results, name)
    check = claim["checks"][index]
    check["about"] = {"refuted": "statement", "construction-failed": "construction", "verified": "proof"}[
        status
    ]
    claim["status"], claim["evidence"], check["result"] = status, [], "failed"
    if status != "verified":
        claim["proofs"] = []
    problem = {"claim": name, "check": check["id"], "witness": {"n": 4, "g": 2}, "detail": "It is so."}
    results["problems"].append({**problem, "result": "failed"})
    results["exit_code"] = 1
    return check


def accept_control(results):
    control = results["controls"][0]
    control["rejected"], results["exit_code"] = False, 1
    problem = {"claim": "controls", "check": control["id"], "witness": {}, "detail": "Accepted."}
    results["problems"] = [{**problem, "result": "failed"}]
    for claim in results["claims"]:
        claim["proofs"], claim["assumes"] = [], []
    return results


def program(name):
    return shutil.which(name) or pytest.skip(f"{name} is not installed")


def pdf_text(pdf, *options):
    done = subprocess.run(
        [program("pdftotext"), *options, "-", "-"], input=pdf, capture_output=True, check=True
    )
    return " ".join(done.stdout.decode().split())


def compile_latex(source, folder):
    """Return the PDF that pdflatex makes. It must not stop at any error."""
    (folder / "letter.tex").write_bytes(source)
    command = [
        program("pdflatex"),
        "-halt-on-error",
        "-interaction=nonstopmode",
        "-no-shell-escape",
        "letter",
    ]
    done = subprocess.run(command, cwd=folder, capture_output=True, check=False)
    assert done.returncode == 0, done.stdout.decode(errors="replace")[-1500:]
    return (folder / "letter.pdf").read_bytes()


class Page(HTMLParser):
    """This holds the text that a browser without JavaScript shows, and the tags around it."""

    def __init__(self, source):
        super().__init__()
        self.tags, self._pieces, self._unseen = [], [], False
        self.feed(source if isinstance(source, str) else source.decode())
        self.text = " ".join("".join(self._pieces).replace("’", "'").split())

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))
        self._unseen = ("class", "typed") in attrs

    def handle_endtag(self, tag):
        self._unseen = False

    def handle_data(self, data):
        if not self.cdata_elem and not self._unseen:
            self._pieces.append(data)

    def between(self, first, last):
        """Start from the last mention of `first`, since the list of contents comes earlier."""
        end = self.text.rindex(last)
        return self.text[self.text.rindex(first, 0, end) : end]


def markdown_page(source):
    return Page(MarkdownIt("commonmark").enable(["table", "strikethrough"]).render(source.decode()))
