"""This module reads a referee's notes into blocks. Whatever it does not understand stays as it was typed."""

import re
from bisect import bisect
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import count, dropwhile, groupby

from markdown_it.token import Token
from markdown_it.tree import SyntaxTreeNode

from onefactor.core.errors import BadInput
from onefactor.render.blocks import Block, Commands, Display, Paragraph, PointsBlock, Quote, Rule, TitleBlock
from onefactor.render.notes.source import source_of
from onefactor.render.notes.syntax import parser
from onefactor.render.notes.typed_formulas import NotUnderstood, read_formula
from onefactor.render.text import Span, Text, code

_DEEPEST = 5
"""LaTeX nests six lists, and the notes as a whole are one."""


@dataclass(frozen=True)
class Notes:
    source: str
    blocks: list[Block]
    as_typed: list[str]
    """Whatever was not understood, each with its line."""


def read_notes(data: bytes) -> Notes:
    source = source_of(data)
    tokens = parser().parse(source)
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
                for displayed, runs in groupby(self._runs(node), key=lambda each: each[1]):
                    if displayed:
                        yield from (Display(each.formula) for each, _ in runs)
                    elif text := _joined([each for each, _ in runs]):
                        yield Paragraph(text)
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
        """Yield the spans of a paragraph or a heading, each with whether it is a displayed formula."""
        inline: Token = node.children[0].meta["inline"]
        line_ends = [found.start() for found in re.finditer("\n", inline.content)]

        def line(token: Token) -> int:
            return (inline.map[0] if inline.map else 0) + bisect(line_ends, token.meta["found"].start()) + 1

        italic = bold = 0
        link = Token("", "", 0)
        for token in inline.children or []:
            italic += token.nesting * (token.tag == "em")
            bold += token.nesting * (token.tag == "strong")
            link = token if token.type == "link_open" else link
            if token.type == "command":
                self.as_typed.append(f"{token.content} (line {line(token)})")
            if token.type == "formula":
                yield self._formula(token.meta["found"], line(token))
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

    def _formula(self, found: re.Match[str], line: int) -> tuple[Span, bool]:
        display = found["display"] or found["bracketed"]
        source = (display or found["parenthesized"] or found["inline"]) + (found["stop"] or "")
        try:
            return Span("formula", source, read_formula(source)), bool(display)
        except NotUnderstood as error:
            self.as_typed.append(f"{error} (line {line})")
            return code(re.sub(r"\s", " ", found[0])), False


def _around(link: Token, opening: bool) -> list[Span]:
    """Return what stands before or after a link's words. A letter may be printed, so the address is shown."""
    address, title = str(link.attrs["href"]), link.attrs.get("title")
    if not address:
        return [Span("words", "[" if opening else "]()")]
    if opening or link.markup == "autolink":
        return []
    said = f", {' '.join(str(title).split())})" if title else ")"
    return [Span("words", " ("), code(" ".join(address.split())), Span("words", said)]


def _joined(runs: list[Span]) -> Text:
    """Join neighbours of one style, and remove the white space at either end."""
    joined: list[Span] = []
    shown = dropwhile(lambda run: run.style == "words" and not run.text.strip(), runs)
    for (style, _, _), alike in groupby(
        (run for run in shown if run.text), key=lambda run: (run.style, run.italic, run.bold)
    ):
        group = list(alike)
        joined += (
            group if style == "formula" else [replace(group[0], text="".join(run.text for run in group))]
        )
    for end, strip in ((0, str.lstrip), (-1, str.rstrip)):
        if joined and joined[end].style == "words":
            joined[end] = replace(joined[end], text=strip(joined[end].text))
    return tuple(run for run in joined if run.text)
