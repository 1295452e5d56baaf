"""LaTeX as the plain text that it would print, line for line."""

import re
import unicodedata
from functools import lru_cache

from onefactor.reading.section import ROW_END, RULE

_ARGUMENT = r"(?: ?\{(?:[^{}\n]|\{(?:[^{}\n]|\{[^{}\n]*+\})*+\})*+\})"
_OPTION = r"(?:\[[^\[\]\n]{0,80}+\])?+"
_LAYOUT = re.compile(
    rf"\\begin ?\{{(?:tabularx|tabular\*)\}}{_ARGUMENT}{{2}}"
    rf"|\\begin ?\{{(?:tabular|longtable|array|alignat\*?|minipage|multicols)\}}{_OPTION}{_ARGUMENT}"
    rf"|\\begin ?\{{(?:table|figure)\*?\}}{_OPTION}"
    rf"|\\(?:setlength|renewcommand|multicolumn|resizebox){_ARGUMENT}{{2}}"
    rf"|\\(?:begin|end|label|tag|[hv]space|[hv]?phantom|cline|cmidrule|(?:text|cell|row)?color|documentclass"
    rf"|usepackage|pagestyle|multirow{_ARGUMENT})\*?{_OPTION}{_ARGUMENT}",
    re.I,
)
_REFERENCE = re.compile(rf"\\(?:eq)?(?:ref|cite){_OPTION}{_ARGUMENT}")
_ROW_END = re.compile(r"\\\\\*?(?:\[ *+-?[0-9.]++ *+[a-z]{2}\])?|\\(?:cr|tabularnewline|newline)\b")
_SPACE = re.compile(r"\\(?:[,;:!>()\[\]]|(?=\n)|text\{ \})")
_COMMAND = re.compile(r"\\([A-Za-z]++)")
_SCRIPT_GROUP = re.compile(r"\{(?<=[_^]\{)(?![^\W_]++\}|∞\})([^{}\n]{1,60}+)\}")
_TOUCHING = re.compile(r"\}(?=\{?[\w∞])(?!_)")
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
    "infty": "∞",
    "cup": "∪",
    "times": "×",
    "equiv": "≡",
    **dict.fromkeys(["cdot", "circ", "ast", "star", "oplus", "bullet"], "*"),
    "colon": ":",
    "sim": "-",
    "prime": "′",
    "langle": "(",
    "rangle": ")",
    "lbrace": "\x01",
    "rbrace": "\x02",
}


def is_latex(text: str) -> bool:
    return "$" in text or ("\\" in text and bool(re.search(r"\\[A-Za-z{\\]", text)))


def is_unfinished(text: str) -> bool:
    return text.count("\\begin{") > text.count("\\end{")


def printed(text: str) -> str:
    r"""Only `\{` and `\}` print as braces. An unknown command stays, as a word that no edge may hold.

    >>> printed(r"$B_{1,2} = \{1_ 2\text{ }\mathbf{3}_{10}\}$")
    'B_{1,2} = {1_ 2 3_10}'
    """
    text = _ROW_END.sub(ROW_END, text).replace("\\ ", " ")  # early, as a table has one in each edge
    text = _REFERENCE.sub("reference", _LAYOUT.sub(" ", text))
    text = _SPACE.sub(" ", text).replace("$$", " ").replace("~", " ").replace("$", "")
    text = text.replace("\\{", "\x01").replace("\\}", "\x02")
    text = _COMMAND.sub(lambda match: _command(match[1]), text).replace("\\", "")
    text = _SCRIPT_GROUP.sub(_script, text)
    text = _TOUCHING.sub(" ", text).replace("{", "").replace("}", "")
    return text.replace("\x01", "{").replace("\x02", "}")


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
