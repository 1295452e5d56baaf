"""This module finds the comments of many languages, and refuses directives that would change the data."""

import re

from onefactor.core.errors import BadInput
from onefactor.reading.cleaning.macros import DEFINITION
from onefactor.reading.cleaning.settings import HEADER
from onefactor.reading.section import COMMENT, Section
from onefactor.reading.tracing import Edit, Role
from onefactor.reading.units import SideText

_BLOCKS = {
    r"/\*": r"\*/",
    r"\(\*(?!\))": r"\*\)",
    r"<!--": r"-->",
    r"(?<!\S)\{-(?=\s)": r"-\}",
    r"(?<!\S)/--?(?=\s)": r"-/",
    r"#=(?!=)": r"=#",
    r"#\|(?=\s)": r"\|#",
    r"%\{(?=[ \t]*+\n)": r"%\}",
    r"--\[\[": r"\]\]",
    r"~~(?=[\w({\[].*~~)": r"~~",
    r"#if 0\b": r"#e(?:ndif|lse)\b",
    r"\\iffalse\b": r"\\(?:fi|else)\b",
    r"\\begin\{comment\}": r"\\end\{comment\}",
    r"\\end\{document\}(?=\s*+\S)": r"\\documentclass.*|\Z",
    '"""': '"""',
    "'''": "'''",
}
_KEPT = (
    r'"(?<![^\n,;\t]")(?=[^"]*?[#%/])[^"]++(?:""[^"]*+)*+"(?=[,;\t\n])'  # a cell of a spreadsheet
    r"""|(?:(?<=[=(])|(?<== ))(?P<quotes>\"\"\"|''')(?s:.*?)(?P=quotes)"""  # a string in a program
)
_LINE = (
    r"%(?<![\\0-9]%).*|%(?<=[0-9]%)(?![,;\t]).*|//(?<!p://)(?<!ps://).*"
    r"|#(?![0-9]+ ?[:=]|[A-Z/0]+[!?][,;]|N/A|[,;\t][A-Z]|(?<=[^\W\d_] #)[0-9]).*"
)
_OPENING = re.compile(rf"(?P<kept>{_KEPT})|(?P<block>{'|'.join(_BLOCKS)})|{DEFINITION}|{_LINE}")
_SIGNS = [
    r"#",
    r"%",
    r"/",
    r"(*",
    r"<!--",
    r"{-",
    r"--[[",
    r"~~",
    r"\iffalse",
    r"\begin{comment}",
    r"\end{doc",
    r"\newc",
    r"\renewc",
    r"\providec",
    r"\def",
]
_SIGNS += ['"""', "'''"]
_CONDITIONAL = r"\\if(?!f\b|thenelse)[A-Za-z@]*+"
_DIRECTIVE = re.compile(
    rf"\$(?<![^\n]\$)[A-Z]{{3,}}+\b[^$\n]*+$|{_CONDITIONAL}|\\(?:[bx]?cancel|sout|st)\b"
    r"|\\(?:input|include)\b(?![\s\S]*\\begin\{document)",
    re.M,
)


def comments_in(text: str, line: int = 1) -> list[tuple[Edit, SideText]]:
    r"""Find each line's part of each comment. A header is no comment, but the definition of a macro is.

    >>> [(aside.line, aside.text) for _, aside in comments_in("1 /* 2\n3 */ 4")]
    [(1, '/* 2'), (2, '3 */')]
    """
    comments, done, position = [], 0, 0
    # One character is far quicker to look for than two.
    present = [sign for sign in _SIGNS if sign.strip("(")[0] in text and sign in text]
    signs = re.compile("|".join(map(re.escape, present + ['"'] * ('"' in text))))
    while present and (sign := signs.search(text, position)):
        if not (match := _OPENING.match(text, sign.start())):
            position = sign.start() + 1
            continue
        start, position = match.span()
        if match["kept"] or HEADER.match(text, text.rfind("\n", max(0, start - 80), start) + 1):
            continue
        line += text.count("\n", done, start)
        if match["block"]:
            position = _end_of_block(text, match, line)
        for comment in text[start:position].split("\n"):
            comments.append(
                (Edit(start, start + len(comment), COMMENT, Role.COMMENT), SideText(line, comment))
            )
            start, line = start + len(comment) + 1, line + 1
        line, done = line - 1, position
    return comments


def require_no_directive(section: Section) -> None:
    if ("$" in section.text or "\\" in section.text) and (match := _DIRECTIVE.search(section.text)):
        line = section.line + section.text.count("\n", 0, match.start())
        raise section.unreadable(line, match[0], "this directive is not followed, so write the data out")


def _end_of_block(text: str, opening: re.Match[str], line: int) -> int:
    end = next(end for start, end in _BLOCKS.items() if re.compile(start).match(text, opening.start()))
    closing = re.compile(end).search(text, opening.end())
    if not closing:
        raise BadInput(f"line {line}: the comment that {opening[0]} opens is never closed")
    if "if" in opening[0] and re.search(rf"{_CONDITIONAL}|#if", text[opening.end() : closing.start()]):
        raise BadInput(f"line {line}: {opening[0]} holds another conditional: remove one")
    return closing.end()
