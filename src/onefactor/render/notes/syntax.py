"""This module teaches the Markdown parser what mathematicians add to Markdown: formulas, and some TeX."""

import re

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock
from markdown_it.rules_core import StateCore
from markdown_it.rules_inline import StateInline

_FORMULA = re.compile(
    r"\$\$(?P<display>(?:\\.|[^\\$`])+)\$\$(?P<stop>[.,;](?!\S))?"
    r"|(?<![^\n])\\\[(?P<bracketed>(?:\\[^\[\]]|[^\\$`])++)\\\](?![^\n])"
    r"|\\\((?P<parenthesized>(?:\\[^()]|[^\\$`])++)\\\)"
    r"|\$(?P<inline>(?:\\.|[^\\$`])+)\$",
    re.DOTALL,
)
_LITERAL = re.compile(r"\$\$+|(?<=[\w)])\*+(?=[\w(])")
"""Dollar signs that open nothing, and the asterisks that Markdown would drop from `2*g*n`."""
_COMMAND = re.compile(r"""\\(?:[A-Za-z]+|["'^~=,;:@/?\\])""")
"""A command of TeX. A backslash before any other sign is Markdown's escape."""

_NO_BRACE = r"\\[^`]|[^\\{}`]"
_ARGUMENT = rf"(?:{_NO_BRACE}|\{{(?:{_NO_BRACE}|\{{(?:{_NO_BRACE})*+\}})*+\}})*+"
_STYLED = re.compile(rf"\\(?P<command>emph|textit|textbf)\{{(?P<inside>{_ARGUMENT})\}}")
_QUOTED = re.compile(r"(?<![^\s(\[{~*])``((?:\$[^$`]*\$|(?!'')[^`])++)''(?![^`]*+(?<![\s(\[{~*])``)")
"""A quotation in TeX's marks, unless two more backticks close it as Markdown's code."""
_LONGEST_PENDING = 1000


class _Markdown(MarkdownIt):
    """An address is only ever printed. Anything else in its place, as in `A[i](x)`, makes no link."""

    def validateLink(self, url: str) -> bool:
        return url.lower().startswith(("http://", "https://", "mailto:", "doi:", "www."))

    def normalizeLink(self, url: str) -> str:
        return url

    def normalizeLinkText(self, link: str) -> str:
        return link


def parser() -> MarkdownIt:
    """Return the parser of notes. Its tokens `formula` and `command` have their match in `meta`."""
    markdown = _Markdown("commonmark", {"html": False, "typographer": True})
    markdown.disable(["reference", "image", "entity"])  # these would hide some of what was typed
    markdown.enable(["table", "smartquotes"])
    for rule in (_flush, _formula, _styled, _command):
        markdown.inline.ruler.before("escape", rule.__name__, rule)
    markdown.core.ruler.before("inline", "quotations", _quotations)
    markdown.block.ruler.after("fence", "display", _display, {"alt": ["paragraph"]})
    return markdown


def _flush(state: StateInline, silent: bool) -> bool:
    """Keep the parser's pending text short, since it is copied whenever a sign is added to it."""
    if not silent and len(state.pending) > _LONGEST_PENDING:
        state.pushPending()
    return False


def _formula(state: StateInline, silent: bool) -> bool:
    found = _FORMULA.match(state.src, state.pos, state.posMax)
    if found and not (found["inline"] and _is_money(found)):
        if not silent:
            state.push("formula", "", 0).meta = {"found": found}
    elif found := _LITERAL.match(state.src, state.pos, state.posMax):
        if not silent:
            state.push("text_special", "", 0).content = found[0]
    else:
        return False
    state.pos = found.end()
    return True


def _is_money(found: re.Match[str]) -> bool:
    """Say whether these are two lone dollar signs, as in `$5 or $6`."""
    inside, after = found["inline"], found.string[found.end() : found.end() + 2]
    before = found.string[found.start() - 1 : found.start()]
    opens_a_word = inside.rstrip("([")[-1:].isspace()  # as in `$5 ($n$ pages)`, but not in `$[0, n[$`
    if after[:1].isdigit() or (opens_a_word and after[:1] and after[0] not in " \n.,;:!?)-'"):
        return True
    prose = re.search(r"(?<![\\{\w])([a-z]{3,}|or|to)\b", inside)
    return not inside.strip() or (inside != inside.strip() and bool(prose or before.isdigit()))


def _styled(state: StateInline, silent: bool) -> bool:
    r"""Read `\emph{...}`, `\textit{...}` and `\textbf{...}` as Markdown's emphasis."""
    end = state.posMax
    if not (found := _STYLED.match(state.src, state.pos, end)):
        return False
    if not silent:
        tag = "strong" if found["command"] == "textbf" else "em"
        state.push(f"{tag}_open", tag, 1)
        state.pos, state.posMax = found.span("inside")
        state.md.inline.tokenize(state)
        state.push(f"{tag}_close", tag, -1)
    state.pos, state.posMax = found.end(), end
    return True


def _quotations(state: StateCore) -> None:
    """Protect TeX's opening quotation marks. Markdown would take the text between two of them for code."""
    for token in state.tokens:
        if token.type == "inline":
            token.content = _QUOTED.sub(r"“\1”", token.content)


def _command(state: StateInline, silent: bool) -> bool:
    if not (found := _COMMAND.match(state.src, state.pos, state.posMax)):
        return False
    if not silent:
        token = state.push("command", "", 0)
        token.content, token.meta = found[0], {"found": found}
    state.pos = found.end()
    return True


def _display(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """Read a formula on several lines as one paragraph, even if a line of it begins with a sign."""

    def line(number: int) -> str:
        return state.src[state.bMarks[number] + state.tShift[number] : state.eMarks[number]]

    closing = {"$$": "$$", r"\[": r"\]"}.get(line(start)[:2])
    if not closing or closing in line(start)[2:]:
        return False
    for last in range(start + 1, min(end, start + 100)):
        if state.isEmpty(last) or state.sCount[last] < state.blkIndent:
            break
        if closing in line(last):
            if not silent:
                state.line = last + 1
                state.push("paragraph_open", "p", 1).map = [start, state.line]
                inline = state.push("inline", "", 0)
                inline.content = "\n".join(map(line, range(start, state.line))).strip()
                inline.children, inline.map = [], [start, state.line]
                state.push("paragraph_close", "p", -1)
            return True
    return False
