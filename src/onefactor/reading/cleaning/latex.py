"""This module turns LaTeX into the plain text that it would print, line for line."""

import re
import unicodedata
from functools import lru_cache

from onefactor.reading.section import ROW_END, RULE, Section

_ARGUMENT = r"(?: ?\{(?:[^{}\n]|\{(?:[^{}\n]|\{[^{}\n]*+\})*+\})*+\})"
_OPTION = r"(?:\[[^\[\]\n]{0,80}+\])?+"
_LAYOUT = (
    rf"(?i)\\begin ?\{{(?:tabularx|tabular\*)\}}{_ARGUMENT}{{2}}"
    rf"|\\begin ?\{{(?:tabular|longtable|array|alignat\*?|minipage|multicols)\}}{_OPTION}{_ARGUMENT}"
    rf"|\\begin ?\{{(?:table|figure)\*?\}}{_OPTION}"
    rf"|\\(?:setlength|multicolumn|resizebox){_ARGUMENT}{{2}}"
    rf"|\\(?:begin|end|label|[hv]space|[hv]?phantom|cline|cmidrule|(?:text|cell|row)?color|documentclass"
    rf"|usepackage|pagestyle|multirow{_ARGUMENT})\*?{_OPTION}{_ARGUMENT}"
)
_REFERENCE = rf"\\(?:(?:eq)?(?:ref|cite)|tag\*?){_OPTION}{_ARGUMENT}"
_ROW_END = r"\\\\\*?(?:\[ *+-?[0-9.]++ *+[a-z]{2}\])?|\\(?:cr|tabularnewline|newline)\b"
_SPACE = r"\\(?:[,;:!>()\[\]]|(?=\n)|text\{ \})"
_SCRIPT_GROUP = r"\{(?<=[_^]\{)(?![^\W_]++\}|∞\})([^{}\n]{1,60}+)\}"
_TOUCHING = r"\}(?=\{?[\w∞])(?!_)"
_SILENT = re.compile(
    r"text(?:rm|bf|it|sf|tt|style)?|math(?:rm|bf|it|sf|tt|cal|bb|scr)|[hmf]box|rm|bf|it|tt|sf|cal|em|emph|bm"
    r"|boldsymbol|underline|boxed|ensuremath|operatorname|left|right|bigg?[lr]?|(?:display|script)style"
    r"|small|tiny|large|(?:footnote|script|normal)size|centering|noindent|no(?:number|tag)|qed|caption"
    r"|(?:small|med|big)skip|hfill|end(?:first)?head|end(?:last)?foot|allowbreak|newpage|maketitle|fi"
)
_MEANING = {
    **dict.fromkeys(["quad", "qquad", "enspace", "thinspace", "space", "item", "par"], "  "),
    **dict.fromkeys(["hline", "toprule", "midrule", "bottomrule"], RULE),
    **dict.fromkeys(["dots", "ldots", "cdots", "vdots", "ddots"], "..."),
    **dict.fromkeys(["emptyset", "varnothing"], "∅"),
    **dict.fromkeys(["pmod", "bmod", "mod"], " mod "),
    **dict.fromkeys(["mid", "vert"], "|"),
    **{"infty": "∞", "cup": "∪", "times": "×", "equiv": "≡", "colon": ":", "sim": "-", "prime": "′"},
    **{"langle": "(", "rangle": ")", "lbrace": "\x01", "rbrace": "\x02"},
    **dict.fromkeys(["cdot", "circ", "ast", "star", "oplus", "bullet"], "*"),
    **dict.fromkeys(["to", "mapsto", "rightarrow"], "→"),
}


def is_latex(text: str) -> bool:
    return "$" in text or ("\\" in text and bool(re.search(r"\\[A-Za-z{\\]", text)))


def printed(section: Section) -> Section:
    r"""Only `\{` and `\}` print as braces. An unknown command stays, as a word that no edge may hold.

    >>> printed(Section(r"$B_{1,2} = \{1_ 2\text{ }\mathbf{3}_{10}\}$")).text
    'B_{1,2} = {1_ 2 3_10}'
    """
    section = section.sub(_ROW_END, ROW_END).replaced(("\t", " "), ("\\ ", " "))  # early, as they are common
    section = section.sub(_LAYOUT, " ").sub(_REFERENCE, " reference ").sub(_SPACE, " ")
    section = section.replaced(("$$", " "), ("~", " "), ("$", ""), ("\\{", "\x01"), ("\\}", "\x02"))
    section = section.sub(r"\\([A-Za-z]++)", lambda match: _command(match[1])).replaced(("\\", ""))
    section = section.sub(_SCRIPT_GROUP, _script).sub(_TOUCHING, " ")
    return section.replaced(("{", ""), ("}", ""), ("\x01", "{"), ("\x02", "}"))


def _script(match: re.Match[str]) -> str:
    """An index such as `{1,2}` keeps its braces, so that a name stays in one piece."""
    inside = match[1].strip()
    return f"{{{inside}}}" if inside.isalnum() else f"\x01{inside}\x02"


@lru_cache(maxsize=256)
def _command(name: str) -> str:
    if _SILENT.fullmatch(name.lower()):
        return ""
    try:
        return _MEANING.get(name.lower()) or unicodedata.lookup(f"GREEK SMALL LETTER {name[:20]}")
    except KeyError:
        return f" {name} "
