"""findings.tex: ASCII, and in need of no package but amsmath."""

import textwrap

from onefactor.formats.tex import IN_MATH, escaped
from onefactor.model.results import Audit
from onefactor.render.forms.templating import fill
from onefactor.render.formulas import Atom, Formula
from onefactor.render.sections.failures import failures
from onefactor.render.sections.findings import numbered
from onefactor.render.sections.verdict import about_proofs, verdict
from onefactor.render.text import Run, Text, text


def as_latex(audit: Audit) -> str:
    return fill(
        "findings.tex.j2",
        {"text": _text, "words": escaped},
        paper=audit.paper,
        verdict=verdict(audit),
        proofs=text(" ".join(about_proofs(audit))),
        failures=failures(audit),
        blocks=list(numbered(audit)),
    )


def _text(text: Text) -> str:
    source = "".join(map(_run, text))
    return textwrap.fill(source, 100, break_long_words=False, break_on_hyphens=False)


def _run(run: Run) -> str:
    if run.style == "formula":
        return f"${_formula(run.formula)}$"
    command = {"strong": r"\textbf", "code": r"\texttt"}.get(run.style)
    return f"{command}{{{escaped(run.text)}}}" if command else escaped(run.text)


def _formula(formula: Formula) -> str:
    return "".join(map(_atom, formula))


def _atom(atom: Atom) -> str:
    below, above = _formula(atom.below), _formula(atom.above)
    if atom.role == "binomial":
        return f"\\binom{{{above}}}{{{below}}}"
    if atom.role == "name":
        base = f"\\mathrm{{{atom.text}}}"
    elif atom.text in IN_MATH:
        base = IN_MATH[atom.text]
    elif atom.role != "other" and atom.text.isascii():
        base = atom.text
    else:
        base = f"\\text{{{escaped(atom.text)}}}"
    return base + "'" * atom.primed + (above and f"^{{{above}}}") + (below and f"_{{{below}}}")
