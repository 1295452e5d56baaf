"""This module holds the tokens that are still to be expanded, and takes arguments from them as TeX does."""

from onefactor.core.errors import LimitExceeded
from onefactor.manuscripts.latex.tokens import SPACE, Token

MAX_TOKENS = 1_500_000
"""The most tokens that files and macros may produce together. This also ends a macro that calls itself."""


class PendingTokens:
    def __init__(self, start: Token) -> None:
        self.stack: list[Token] = []
        """The next token is the last."""
        self.command = start
        """The command that is being read. Its place grows over each argument that is taken."""
        self._produced = 0

    def push(self, tokens: list[Token]) -> None:
        self.require_room(len(tokens))
        self._produced += len(tokens) + 1
        self.stack += reversed(tokens)

    def require_room(self, count: int) -> None:
        if self._produced + count > MAX_TOKENS:
            cause = f"the manuscript expands to more than {MAX_TOKENS:,} tokens; does a macro call itself?"
            raise self.command.error(cause, LimitExceeded)

    def take(self) -> Token:
        if not self.stack:
            raise self.command.error(f"{self.command.text} or its argument is never closed")
        token = self.stack.pop()
        if token.file is self.command.file and token.end > self.command.end:
            self.command = self.command._replace(end=token.end)
        return token

    def follows(self, text: str) -> bool:
        """Take the next token that is no space, if it is this one."""
        index = len(self.stack) - 1
        while index >= 0 and self.stack[index].text == SPACE:
            index -= 1
        if index < 0 or self.stack[index].text != text:
            return False
        del self.stack[index + 1 :]
        self.take()
        return True

    def until(self, closing: str) -> list[Token]:
        found, depth = [], 0
        while (token := self.take()).text != closing or depth:
            depth += (token.text == "{") - (token.text == "}")
            found.append(token)
        return found

    def argument(self) -> list[Token]:
        while (token := self.take()).text == SPACE:
            pass
        return self.until("}") if token.text == "{" else [token]

    def optional(self) -> list[Token] | None:
        return self.until("]") if self.follows("[") else None
