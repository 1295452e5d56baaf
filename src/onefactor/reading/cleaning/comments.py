"""This module finds the comments of many languages, and refuses directives that would change the data."""

import re

from onefactor.core.errors import BadInput
from onefactor.reading.cleaning.latex import DEFINITION
from onefactor.reading.cleaning.parameters import HEADER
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
_SIGNS = r"# % / (* <!-- {- --[[ ~~ \iffalse \begin{comment} \end{doc \newc \renewc \providec \def"
_CONDITIONAL = r"\\if(?!f\b|thenelse)[A-Za-z@]*+"
_DIRECTIVE = re.compile(
    rf"\$(?<![^\n]\$)[A-Z]{{3,}}+\b[^$\n]*+$|{_CONDITIONAL}|\\(?:[bx]?cancel|sout|st)\b"
    r"|\\(?:input|include)\b(?![\s\S]*\\begin\{document)",
    re.M,
)


def without_comments(section: Section) -> Section:
    r"""Leave a mark for each line of a comment. A header is no comment, but the definition of a macro is.

    >>> found = without_comments(Section("1 /* 2\n3 */ 4"))
    >>> found.text, [(aside.line, aside.text) for aside in found.asides]
    ('1 \x1f\n\x1f 4', [(1, '/* 2'), (2, '3 */')])
    """
    text, line, edits, asides, done, position = section.text, section.line, [], [], 0, 0
    # One character is far quicker to look for than two.
    present = [s for s in (*_SIGNS.split(), '"' * 3, "'" * 3) if s.strip("(")[0] in text and s in text]
    signs = re.compile("|".join(map(re.escape, [*present, '"'] if '"' in text else present)))
    while present and (sign := signs.search(text, position)):
        match = _OPENING.match(text, start := sign.start())
        position = match.end() if match else start + 1
        if not match or match["kept"] or HEADER.match(text, text.rfind("\n", max(0, start - 80), start) + 1):
            continue
        line += text.count("\n", done, start)
        position = _end_of_block(text, match, line) if match["block"] else position
        for comment in text[start:position].split("\n"):
            edits.append(Edit(start, start + len(comment), COMMENT, Role.COMMENT))
            asides += [] if match["body"] else [SideText(line, comment)]
            start, line = start + len(comment) + 1, line + 1
        line, done = line - 1, position
    return section.edited(edits, asides)


def require_no_directive(section: Section) -> None:
    if ("$" in section.text or "\\" in section.text) and (match := _DIRECTIVE.search(section.text)):
        advice = "this directive is not followed, so write the data out"
        raise section.unreadable(section.line_at(match.start()), match[0], advice)


def _end_of_block(text: str, opening: re.Match[str], line: int) -> int:
    end = next(end for start, end in _BLOCKS.items() if re.compile(start).match(text, opening.start()))
    closing = re.compile(end).search(text, opening.end())
    if not closing:
        raise BadInput(f"line {line}: the comment that {opening[0]} opens is never closed")
    if "if" in opening[0] and re.search(rf"{_CONDITIONAL}|#if", text[opening.end() : closing.start()]):
        raise BadInput(f"line {line}: {opening[0]} holds another conditional: remove one")
    return closing.end()
