"""A referee's notes, read into blocks. What is neither plain Markdown nor a formula stays as it was typed."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import count

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from markdown_it.tree import SyntaxTreeNode

from onefactor.core.errors import BadInput
from onefactor.render.blocks import Block, Commands, Display, Paragraph, PointsBlock, Quote, Rule, TitleBlock
from onefactor.render.notes.source import source_of
from onefactor.render.notes.typed_formulas import NotUnderstood, read_formula
from onefactor.render.text import Span, Text, code

_DEEPEST = 5
"""LaTeX nests six lists, and the notes as a whole are one."""

_FORMULA = re.compile(
    r"\$\$(?P<display>(?:\\.|[^\\$`])+)\$\$(?P<stop>[.,;](?!\S))?"
    r"|(?<![^\n])\\\[(?P<bracketed>[^$`]{1,2000}?)\\\](?![^\n])"
    r"|\\\((?P<parenthesized>[^$`]{1,2000}?)\\\)"
    r"|\$(?P<inline>(?:\\.|[^\\$`])+)\$",
    re.DOTALL,
)
_LITERAL = re.compile(r"""\$\$+|(?<=[\w)])\*+(?=[\w(])|\\["'^~=,;:@/?\\]""")
"""What Markdown would drop from `2*g*n` or `K\\"onig`, and dollar signs that open nothing."""


@dataclass(frozen=True)
class Notes:
    source: str
    blocks: list[Block]
    as_typed: list[str]
    """What was not understood, each with its line."""


def read_notes(data: bytes) -> Notes:
    source = source_of(data)
    tokens = _markdown().parse(source)
    depth = 0
    for token in tokens:
        depth += token.nesting * token.type.startswith(("blockquote", "list_item"))
        if depth > _DEEPEST and token.map:
            raise BadInput(f"line {token.map[0] + 1}: lists and quotes may be nested only {_DEEPEST} deep")
    reader = _NotesReader(source.split("\n"))
    blocks = reader.blocks(
        SyntaxTreeNode([token.copy(children=None, meta={"inline": token}) for token in tokens])
    )
    return Notes(source, blocks, list(dict.fromkeys(reader.as_typed)))


class _Markdown(MarkdownIt):
    """An address is only ever printed. Anything else in its place, as in `A[i](x)`, makes no link."""

    def validateLink(self, url: str) -> bool:
        return url.lower().startswith(("http://", "https://", "mailto:", "doi:", "www."))

    def normalizeLink(self, url: str) -> str:
        return url

    def normalizeLinkText(self, link: str) -> str:
        return link


def _markdown() -> MarkdownIt:
    """The rules that are switched off would hide some of what was typed."""
    markdown = _Markdown("commonmark", {"html": False, "typographer": True})
    markdown.disable(["reference", "image", "entity"]).enable(["table", "smartquotes"])
    markdown.inline.ruler.before("escape", "formula", _formula)
    markdown.block.ruler.after("fence", "display", _display, {"alt": ["paragraph"]})
    return markdown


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
    """Whether these are two lone dollar signs, as in `$5 or $6`."""
    inside, after = found["inline"], found.string[found.end() : found.end() + 2]
    before = found.string[found.start() - 1 : found.start()]
    if after[:1].isdigit() or (inside[-1] in " \n([" and after[:1] and after[0] not in " \n.,;:!?)-'"):
        return True
    prose = re.search(r"(?<![\\{\w])([a-z]{3,}|or|to)\b", inside)
    return not inside.strip() or (inside != inside.strip() and bool(prose or before.isdigit()))


def _display(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """A formula on several lines is one paragraph, even if a line of it begins with a sign."""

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


class _NotesReader:
    def __init__(self, lines: list[str]) -> None:
        self._lines = lines
        self.as_typed: list[str] = []

    def blocks(self, parent: SyntaxTreeNode) -> list[Block]:
        return [block for node in parent.children for block in self._block(node)]

    def _block(self, node: SyntaxTreeNode) -> Iterator[Block]:
        first, end = node.map or (0, 0)
        match node.type:
            case "paragraph":
                runs: list[Span] = []
                for each, displayed in self._runs(node):
                    if displayed:
                        yield from _paragraph(runs)
                        yield Display(each.formula)
                    runs = [] if displayed else [*runs, each]
                yield from _paragraph(runs)
            case "heading":
                title = _joined([each for each, _ in self._runs(node)])
                yield TitleBlock(title, node.tag > "h2") if title else Commands(self._lines[first:end])
            case "bullet_list":
                yield PointsBlock([(None, self.blocks(each)) for each in node.children])
            case "ordered_list":
                # Numbers stay as typed, since they may be those of findings; only 1, 1, 1 counts up.
                typed = [int(each.info) for each in node.children]
                numbers = count(1) if set(typed) == {1} else typed
                yield PointsBlock(list(zip(numbers, map(self.blocks, node.children), strict=False)))
            case "blockquote":
                yield Quote(self.blocks(node))
            case "fence" | "code_block":
                language = re.fullmatch(r"[a-z0-9+]{0,12}", node.info.strip())
                content = node.content if language else f"{node.info}\n{node.content}"
                yield Commands(content.expandtabs(4).removesuffix("\n").split("\n"))
            case "hr":
                yield Rule()
            case _:
                self.as_typed.append(f"a {node.type} (line {first + 1})")
                yield Commands([line.expandtabs(4) for line in self._lines[first:end]])

    def _runs(self, node: SyntaxTreeNode) -> Iterator[tuple[Span, bool]]:
        """Each with whether it is a displayed formula."""
        inline: Token = node.children[0].meta["inline"]
        italic = bold = 0
        link = Token("", "", 0)
        for token in inline.children or []:
            italic += token.nesting * (token.tag == "em")
            bold += token.nesting * (token.tag == "strong")
            link = token if token.type == "link_open" else link
            if token.type == "formula":
                yield self._formula(token.meta["found"], inline.map[0] if inline.map else 0)
            elif token.type == "code_inline" or (link.markup == "autolink" and token.content):
                yield code(token.content.replace("\t", " ")), False
            elif token.tag == "a":
                yield from ((each, False) for each in _around(link, token is link))
                link = link if token is link else Token("", "", 0)
            else:
                words = {"softbreak": " ", "hardbreak": "\n"}.get(
                    token.type, token.content.replace("\t", " ")
                )
                yield Span("words", words, italic=italic > 0, bold=bold > 0), False

    def _formula(self, found: re.Match[str], start: int) -> tuple[Span, bool]:
        display = found["display"] or found["bracketed"]
        source = (display or found["parenthesized"] or found["inline"]) + (found["stop"] or "")
        try:
            return Span("formula", source, read_formula(source)), bool(display)
        except NotUnderstood as error:
            line = start + found.string.count("\n", 0, found.start()) + 1
            self.as_typed.append(f"{error} (line {line})")
            return code(re.sub(r"\s", " ", found[0])), False


def _around(link: Token, opening: bool) -> list[Span]:
    """What stands before or after a link's words. A letter may be printed, so the address is shown."""
    address, title = str(link.attrs["href"]), link.attrs.get("title")
    if not address:
        return [Span("words", "[" if opening else "]()")]
    if opening or link.markup == "autolink":
        return []
    said = f", {' '.join(str(title).split())})" if title else ")"
    return [Span("words", " ("), code(" ".join(address.split())), Span("words", said)]


def _paragraph(runs: list[Span]) -> list[Block]:
    return [Paragraph(text)] if (text := _joined(runs)) else []


def _joined(runs: list[Span]) -> Text:
    """Neighbours of one style are one run, and no white space is left at either end."""
    joined: list[Span] = []
    for run in runs:
        if joined and run.style != "formula" and replace(joined[-1], text=run.text) == run:
            joined[-1] = replace(run, text=joined[-1].text + run.text)
        elif run.text and (joined or run.style != "words" or run.text.strip()):
            joined.append(run)
    for end, strip in ((0, str.lstrip), (-1, str.rstrip)):
        if joined and joined[end].style == "words":
            joined[end] = replace(joined[end], text=strip(joined[end].text))
    return tuple(run for run in joined if run.text)
