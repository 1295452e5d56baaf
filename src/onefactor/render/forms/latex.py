"""This form is LaTeX in ASCII. findings.tex needs only amsmath, and a letter also needs amssymb."""

import re
import textwrap
from dataclasses import dataclass
from typing import Any

from onefactor.formats import tex
from onefactor.model.results import Audit
from onefactor.render.blocks import Report
from onefactor.render.forms.templating import fill
from onefactor.render.formulas import Atom, Formula, prime
from onefactor.render.sections.answers import made_by, only_files
from onefactor.render.sections.failures import failures
from onefactor.render.sections.findings import numbered
from onefactor.render.sections.letter import gains, user_files
from onefactor.render.sections.verdict import verdict
from onefactor.render.text import Span, Text

_LONG_WORD = re.compile(r"(\S{30,})")


def as_latex(audit: Audit) -> str:
    return _Writer(ams=False).fill(
        "findings.tex.j2",
        subject="files of formulas" if only_files(audit) else audit.paper,
        made_by=made_by(audit),
        verdict=verdict(audit),
        failures=failures(audit),
        blocks=[*numbered(audit), *gains(audit), *user_files(audit)],
    )


def letter_as_latex(letter: Report) -> str:
    return _Writer(ams=True).fill("letter.tex.j2", letter=letter)


def text_as_latex(said: Text) -> str:
    """Write running text for another document, which needs no package but amsmath."""
    return _Writer(ams=False).text(said)


def can_show(character: str) -> bool:
    return tex.in_text(character, ams=True) is not None


def _wrapped(source: str) -> str:
    return textwrap.fill(source, 100, break_long_words=False, break_on_hyphens=False)


@dataclass(frozen=True)
class _Writer:
    ams: bool

    def fill(self, template: str, **values: Any) -> str:
        filters = {
            "text": lambda text: _wrapped(self.text(text)),
            "words": lambda words: _wrapped(self._words(words)),
            "code": lambda line: _wrapped(self._words(line, code=True) + "{}"),
            "formula": lambda formula: _wrapped(self._formula(formula)),
        }
        return fill(template, filters, **values)

    def text(self, text: Text) -> str:
        return "".join(map(self._run, text))

    def _words(self, words: str, code: bool = False) -> str:
        """Escape the words. A long one, such as an address, may break rather than run off the page."""
        escaped = tex.typewritten if code else tex.escaped
        return "".join(
            r"\allowbreak ".join(
                escaped(each, self.ams) for each in re.findall(r"[^/]{1,12}/*|/{1,12}", piece)
            )
            if index % 2
            else escaped(piece, self.ams)
            for index, piece in enumerate(_LONG_WORD.split(words))
        )

    def _run(self, run: Span) -> str:
        if run.style == "formula":
            return f"${self._formula(run.formula)}$"
        source = self._words(run.text, run.style == "code").replace("\n", r"\leavevmode\newline ")
        styles = {
            "texttt": run.style == "code",
            "textbf": run.style == "strong" or run.bold,
            "emph": run.italic,
        }
        for command in filter(styles.get, styles):
            source = f"\\{command}{{{source}}}"
        return source

    def _formula(self, formula: Formula) -> str:
        return "".join(map(self._atom, formula))

    def _atom(self, atom: Atom) -> str:
        below, above = self._formula(atom.below), self._formula(atom.above)
        if atom.role in ("binomial", "fraction"):
            return f"\\{'binom' if atom.role == 'binomial' else 'frac'}{{{above}}}{{{below}}}"
        return self._base(atom) + prime(atom, "'") + (above and f"^{{{above}}}") + (below and f"_{{{below}}}")

    def _base(self, atom: Atom) -> str:
        # TeX takes the braces off a lone accent, whose scripts would then clash with those outside.
        body = self._formula(atom.body) + ("{}" if atom.body and atom.body[-1].role == "accent" else "")
        match atom.role:
            case "name":
                return f"\\mathrm{{{atom.text}}}"
            case "function":
                return f"\\operatorname{{{atom.text}}}"
            case "group":
                return f"{{{body}}}"
            case "root":
                return f"\\sqrt{{{body}}}"
            case "accent":
                wide = "wide" if len(atom.body) > 1 and atom.text in "\u0302\u0303" else ""
                return f"\\{wide}{tex.MATH_ACCENTS[atom.text]}{{{body}}}"
            case "fenced":
                left, right = (tex.in_math(each) or each for each in atom.text)
                return f"\\left{left}{body}\\right{right}"
        if atom.text == "′" and atom.role == "other":
            return "{}'"
        if command := tex.in_math(atom.text, self.ams):
            return command
        if atom.role != "other" and atom.text.isascii():
            return atom.text
        return f"\\text{{{tex.escaped(atom.text, self.ams)}}}"
