"""Making results to render, and reading what was rendered."""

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
from onefactor.claims.registry import CLAIMS
from onefactor.core.limits import Bounds
from onefactor.sweep.plan import plan
from onefactor.workflows import coverage

FORMS = ("audit.md", "audit.html", "audit.pdf", "findings.tex")


@dataclass
class Written:
    folder: Path

    def path(self, name):
        return self.folder / "reports" / name

    def read(self, name):
        return self.path(name).read_bytes()

    def copy(self):
        return json.loads(self.read("audit.json"))


def run_audit(folder, max_n, max_g, claims=None):
    onefactor.audit(max_n, max_g, folder / "audit", claims=claims, jobs=1)
    return Written(folder / "audit")


def drop_last_batch(patch, module):
    generators = import_module(f"onefactor.constructions.{module}")
    real = generators.generate
    patch.setattr(generators, "generate", lambda *args, **options: iter(list(real(*args, **options))[:-1]))


def every_cell_passed(results, max_n, max_g):
    """The map of an audit too large to run in a test."""
    bounds = Bounds(max_n, max_g)
    on_the_map = [name for name in CLAIMS if name == "lemma-2.1" or _builds_cells(CLAIMS[name])]
    cells = coverage.cells(bounds, dict.fromkeys(plan(bounds, on_the_map), True))
    return {**results, "bounds": vars(bounds), "cells": json.loads(json.dumps(cells))}


def _builds_cells(claim):
    recipe = claim.recipe
    return recipe and recipe.generators and recipe.makes == "decomposition" and recipe.distance == 3


def claim_of(results, name):
    return next(claim for claim in results["claims"] if claim["id"] == name)


def cell_of(results, n, g):
    return next(cell for cell in results["cells"] if (cell["n"], cell["g"]) == (n, g))


def program(name):
    return shutil.which(name) or pytest.skip(f"{name} is not installed")


def pdf_text(pdf, *options):
    done = subprocess.run(
        [program("pdftotext"), *options, "-", "-"], input=pdf, capture_output=True, check=True
    )
    return " ".join(done.stdout.decode().split())


def compile_latex(source, folder):
    """The PDF that pdflatex makes, which must not stop at any error."""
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
    """The text that a browser without JavaScript shows, and the tags around it."""

    def __init__(self, source):
        super().__init__()
        self.tags, self._pieces = [], []
        self.feed(source if isinstance(source, str) else source.decode())
        self.text = " ".join("".join(self._pieces).replace("’", "'").split())

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data):
        if not self.cdata_elem:
            self._pieces.append(data)

    def between(self, first, last):
        """From the last mention of `first`, since the list of contents comes earlier."""
        end = self.text.rindex(last)
        return self.text[self.text.rindex(first, 0, end) : end]


def markdown_page(source):
    return Page(MarkdownIt("commonmark").enable(["table", "strikethrough"]).render(source.decode()))
