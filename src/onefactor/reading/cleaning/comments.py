"""Taking out the comments of every language, and refusing the directives that would change the data."""

import re

from onefactor.core.errors import BadInput
from onefactor.reading.cleaning.settings import HEADER
from onefactor.reading.section import COMMENT, quoted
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
_OPENING = re.compile(rf"(?P<kept>{_KEPT})|(?P<block>{'|'.join(_BLOCKS)})|{_LINE}")
_SIGNS = (
    "#",
    "%",
    "/",
    "(*",
    "<!--",
    "{-",
    "--[[",
    "~~",
    "\\iffalse",
    "\\begin{comment}",
    "\\end{doc",
    '"""',
    "'''",
)
_CONDITIONAL = r"\\if(?!f\b|thenelse)[A-Za-z@]*+"
_DIRECTIVE = re.compile(
    rf"\$(?<![^\n]\$)[A-Z]{{3,}}+\b[^$\n]*+$|{_CONDITIONAL}|\\(?:[bx]?cancel|sout|st)\b"
    r"|\\(?:input|include)\b(?![\s\S]*\\begin\{document)",
    re.M,
)


def without_comments(text: str) -> tuple[str, list[SideText]]:
    r"""The same lines with a mark for each comment. A header stays, though it is written as a comment.

    >>> without_comments("1 /* 2\n3 */ 4")[0]
    '1 \x1f\n\x1f 4'
    """
    pieces, comments = [], []
    line, done, position = 1, 0, 0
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
        lines = text[start:position].split("\n")
        comments += [SideText(number, comment) for number, comment in enumerate(lines, line) if comment]
        pieces += [text[done:start], "\n".join(COMMENT * len(lines))]
        line, done = line + len(lines) - 1, position
    text = "".join([*pieces, text[done:]])
    if ("$" in text or "\\" in text) and (match := _DIRECTIVE.search(text)):
        line = text.count("\n", 0, match.start()) + 1
        raise BadInput(f"line {line}: the directive {quoted(match[0])} is not followed: write the data out")
    return text, comments


def _end_of_block(text: str, opening: re.Match[str], line: int) -> int:
    end = next(end for start, end in _BLOCKS.items() if re.compile(start).match(text, opening.start()))
    closing = re.compile(end).search(text, opening.end())
    if not closing:
        raise BadInput(f"line {line}: the comment that {opening[0]} opens is never closed")
    if "if" in opening[0] and re.search(rf"{_CONDITIONAL}|#if", text[opening.end() : closing.start()]):
        raise BadInput(f"line {line}: {opening[0]} holds another conditional: remove one")
    return closing.end()
