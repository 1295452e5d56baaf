"""findings.tex: ASCII, and in need of no package but amsmath."""

import re
import textwrap
import unicodedata

from onefactor.model.results import Audit
from onefactor.render.failures import failures
from onefactor.render.findings import numbered
from onefactor.render.formulas import Atom, Formula
from onefactor.render.templating import fill
from onefactor.render.text import Run, Text
from onefactor.render.verdict import verdict

_IN_TEXT = {
    **{sign: f"\\{sign}" for sign in "#$%&_{}"},
    **{"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}", "`": r"\`{}"},
    **{"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", '"': "''", "\N{NO-BREAK SPACE}": "~"},
    **{"’": "'", "‘": "`", "“": "``", "”": "''", "–": "--", "—": "---", "…": r"\dots{}", "†": r"\dag{}"},
}
_COMMANDS = (
    "≤le ≥ge ≠ne ≡equiv ∈in ∉notin ⊆subseteq ⊂subset ∣mid ±pm ×times ·cdot ∪cup ∩cap ∞infty …dots "
    "⌊lfloor ⌋rfloor ⌈lceil ⌉rceil αalpha βbeta γgamma δdelta εvarepsilon λlambda μmu πpi σsigma ωomega"
)
_IN_MATH = {"−": "-", "{": r"\{", "}": r"\}", " ": r"\;"} | {
    each[0]: f"\\{each[1:]} " for each in _COMMANDS.split()
}
_ACCENTS = {
    "\u0300": "`",
    "\u0301": "'",
    "\u0302": "^",
    "\u0303": "~",
    "\u0306": "u",
    "\u0308": '"',
    "\u030c": "v",
}


def as_latex(audit: Audit) -> str:
    return fill(
        "findings.tex.j2",
        {"text": _text, "words": _words},
        paper=audit.paper,
        verdict=verdict(audit),
        failures=failures(audit),
        blocks=list(numbered(audit)),
    )


def _character(character: str) -> str:
    if character in _IN_TEXT or character.isascii():
        return _IN_TEXT.get(character, character)
    if character in _IN_MATH:
        return f"${_IN_MATH[character]}$"
    decomposed = unicodedata.normalize("NFD", character)
    letter, accent = decomposed[0], decomposed[1:]
    if letter.isascii() and letter.isalpha() and accent in _ACCENTS:
        return f"\\{_ACCENTS[accent]}{{{letter}}}"
    return f"(U+{ord(character):04X})"


def _words(words: str) -> str:
    """Two hyphens stay two, as a command needs them."""
    return "-{}".join("".join(map(_character, piece)) for piece in re.split("-(?=-)", words))


def _text(text: Text) -> str:
    source = "".join(map(_run, text))
    return textwrap.fill(source, 100, break_long_words=False, break_on_hyphens=False)


def _run(run: Run) -> str:
    if run.style == "formula":
        return f"${_formula(run.formula)}$"
    command = {"strong": r"\textbf", "code": r"\texttt"}.get(run.style)
    return f"{command}{{{_words(run.text)}}}" if command else _words(run.text)


def _formula(formula: Formula) -> str:
    return "".join(map(_atom, formula))


def _atom(atom: Atom) -> str:
    below, above = _formula(atom.below), _formula(atom.above)
    if atom.role == "binomial":
        return f"\\binom{{{above}}}{{{below}}}"
    if atom.role == "name":
        base = f"\\mathrm{{{atom.text}}}"
    elif atom.text in _IN_MATH:
        base = _IN_MATH[atom.text]
    elif atom.role != "other" and atom.text.isascii():
        base = atom.text
    else:
        base = f"\\text{{{_words(atom.text)}}}"
    return base + "'" * atom.primed + (above and f"^{{{above}}}") + (below and f"_{{{below}}}")
