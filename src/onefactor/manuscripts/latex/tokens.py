"""pylatexenc's parser splits a file into TeX's tokens, and each token keeps its place in the file.

The parser's tree is not used, since braces and environments need to balance only once macros are expanded.
"""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from pylatexenc.latexwalker import LatexWalker, LatexWalkerEndOfStream
from pylatexenc.macrospec import LatexContextDb

from onefactor.core.errors import BadInput
from onefactor.manuscripts.latex.files import SourceFile

SPACE, PARAGRAPH = " ", r"\par"

_VERBATIM_START = re.compile(r"\\begin\s*\{(comment|[vV]erbatim\*?|lstlisting|minted|filecontents\*?)\}")
_VERBATIM_INLINE = re.compile(r"\\verb\*?([^a-zA-Z\s*])[^\n]*?\1|\\(?:url|href)\s*\{[^{}\n]*\}")


class Token(NamedTuple):
    """A token is a character, a space, or a command with its backslash."""

    text: str
    file: SourceFile
    start: int
    end: int
    literal: bool = True
    """It stands in the file. A token that a macro produced has the place of that macro's use instead."""
    doubtful: bool = False
    """Only running TeX would tell whether it is printed, or what it prints."""

    def error(self, cause: str, kind: type[BadInput] = BadInput) -> BadInput:
        return kind(f"{self.file.name}, line {self.file.line(self.start)}: {cause}")


def commands(names: str) -> frozenset[str]:
    return frozenset("\\" + name for name in names.split())


def is_command(text: str) -> bool:
    """Tell whether the text is a backslash and then letters."""
    return text.startswith("\\") and text[1:].isalpha()


def spelled(tokens: Iterable[Token]) -> str:
    """Return the tokens' text without its spaces, as a name needs it."""
    return "".join(token.text for token in tokens if token.text != SPACE)


def tokens_of(file: SourceFile) -> Iterator[Token]:
    """Comments and `comment` environments leave no token, and verbatim text leaves a single one."""
    text, position = file.text, 0
    walker = LatexWalker(text, latex_context=LatexContextDb())
    state = walker.make_parsing_state()
    while True:
        try:
            found = walker.get_token(position, environments=False, parsing_state=state)
        except LatexWalkerEndOfStream:
            yield Token(SPACE, file, len(text), len(text))
            return
        start, position = found.pos, found.pos + found.len
        if found.pre_space:
            yield Token(_gap(found.pre_space), file, start - len(found.pre_space), start)
        if found.tok == "macro" and (block := _VERBATIM_START.match(text, start)):
            closing = re.compile(rf"\\end\s*\{{{re.escape(block[1])}\}}").search(text, start)
            if not closing:
                raise Token(found.arg, file, start, position).error(
                    f"the environment {block[1]} is never closed"
                )
            position = closing.end()
            yield Token(SPACE if block[1] == "comment" else text[start:position], file, start, position)
        elif found.tok == "macro" and (inline := _VERBATIM_INLINE.match(text, start)):
            yield Token(inline[0], file, start, position := inline.end())
        elif found.tok in ("macro", "comment"):
            if found.tok == "macro":
                name = " " if found.arg.isspace() else found.arg
                yield Token("\\" + name, file, start, start + 1 + len(found.arg))
            if _gap(found.post_space) == PARAGRAPH:
                yield Token(PARAGRAPH, file, position, position)
        elif found.arg == "$$":  # this may also be the end of one formula and the start of the next
            yield from (Token("$", file, start + index, start + index + 1) for index in (0, 1))
        else:
            yield Token(PARAGRAPH if found.arg == "\n\n" else found.arg, file, start, position)


def _gap(white: str) -> str:
    return PARAGRAPH if white.count("\n") > 1 else SPACE
