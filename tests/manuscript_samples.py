"""A short manuscript of our own stands in for the paper, and the real tool makes its digests."""

import os
import sys
from functools import cache
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path

import pytest

from onefactor.manuscripts.comparing import VersionComparison
from onefactor.manuscripts.latex.document import read_document
from onefactor.manuscripts.latex.files import LatexSource

NOTE_PATH = Path(__file__).parent / "data/manuscript/note.tex"
NOTE = NOTE_PATH.read_text("utf-8")
PAPER = os.environ.get("ONEFACTOR_PAPER")
needs_paper = pytest.mark.skipif(not PAPER, reason="ONEFACTOR_PAPER does not name the paper's source")


@cache
def tool(name):
    spec = spec_from_file_location(name, Path(__file__).parent.parent / "tools" / f"{name}.py")
    sys.modules[name] = module = module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


@cache
def audited_note():
    made = tool("manuscript_digests")
    definitions = [
        made.Definition("the definition of an OF", (14, 14), "proposition-4.7", in_statements=True),
        made.Definition("the shifts", (16, 18), "proposition-4.7", in_formulas=True),
    ]
    faults = [
        made.MarkedFault("product-count", 39, "«uv(g-1)»", "g(uv-1)"),
        made.MarkedFault("pair-in-an-interval", 48, r"«\in»[n]", r"\subseteq"),
        made.MarkedFault("pair-in-an-interval", 48, r"«\in»[n+1", r"\subseteq"),
        made.MarkedFault(
            "gap-in-part-1", 55, "«That»", r"Lemma~\ref{lemma-4.6} does the rest. @", scope=(55, 55)
        ),
    ]
    return made.record(
        NOTE_PATH, made.Places(definitions, faults, {"proposition_4_7": {46: "set D, class B"}})
    )


def revised(*replacements, text=NOTE):
    """Make each replacement, given as an old and a new text, at the only place where it fits."""
    for old, new in zip(replacements[::2], replacements[1::2], strict=True):
        assert text.count(old) == 1, old
        text = text.replace(old, new)
    return text


def between(start, end, text=NOTE):
    return text[text.index(start) : text.index(end)]


def document_of(text, **other_files):
    files = {"note.tex": text} | {name.replace("_", "."): each for name, each in other_files.items()}
    data = {name: each if isinstance(each, bytes) else each.encode() for name, each in files.items()}
    return read_document(LatexSource(Path("note.tex"), data.get, ["note.tex"]))


def compared(text, audited=None, **other_files):
    return VersionComparison(document_of(text, **other_files), audited or audited_note())


def differing(comparison):
    """Return the passages that differ by more than our corrections."""
    return {name for name, passage in comparison.passages.items() if passage.differences}


def body(text, preamble=r"\newtheorem{Lemma}{Lemma}"):
    return document_of(rf"\documentclass{{article}}{preamble}\begin{{document}}{text}\end{{document}}")
