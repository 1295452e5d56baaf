"""This module nests expanded tokens by their braces, environments and dollar signs."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from onefactor.core.errors import LimitExceeded
from onefactor.manuscripts.latex.tokens import Token, spelled

MAX_DEPTH = 100

_CLOSINGS = {"{": "}", "$": "$", "$$": "$", r"\(": r"\)", r"\[": r"\]"}


@dataclass(eq=False)
class TokenGroup:
    opening: Token
    closing: Token
    nodes: list["Token | TokenGroup"] = field(default_factory=list)

    @property
    def text(self) -> str:
        return self.opening.text

    @property
    def environment(self) -> str:
        return self.text[7:-1] if self.text.startswith(r"\begin{") else ""


TreeNode = Token | TokenGroup


def leaves(nodes: Iterable[TreeNode]) -> Iterator[Token]:
    for node in nodes:
        if isinstance(node, Token):
            yield node
        else:
            yield from (node.opening, *leaves(node.nodes), node.closing)


def name_in(nodes: Iterable[TreeNode]) -> str:
    return spelled(leaves(nodes))


def nested(tokens: Iterable[Token]) -> list[TreeNode]:
    """A formula or an environment that a brace cuts short is doubtful. A package may make that legal."""
    top: list[TreeNode] = []
    stack: list[TokenGroup] = []
    half_closed = False
    for token in tokens:
        text, inner = token.text, stack[-1] if stack else None
        if half_closed and text == "$":
            stack.pop().closing, half_closed = token, False
        elif half_closed:
            raise token.error("a display that opens with $$ must close with $$")
        elif inner and text == "$" == inner.text and not inner.nodes and inner.opening.end >= token.start:
            inner.opening = inner.opening._replace(text="$$")
        elif inner and text == _CLOSINGS.get(inner.text, inner.text.replace(r"\begin", r"\end", 1)):
            if not (half_closed := inner.text == "$$"):
                stack.pop().closing = token
        elif text == "}" and any(group.text == "{" for group in stack):
            while (group := stack.pop()).text != "{":
                group.closing = token._replace(doubtful=True)
            group.closing = token
        elif text == "}" or (text.startswith(r"\end{") and not (inner and inner.text == "{")):
            still = (
                f", while {inner.text} of line {inner.opening.file.line(inner.opening.start)} is open"
                if inner
                else ""
            )
            raise token.error(f"{text} closes nothing here{still}")
        elif text in _CLOSINGS or text.startswith(r"\begin{"):
            stack.append(TokenGroup(token, token))
            (inner.nodes if inner else top).append(stack[-1])
            if len(stack) > MAX_DEPTH:
                cause = f"groups are nested more than {MAX_DEPTH} deep"
                raise token.error(cause, LimitExceeded)
        else:
            (inner.nodes if inner else top).append(token)
    if stack:
        raise stack[-1].opening.error(f"{stack[-1].text} is never closed")
    return top
