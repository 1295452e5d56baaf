"""This module reads the challenge as text. It names what was proved; it never decides that it was."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from onefactor.checkers.lean.sources import CHALLENGE, LIBRARY, Files
from onefactor.core.errors import OnefactorError

# Lean reads `x[i]` and `(x).f` otherwise than `x [i]` and `(x) .f`, so there the space counts.
_TOKEN = re.compile(r"""--.*|/-|"(?:\\.|[^"\\])*"|@\[|(?:\w[\w'?!]*|[)\]])(?:\.\w[\w'?!]*)*\[?|:=|=>|\S""")
_DECLARATIONS = {"def", "abbrev", "structure", "inductive", "theorem"}
_SCOPES = {"namespace", "section", "end"}
# These act on a statement without being named in it, or are more than this reader follows.
_REFUSED = re.compile(
    r"import|open|export|variable|include|omit|universe|set_option|attribute|@\[|#|«|mutual|example"
    r"|instance|class|opaque|axiom|private|protected|noncomputable|partial|unsafe|nonrec|local|scoped"
    r"|notation|infix[lr]?|prefix|postfix|syntax|(macro|elab)(_rules)?|unif_hint|run_(cmd|elab|meta)"
)


@dataclass(frozen=True)
class _Declaration:
    keyword: str
    name: str
    """The name with its namespaces, except the library's."""
    body: tuple[str, ...]
    uses: frozenset[str]
    """The earlier declarations that it may mention."""

    @property
    def is_statement(self) -> bool:
        return self.keyword == "theorem" and self.body[-1:] == ("sorry",)

    @property
    def line(self) -> str:
        text = re.sub(r" := (by )?sorry$", "", " ".join((self.keyword, self.name, *self.body)))
        return f"{text} -- uses {', '.join(sorted(self.uses))}\n" if self.uses else f"{text}\n"


def text_in(sources: Files) -> str:
    return sources[f"{CHALLENGE}.lean"].decode()


def statement_names(challenge: str) -> list[str]:
    return [declaration.name for declaration in _declarations(challenge) if declaration.is_statement]


def statement_text(challenge: str, names: Sequence[str]) -> str:
    """Return one line for each definition that the statements use, and then one for each statement.

    Certificates hold this text or its digest, so its form must never change.
    """
    if refused := next(filter(_REFUSED.fullmatch, _tokens(challenge)), None):
        raise OnefactorError(f"the Lean challenge may hold only plain declarations, but has `{refused}`")
    if unknown := sorted(set(names) - set(statement_names(challenge))):
        raise OnefactorError(f"the Lean challenge has no statement {unknown[0]}")
    wanted = set(names)
    chosen = []
    for declaration in reversed(_declarations(challenge)):
        if declaration.name in wanted:
            chosen.append(declaration)
            wanted |= declaration.uses
    chosen.sort(key=lambda declaration: (declaration.is_statement, declaration.name))
    return "".join(declaration.line for declaration in chosen)


def _declarations(challenge: str) -> list[_Declaration]:
    commands: list[list[str]] = []
    for token in _tokens(challenge):
        if token in _DECLARATIONS | _SCOPES:
            commands.append([token])
        elif commands:
            commands[-1].append(token)
    scopes: list[list[str]] = []
    found: list[_Declaration] = []
    for keyword, *rest in commands:
        if keyword == "end":
            scopes = scopes[:-1]
        elif keyword in _SCOPES:
            scopes.append(rest[:1] if keyword == "namespace" else [])
        else:
            name = ".".join([*(part for scope in scopes for part in scope), rest[0]])
            words = set(re.findall(r"\w[\w'?!]*", " ".join(rest[1:])))
            uses = frozenset(earlier.name for earlier in found if earlier.name.split(".")[-1] in words)
            found.append(_Declaration(keyword, name.removeprefix(f"{LIBRARY}."), tuple(rest[1:]), uses))
    return found


def _tokens(text: str) -> Iterator[str]:
    """Yield every token outside the comments, which can be nested."""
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
