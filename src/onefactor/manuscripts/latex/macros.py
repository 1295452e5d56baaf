"""This module expands a manuscript's own macros, follows its inputs and resolves its simple conditionals.

It never guesses. A token whose meaning would take TeX to work out is marked doubtful, and a doubtful token
never counts as unchanged. A definition leaves one token that spells it, so that it is compared too.
"""

import posixpath
import re
from collections.abc import Iterator
from typing import NamedTuple

from onefactor.core.errors import BadInput, LimitExceeded
from onefactor.manuscripts.latex.definitions import DEFINITION, UNKNOWN, Macro, read_definition
from onefactor.manuscripts.latex.files import LatexSource, SourceFile
from onefactor.manuscripts.latex.pending import PendingTokens
from onefactor.manuscripts.latex.tokens import PARAGRAPH, SPACE, Token, commands, spelled, tokens_of

MAX_INPUT_DEPTH = 15

_ALTER_READING = commands(
    "catcode mathcode csdef cslet scantokens everymath everydisplay everypar comment includecomment "
    "excludecomment includeonly ExplSyntaxOn directlua"
)
"""After one of these, any later text may mean something else."""
_STRUCTURE = commands("begin end proof qed section subsection label ref input include")
"""These are never expanded, so that the items are still found if they are redefined."""
_TESTS = commands(
    "if ifx ifnum ifdim ifodd ifcase ifcat ifdefined ifcsname ifmmode ifvmode ifhmode ifinner ifvoid ifpdf"
)


class Inclusion(NamedTuple):
    """An inclusion is a command that reads another file."""

    command: Token
    """Its place reaches to the end of the file's name."""
    file: SourceFile


class Expander:
    def __init__(self, source: LatexSource, main: SourceFile) -> None:
        self._source, self._folder = source, posixpath.dirname(main.name)
        self._pending = PendingTokens(Token(SPACE, main, 0, 0))
        self._macros: dict[str, Macro] = {}
        self._switches = {r"\iftrue": True, r"\iffalse": False}
        self._open_tests: list[bool] = []
        """For each conditional that is being read, whether its outcome is known."""
        self._groups: list[list[str]] = []
        """For each open group, the commands that were defined in it."""
        self._reading: list[int] = []
        """For each open file, how many tokens were pending when it began."""
        self._altered = self._in_body = False
        self.inclusions: list[Inclusion] = []
        self.ends: dict[SourceFile, int] = {}
        r"""For each file that has an `\endinput`, the end of that line."""
        self._pending.push(list(tokens_of(main)))

    def tokens(self) -> Iterator[Token]:
        r"""Yield the tokens up to `\end{document}`. `\begin{name}` and `\end{name}` are one token each."""
        stack = self._pending.stack
        while stack:
            while self._reading and len(stack) <= self._reading[-1]:
                self._reading.pop()
            token = stack.pop()
            if self._altered or not all(self._open_tests):
                token = token._replace(doubtful=True)
            if token.text in ("{", "}"):
                self._group(token.text == "{")
            if token.text[0] != "\\" and token.text not in self._macros:
                yield token
            elif made := self._command(token):
                yield made
                if made.text == r"\end{document}" and all(self._open_tests):
                    return

    def _command(self, token: Token) -> Token | None:
        name, self._pending.command = token.text, token
        if macro := self._macros.get(name):
            if not macro.understood or name in _STRUCTURE:
                self._altered |= macro.delimited
                token = self._pending.command = token._replace(doubtful=True)
            elif macro.copied:
                name = macro.body[0].text
                token = self._pending.command = token._replace(text=name, literal=False)
            else:
                return self._expand(token, macro)
        if name in (r"\begin", r"\end"):
            return self._environment(token)
        if name in self._switches or name in _TESTS or name in (r"\else", r"\fi"):
            return self._conditional(token)
        if (switch := re.fullmatch(r"\\(\w+)(true|false)", name)) and rf"\if{switch[1]}" in self._switches:
            self._switches[rf"\if{switch[1]}"] = switch[2] == "true"
            if token.doubtful or self._groups:
                self._macros[rf"\if{switch[1]}"] = UNKNOWN
            return token
        if name == r"\newif":
            self._switches[name := spelled(self._pending.argument())] = False
            return self._whole(DEFINITION + name)
        if name in (r"\input", r"\include"):
            return self._include(token)
        if name in (r"\usepackage", r"\RequirePackage", r"\documentclass"):
            return self._packages(token)
        if name == r"\endinput" and self._reading and not token.doubtful:
            return self._end_file(token)
        self._altered |= name in _ALTER_READING and not token.file.name.endswith(".sty")
        defined = read_definition(name, self._pending, self._macros)
        return self._define(token, defined) if defined else token

    def _whole(self, text: str) -> Token:
        """Return one token for the command and the arguments that were taken."""
        return self._pending.command._replace(text=text)

    def _expand(self, use: Token, macro: Macro) -> Token | None:
        given = self._pending.optional() if macro.default is not None else None
        arguments = [] if macro.default is None else [self._placed(macro.default) if given is None else given]
        arguments += [self._pending.argument() for _ in range(macro.arguments - len(arguments))]
        numbered = {str(number): argument for number, argument in enumerate(arguments, 1)}
        made: list[Token] = []
        body = iter(self._placed(macro.body))
        for token in body:
            if token.text == "#" and (token := next(body, token)).text in numbered:
                made += numbered[token.text]
                self._pending.require_room(len(made))
            else:
                made.append(token)
        self._pending.push(made)
        return None

    def _placed(self, body: list[Token]) -> list[Token]:
        use = self._pending.command
        return [Token(each.text, use.file, use.start, use.end, False, use.doubtful) for each in body]

    def _define(self, token: Token, defined: dict[str, Macro]) -> Token:
        for name, macro in defined.items():
            is_internal = any(part.text == r"\@" for part in macro.body)  # we do not read @ as a letter
            self._macros[name] = UNKNOWN if is_internal or token.doubtful else macro
            self._altered |= name == r"\csname" and not token.file.name.endswith(".sty")
            if macro.copied and macro.body[0].text in self._switches:
                self._switches.setdefault(name, False)  # so that it is counted when a branch is skipped
            if self._groups and token.text != r"\gdef":
                self._groups[-1].append(name)
        return self._whole(DEFINITION + " ".join(f"{name} {macro}" for name, macro in defined.items()))

    def _group(self, opens: bool) -> None:
        """A definition in a group may end with it or, in a hook's argument, outlive it."""
        if opens:
            self._groups.append([])
        elif self._groups:
            self._macros.update(dict.fromkeys(self._groups.pop(), UNKNOWN))

    def _environment(self, token: Token) -> Token | None:
        name = spelled(self._pending.argument())
        whole = self._whole(f"{token.text}{{{name}}}")
        if (macro := self._macros.get(whole.text)) and macro.understood:
            return self._expand(whole, macro)
        if name == "document":
            self._in_body = True
        else:
            self._group(token.text == r"\begin")
        return whole._replace(doubtful=True) if macro else whole

    def _conditional(self, token: Token) -> Token | None:
        name = token.text
        if name in (r"\else", r"\fi"):
            if not self._open_tests:
                return token
            known = self._open_tests[-1]
            while known and name == r"\else":
                name = self._skip_branch()
            if name == r"\fi":
                self._open_tests.pop()
            return None if known else token
        known = name in self._switches and name not in self._macros
        if not known or self._switches[name] or self._skip_branch() == r"\else":
            self._open_tests.append(known)
        return None if known else token._replace(doubtful=True)

    def _skip_branch(self) -> str:
        depth = 0
        while (name := self._pending.take().text) not in (r"\else", r"\fi") or depth:
            depth += (name in _TESTS or name in self._switches) - (name == r"\fi")
        return name

    def _include(self, token: Token) -> Token | None:
        stack = self._pending.stack
        if self._pending.follows("{"):
            typed = self._pending.until("}")
        else:
            typed = self._pending.argument()
            while stack and stack[-1].text != SPACE and not stack[-1].text.startswith("\\"):
                typed.append(self._pending.take())
        parts = (self._macros.get(each.text, Macro([each])).body for each in typed)
        name, command = (
            "".join(each.text for part in parts for each in part).strip(' "'),
            self._whole(token.text),
        )
        if file := self._find(name + ".tex") or self._find(name):
            self.inclusions.append(Inclusion(command, file))
            self._read(file)
            return self._whole(PARAGRAPH) if token.text == r"\include" else None
        if self._in_body and not token.doubtful:
            raise token.error(f"the file {name} is not in the source")
        return self._whole(f"{token.text}{{{name}}}")._replace(doubtful=True)  # TeX may have it

    def _packages(self, token: Token) -> Token:
        """Read a package that the source brings with it. A class that it brings is only reported."""
        options, names = spelled(self._pending.optional() or []), spelled(self._pending.argument())
        command = self._whole(f"{token.text}[{options}]{{{names}}}")
        suffix = ".cls" if token.text == r"\documentclass" else ".sty"
        for name in reversed(names.split(",")):
            loaded = posixpath.normpath(posixpath.join(self._folder, name + suffix)) in self._source.opened
            if file := self._find(name + suffix):
                command = command._replace(doubtful=True)
                if suffix == ".sty" and not loaded:
                    self._read(file)
        return command

    def _find(self, name: str) -> SourceFile | None:
        try:
            return self._source.file(posixpath.join(self._folder, name))
        except BadInput as error:
            raise self._pending.command.error(str(error), type(error)) from None

    def _read(self, file: SourceFile) -> None:
        if len(self._reading) >= MAX_INPUT_DEPTH:
            cause = f"files are nested more than {MAX_INPUT_DEPTH} deep; does {file.name} read itself?"
            raise self._pending.command.error(cause, LimitExceeded)
        self._reading.append(len(self._pending.stack))
        self._pending.push(list(tokens_of(file)))

    def _end_file(self, token: Token) -> Token | None:
        """TeX still reads the rest of the line."""
        stack, start = self._pending.stack, self._reading[-1]
        end = self.ends[token.file] = (token.file.text + "\n").index("\n", token.start)
        stack[start:] = [each for each in stack[start:] if each.start <= end]
        return None
