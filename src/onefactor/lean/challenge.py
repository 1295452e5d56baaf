"""The challenge as text, without Lean. This names what was proved; it never decides that it was."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain

from onefactor.checkers.lean.sources import CHALLENGE, LIBRARY, Files
from onefactor.core.errors import OnefactorError

_TOKEN = re.compile(r'--.*|/-|"(?:\\.|[^"\\])*"|\w[\w\'?!]*(?:\.\w[\w\'?!]*)*|:=|=>|@\[|\S')
_NAMED = {"def", "abbrev", "structure", "inductive", "class", "opaque", "axiom", "theorem"}
_AMBIENT = {"instance", "notation", "infix", "infixl", "infixr", "prefix", "postfix", "macro", "attribute"}
_AMBIENT |= {"import", "open", "variable", "universe"}
_SILENT = {"namespace", "section", "end", "set_option", "example"}
_MODIFIERS = {"private", "protected", "noncomputable", "local", "scoped", "@["}


@dataclass(frozen=True)
class _Command:
    keyword: str
    tokens: tuple[str, ...]
    name: str | None
    """With its namespaces, but for the library's."""

    @property
    def is_statement(self) -> bool:
        return self.keyword == "theorem" and self.tokens[-1] == "sorry"

    @property
    def text(self) -> str:
        return re.sub(r" := (by )?sorry$", "", " ".join(self.tokens))


def text_in(sources: Files) -> str:
    return sources[f"{CHALLENGE}.lean"].decode()


def statement_names(challenge: str) -> list[str]:
    return [command.name for command in _commands(challenge) if command.is_statement and command.name]


def statement_text(challenge: str, names: Sequence[str]) -> str:
    """One line for each definition that the statements use, and then one for each statement.

    Notation and instances act without being named, so all that stand before a statement are included.
    """
    if unknown := sorted(set(names) - set(statement_names(challenge))):
        raise OnefactorError(f"the Lean challenge has no statement {unknown[0]}")
    chosen: list[_Command] = []
    mentioned: set[str] = set()
    for command in reversed(_commands(challenge)):  # a command uses only what stands before it
        if command.is_statement:
            wanted = command.name in names
        elif command.name:
            wanted = command.name.rpartition(".")[2] in mentioned
        else:
            wanted = bool(chosen) and command.keyword in _AMBIENT
        if wanted:
            chosen.append(command)
            mentioned.update(part for token in command.tokens for part in token.split("."))
    chosen.sort(key=lambda command: (command.is_statement, command.text))
    return "".join(f"{command.text}\n" for command in chosen)


def _commands(challenge: str) -> list[_Command]:
    commands: list[tuple[str, list[str]]] = [("", [])]
    for token in _tokens(challenge):
        keyword = token if token in _NAMED | _AMBIENT | _SILENT else ""
        if (keyword or token in _MODIFIERS) and commands[-1][0]:
            commands.append(("", []))
        commands[-1] = (commands[-1][0] or keyword, [*commands[-1][1], token])
    scopes: list[list[str]] = []
    parsed = []
    for keyword, tokens in commands:
        name = None
        if keyword in ("namespace", "section"):
            scopes.append(tokens[1:] if keyword == "namespace" else [])
        elif keyword == "end":
            scopes = scopes[:-1]
        elif keyword in _NAMED:
            parts = [*chain.from_iterable(scopes), tokens[tokens.index(keyword) + 1]]
            name = ".".join(parts).removeprefix(f"{LIBRARY}.")
        parsed.append(_Command(keyword, tuple(tokens), name))
    return parsed


def _tokens(text: str) -> Iterator[str]:
    """All but the comments, which nest."""
    position = 0
    while found := _TOKEN.search(text, position):
        position = found.end()
        if found[0] == "/-":
            depth = 1
            for mark in re.compile(r"/-|-/").finditer(text, position):
                depth += 1 if mark[0] == "/-" else -1
                position = mark.end()
                if not depth:
                    break
        elif not found[0].startswith("--"):
            yield found[0]
