"""This module turns nested tokens into the words and signs that TeX would print, in one spelling."""

import re
from collections import deque
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import islice, takewhile
from typing import NamedTuple

from onefactor.core.errors import LimitExceeded
from onefactor.manuscripts.latex import synonyms as s
from onefactor.manuscripts.latex.arguments import (
    skip_length,
    spanning,
    take_argument,
    take_optional,
    take_star,
    upcoming,
)
from onefactor.manuscripts.latex.files import SourceFile
from onefactor.manuscripts.latex.groups import MAX_DEPTH, TokenGroup, TreeNode, leaves, name_in
from onefactor.manuscripts.latex.tokens import PARAGRAPH, SPACE, Token, commands, is_command

HEADINGS = (r"\section", r"\subsection", r"\subsubsection", r"\paragraph")
EQUATION, END_EQUATION = r"\begin{equation}", r"\end{equation}"
COLUMNS = r"\columns"
"""This opens the symbol that holds the description of a table's columns."""
THEOREM_DECLARATION = re.compile(
    r"\\newtheorem(?P<star>\*?)\{(?P<name>.*?)\}(\[(?P<shares>.*?)\])?\{(?P<word>.*)\}(\[(?P<within>.*?)\])?"
)
USUAL_THEOREMS = ("theorem", "lemma", "proposition", "corollary", "example")
"""A journal's class may declare these."""
_WHOLE_COMMANDS = dict.fromkeys(commands("cite stepcounter refstepcounter newcounter"), 1) | dict.fromkeys(
    commands("newtheorem setcounter addtocounter numberwithin counterwithin"), 2
)


@dataclass(slots=True, eq=False)
class Symbol:
    """A symbol is a word, a number, a letter of a formula, a sign or a command."""

    text: str
    token: Token
    """Its place in the source."""
    variable: bool
    """It is a letter in a formula, which is printed otherwise than the same letter in the text."""
    formula: TokenGroup | None
    """The outermost formula that it stands in."""
    next_stop: int
    """The index of the first stop after it."""
    opens_paragraph: bool
    refers_to: str = ""
    r"""The label that a `\ref` names."""


class LabelMark(NamedTuple):
    name: str
    token: Token
    position: int
    """The index of the symbol that follows it."""


class Stop(NamedTuple):
    """A stop is a place in the running text where a note can be inserted."""

    file: SourceFile
    offset: int


class _Mode(NamedTuple):
    math: bool = False
    upright: bool = False
    in_table: bool = False
    enclosed: bool = False
    """This is inside a command or an environment that we do not know, which may not print it."""
    running: bool = True
    """This is running text, and no argument, table or formula."""


_TEXT = _Mode()


@dataclass
class Printer:
    theorems: set[str] = field(default_factory=lambda: set(USUAL_THEOREMS))
    symbols: list[Symbol] = field(default_factory=list)
    labels: list[LabelMark] = field(default_factory=list)
    stops: list[Stop] = field(default_factory=list)
    _joins: bool = False
    """A letter or a digit that comes next continues the last symbol."""
    _paragraph: bool = True
    _formula: TokenGroup | None = None
    _depth: int = 0

    def read(self, nodes: Iterable[TreeNode], mode: _Mode = _TEXT, before_item: bool = False) -> None:
        queue, in_brackets = deque(nodes), False
        self._depth += 1
        while queue:
            node = queue.popleft()
            if self._depth > 2 * MAX_DEPTH:
                token = next(leaves([node]))
                raise token.error("commands are nested too deeply", LimitExceeded)
            if isinstance(node, Token):
                self._token(node, queue, mode)
            else:
                self._group(node, mode)
            last = node if isinstance(node, Token) else node.closing
            in_brackets = node.text == "[" or (in_brackets and node.text not in ("]", PARAGRAPH))
            before_item &= node.text != r"\item"
            if mode.running and last.literal and not (in_brackets or before_item) and _is_stop(node, queue):
                self.stops.append(Stop(last.file, last.end))
        self._depth -= 1

    def _add(self, text: str, token: Token, variable: bool = False) -> None:
        self.symbols.append(Symbol(text, token, variable, self._formula, len(self.stops), self._paragraph))
        self._joins = self._paragraph = False

    def _character(self, text: str, token: Token, mode: _Mode) -> None:
        variable = mode.math and not mode.upright and text.isalpha()
        if (
            self._joins
            and text.isalnum()
            and not variable
            and self.symbols[-1].text.isdigit() == text.isdigit()
        ):
            last = self.symbols[-1]
            whole = token.literal and last.token.literal and token.file is last.token.file
            end = max(token.end, last.token.end) if token.file is last.token.file else last.token.end
            doubtful = last.token.doubtful or token.doubtful
            last.text, last.next_stop = last.text + text, len(self.stops)
            last.token = Token("", last.token.file, last.token.start, end, whole, doubtful)
        else:
            self._add(text, token, variable)
            self._joins = text.isalnum() and not variable

    def _token(self, token: Token, queue: deque[TreeNode], mode: _Mode) -> None:
        text = s.SYNONYMS.get(token.text, token.text)
        if len(text) == 1 and text not in " ~&^_":
            self._character(text, token, mode)
        elif token.doubtful and text != SPACE and text not in _WHOLE_COMMANDS and text != r"\label":
            self._add(text, token)
        elif text in s.SPACING or (text in ("&", "\\\\") and not mode.in_table):
            if text == "\\\\":
                skip_length(queue)
            self._joins &= mode.math and text == SPACE
            self._paragraph |= text == PARAGRAPH
        elif text in s.SIZES:
            if text in (r"\left", r"\right") and upcoming(queue) == ".":
                take_argument(queue)
        elif text in s.SPACING_WITH_ARGUMENT or text in s.LEFT_OUT_WITH_ARGUMENT:
            take_star(queue)
            take_optional(queue)
            take_argument(queue)
            self._joins = False
        elif text not in s.INVISIBLE:
            self._command(text, token, queue, mode._replace(running=False))

    def _command(self, text: str, token: Token, queue: deque[TreeNode], mode: _Mode) -> None:
        if text == r"\label":
            self.labels.append(LabelMark(name_in(take_argument(queue)), token, len(self.symbols)))
        elif text in (r"\ref", r"\eqref"):
            self._reference(token, queue)
        elif text == r"\not" and (negated := s.NEGATED.get(s.SYNONYMS.get(upcoming(queue), upcoming(queue)))):
            self._add(negated, spanning(token, take_argument(queue)))
        elif text in (r"\color", r"\textcolor"):
            self._add(rf"\color{{{name_in(take_optional(queue) + take_argument(queue))}}}", token)
            if text == r"\textcolor":
                self.read(take_argument(queue), mode)
                self._add(r"\color{}", token)
        elif text == r"\ensuremath":
            self.read(take_argument(queue), mode._replace(math=True))
        elif text in (r"\text", r"\mathrm") or (text == r"\textrm" and mode.math):
            self._upright(take_argument(queue), token, mode._replace(math=text == r"\mathrm"))
        elif text == "^":
            self._superscript(token, queue, mode)
        elif text in _WHOLE_COMMANDS:
            self._whole_command(token, queue)
        else:
            self._add(text + "*" if text in HEADINGS and take_star(queue) else text, token)
            if text in HEADINGS:
                take_optional(queue)
            elif text == "\\\\":
                skip_length(queue)
            one = text in _ONE_ARGUMENT
            for _ in range(2 if text in s.INFIX.values() else int(one)):
                self._braced(take_argument(queue), token, mode)
            while is_command(text) and not one and text not in _NO_ARGUMENT and upcoming(queue) == "{":
                self._unknown_argument(take_argument(queue), token, mode)

    def _upright(self, nodes: list[TreeNode], command: Token, mode: _Mode) -> None:
        self._joins = False
        if mode.math and name_in(nodes) in ("max", "min"):
            self._add("\\" + name_in(nodes), spanning(command, nodes))
        else:
            self.read(nodes, mode._replace(upright=mode.math))
        self._joins = False

    def _superscript(self, sign: Token, queue: deque[TreeNode], mode: _Mode) -> None:
        """A subscript goes first, in whichever order the two were typed."""
        raised = take_argument(queue)
        if name_in(raised) == r"\prime":
            return self._add("'", spanning(sign, raised))
        if upcoming(queue) == "_":
            self._command("_", next(leaves(take_argument(queue))), queue, mode)
        self._add("^", sign)
        return self._braced(raised, sign, mode)

    def _whole_command(self, token: Token, queue: deque[TreeNode]) -> None:
        """Add one symbol for a command whose arguments are names."""
        text = token.text + ("*" if take_star(queue) else "")
        for _ in range(_WHOLE_COMMANDS[token.text]):
            text += f"{name_in(take_optional(queue))}{{{name_in(take_argument(queue))}}}"
        self._add(text + (name_in(take_optional(queue)) if token.text == r"\newtheorem" else ""), token)
        if declared := THEOREM_DECLARATION.fullmatch(self.symbols[-1].text):
            self.theorems.add(declared["name"])

    def _unknown_argument(self, nodes: Sequence[TreeNode], near: Token, mode: _Mode) -> None:
        """Braces around a single token mean nothing, whether or not it is an argument."""
        if len(nodes) == 1 and isinstance(nodes[0], Token):
            self.read(nodes, mode)
        else:
            self._braced(nodes, near, mode._replace(enclosed=True))

    def _reference(self, token: Token, queue: deque[TreeNode]) -> None:
        take_star(queue)
        argument = take_argument(queue)
        whole = spanning(token, argument)
        for text in ("(", r"\ref", ")") if token.text == r"\eqref" else (r"\ref",):
            self._add(text, whole)
            self.symbols[-1].refers_to = name_in(argument) if text == r"\ref" else ""

    def _braced(self, nodes: Sequence[TreeNode], near: Token, mode: _Mode) -> None:
        inside = list(leaves(nodes[-1:])) or [near]
        self._add("{", near._replace(literal=False))
        self._content(nodes, mode._replace(running=False))
        self._add("}", inside[-1]._replace(literal=False))

    def _content(self, nodes: Sequence[TreeNode], mode: _Mode) -> None:
        r"""Read a group's content, with `\frac{a}{b}` for `{a \over b}` and `\textbf{a}` for `{\bf a}`."""
        for index, node in enumerate(nodes):
            if isinstance(node, Token) and node.text in s.INFIX and not node.doubtful:
                self._add(s.INFIX[node.text], node)
                self._braced(nodes[:index], node, mode)
                return self._braced(nodes[index + 1 :], node, mode)
        for index, node in enumerate(nodes):
            command = s.DECLARATIONS[mode.math].get(s.SYNONYMS.get(node.text, node.text))
            if isinstance(node, Token) and command and not node.doubtful:
                rest = TokenGroup(node._replace(text="{"), node._replace(text="}"), list(nodes[index + 1 :]))
                return self.read([*nodes[:index], node._replace(text=command), rest], mode)
        return self.read(nodes, mode)

    def _group(self, group: TokenGroup, mode: _Mode) -> None:
        name, first = group.environment, len(self.symbols)
        inner = mode._replace(running=False)
        if group.opening.doubtful or group.closing.doubtful:
            self._add("?", group.opening._replace(doubtful=True))
        if group.text == "{":
            self._content(group.nodes, inner)
            if (
                len(self.symbols) == first + 1
                and group.opening.literal
                and self.symbols[-1].text == name_in(group.nodes)
            ):
                self.symbols[-1].token = self.symbols[-1].token._replace(
                    start=group.opening.start, end=group.closing.end
                )
            elif all(each.text in _SCOPED for each in self.symbols[first:]):
                del self.symbols[first:]  # a size or a shape of type with nothing to print in it
            elif any(node.text in _SCOPED for node in group.nodes):
                self._add(r"\color{}", group.closing)
        elif not name or name in s.UNNUMBERED_DISPLAYS | s.NUMBERED_DISPLAYS:
            self._display(group, inner._replace(math=True, upright=False, in_table=False))
        elif name in s.LINE_BREAKERS:
            self.read(group.nodes, inner._replace(in_table=False))
        elif name not in s.LEFT_OUT_ENVIRONMENTS or self._holds_item(group):
            is_text = name in s.TEXT_ENVIRONMENTS or name in self.theorems
            self._add(r"\proof" if name == "proof" else group.text, group.opening)
            queue = deque(group.nodes)
            if name in ("tabular", "array"):
                self._add(
                    f"{COLUMNS}{{{name_in(take_optional(queue) + take_argument(queue))}}}", group.opening
                )
            inner = mode if is_text else inner._replace(in_table=name != "center", enclosed=True)
            self.read(queue, inner, before_item=name in s.LISTS)
            if mode.enclosed and name in self.theorems:
                for symbol in self.symbols[first:]:
                    symbol.token = symbol.token._replace(doubtful=True)
            if self.symbols[-1].text == "\\\\" or (name == "proof" and self.symbols[-1].text == r"\qed"):
                self.symbols.pop()
            self._add(r"\qed" if name == "proof" else group.closing.text, group.closing)

    def _holds_item(self, group: TokenGroup) -> bool:
        return any(each.text[7:-1] in self.theorems for each in leaves(group.nodes))

    def _display(self, group: TokenGroup, mode: _Mode) -> None:
        outer, self._joins = self._formula, False
        self._formula = outer or group
        if numbered := group.environment in s.NUMBERED_DISPLAYS:
            self._add(EQUATION, group.opening)
        self._content(group.nodes, mode)
        if numbered:
            self._add(END_EQUATION, group.closing)
        self._formula, self._joins = outer, False


_ONE_ARGUMENT = commands("pmod emph textbf textrm mathcal mathbf") | {"_", *HEADINGS}
_NO_ARGUMENT = s.SIGNS | {*s.INFIX.values(), r"\proof", r"\qed", r"\item", r"\not"}
_SCOPED = (r"\color", r"\small", r"\footnotesize", r"\large", r"\tt", r"\sc", r"\sf", r"\sl")


def _is_stop(node: TreeNode, queue: deque[TreeNode]) -> bool:
    """A note ends a paragraph. So it cannot stand within a word or a number, or before a line break."""
    if isinstance(node, Token) and node.text not in (SPACE, PARAGRAPH, "."):
        return False
    ahead = list(takewhile(lambda text: not text.isalnum(), (each.text for each in islice(queue, 6))))
    if node.text == "{" or (node.text == "." and queue and not ahead):
        return False
    return {"\\\\", r"\newline", r"\linebreak"}.isdisjoint(ahead)
