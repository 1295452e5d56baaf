"""These functions take the arguments of LaTeX's own commands from a queue of nested tokens."""

import re
from collections import deque
from collections.abc import Sequence

from onefactor.manuscripts.latex.groups import TokenGroup, TreeNode, leaves, name_in
from onefactor.manuscripts.latex.tokens import SPACE, Token

_LENGTH = re.compile(r"\[[-+]?[0-9.]*(pt|mm|cm|in|ex|em|\\[a-z]*(skip|amount|jot))\]")


def spanning(token: Token, argument: Sequence[TreeNode]) -> Token:
    """Return the token, with its place extended over its argument and the brace that closes it."""
    inside = list(leaves(argument))
    if not (inside and token.literal and all(each.literal and each.file is token.file for each in inside)):
        return token._replace(literal=False)
    end = inside[-1].end
    return token._replace(
        end=end + token.file.text.startswith("}", end), doubtful=any(t.doubtful for t in inside)
    )


def upcoming(queue: deque[TreeNode]) -> str:
    return next((node.text for node in queue if node.text != SPACE), "")


def take_argument(queue: deque[TreeNode]) -> list[TreeNode]:
    r"""Take the next argument. As in `x_\frac{n}{2}`, a command there brings its own arguments."""
    while queue and queue[0].text == SPACE:
        queue.popleft()
    if not queue:
        return []
    node = queue.popleft()
    if isinstance(node, TokenGroup) and node.text == "{":
        return node.nodes
    count = {r"\frac": 2, r"\mathrm": 1, r"\mathcal": 1, r"\text": 1}.get(node.text, 0)
    return [node, *(queue.popleft() for _ in range(count) if queue)]


def take_optional(queue: deque[TreeNode]) -> list[TreeNode]:
    if upcoming(queue) != "[" or all(node.text != "]" for node in queue):
        return []
    taken = [queue.popleft()]
    while taken[-1].text != "]":
        taken.append(queue.popleft())
    return taken


def take_star(queue: deque[TreeNode]) -> bool:
    return upcoming(queue) == "*" and bool(take_argument(queue))


def skip_length(queue: deque[TreeNode]) -> None:
    """Take the extra space after a line break. Anything else in square brackets is text, and stays."""
    taken = take_optional(queue)
    if not _LENGTH.fullmatch(name_in(taken)):
        queue.extendleft(reversed(taken))
