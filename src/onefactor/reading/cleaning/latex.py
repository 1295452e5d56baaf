"""This module turns LaTeX, with the file's own macros, into the text that it would print."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from onefactor.core.errors import BadInput
from onefactor.reading import limits
from onefactor.reading.section import ROW_END, RULE, Section
from onefactor.reading.tracing import Edit, Role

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
    **{"sqcup": "∪", "langle": "(", "rangle": ")", "lbrace": "\x01", "rbrace": "\x02"},
    **dict.fromkeys(["cdot", "circ", "ast", "star", "oplus", "bullet"], "*"),
    **dict.fromkeys(["to", "mapsto", "rightarrow"], "→"),
}
_GROUP = r"\{" + r"(?:[^{}\\]|\\[\s\S]|\{" * 5 + r"(?!)" + r"\})*+" * 5 + r"\}"
DEFINITION = (
    r"\\(?:(?:(?:re)?new|provide)command\*? *+\{? *+(?P<name>\\[A-Za-z]++) *+\}? *+(?:\[(?P<count>[0-9])\])?"
    r"(?:\[(?P<default>[^\]\n]*+)\])?|def *+(?P<plain>\\[A-Za-z]++)(?P<slots>(?:#[1-9])*+))"
    rf"\s*+(?P<body>{_GROUP})"
)
_REQUIRED = re.compile(rf"\s*+({_GROUP}|\\[A-Za-z]++|[^\s{{}}\\])")
_OPTIONAL = re.compile(r"\[([^\]\n]*+)\]")

Macros = dict[str, set[tuple[int, str | None, str]]]
"""For each name, its definitions: the number of arguments, the default of the first, and the body."""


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


def macros_in(text: str) -> Macros:
    found: Macros = {}
    if "\\" in text and ("command" in text or "\\def" in text):
        for match in re.finditer(DEFINITION, re.sub(r"%(?<!\\%).*", "", text)):
            count, body = int(match["count"] or len(match["slots"] or "") // 2), match["body"][1:-1]
            definition = count, match["default"], " ".join(body.split())
            found.setdefault(match["name"] or match["plain"], set()).add(definition)
    return found


def expanded(section: Section, macros: Macros) -> Section:
    r"""Replace each use of a macro by its body. An argument that the body leaves out is ignored text.

    >>> expanded(Section(r"\e{1}{2}"), macros_in(r"\newcommand{\e}[2]{#1-#2}")).text
    '1-2'
    """
    used = re.compile(rf"(?:{'|'.join(map(re.escape, macros))})(?![A-Za-z])")
    room = min(limits.FILE_BYTES, limits.EXPANSION * (len(section.text) + 1000))
    for _ in range(limits.NESTING):
        if not (macros and (match := used.search(section.text))):
            return section
        edits: list[Edit] = []
        while match:
            edits += _use(section, match, macros[match[0]])
            room -= len(edits[-1].new)
            if room < 0:
                raise BadInput(f"the macro {match[0]} expands to too much text: write the data out")
            match = used.search(section.text, edits[-1].stop)
        section = section.edited(edits)
    raise BadInput(f"the macros are nested more than {limits.NESTING} deep: does one of them use itself?")


def _use(section: Section, match: re.Match[str], known: set[tuple[int, str | None, str]]) -> Iterator[Edit]:
    (count, default, body), *others = known
    text, stop, values, unused = section.text, match.end(), [], []
    for number in range(1, count + 1):
        optional = number == 1 and default is not None
        if not (given := (_OPTIONAL if optional else _REQUIRED).match(text, stop)):
            values += [default or ""] if optional else []
            continue
        values.append(re.sub(r"^\{(.*)\}$", r"\1", " ".join(given[1].split())))
        unused += [given.span(1)] if f"#{number}" not in body and values[-1] else []
        stop = given.end()
    if others or len(values) < count:
        cause = "the macro has two different definitions" if others else f"the macro needs {count} arguments"
        raise section.unreadable(section.line_at(match.start()), match[0], cause)
    done = match.start()
    for start, end in unused:
        yield from (Edit(done, start, "", Role.SYNTAX), Edit(start, end))
        done = end
    # A command at the end of the body must not run into the letters after it.
    body = re.sub(r"(\\[A-Za-z]++)(?=#|$)", r"\1 ", body)
    new = re.sub("#([1-9])", lambda slot: dict(enumerate(values, 1)).get(int(slot[1]), ""), body)
    yield Edit(done, stop, new, Role.SYNTAX)
