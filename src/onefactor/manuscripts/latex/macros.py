"""This module expands a manuscript's own macros, follows its inputs and resolves its simple conditionals.

It never guesses. A token whose meaning would take TeX to work out is marked doubtful, and a doubtful token
never counts as unchanged. A definition leaves one token that spells it, so that it is compared too.
"""

import posixpath
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from onefactor.core.errors import BadInput, LimitExceeded
from onefactor.manuscripts.latex.files import LatexSource, SourceFile
from onefactor.manuscripts.latex.tokens import PARAGRAPH, SPACE, Token, is_command, spelled, tokens_of

MAX_INPUT_DEPTH = 15
MAX_TOKENS = 1_500_000
"""The most tokens that files and macros may produce together. This also ends a macro that calls itself."""

DEFINITION = r"\def "
"""The start of the text of a token that stands for a whole definition."""


def commands(names: str) -> frozenset[str]:
    return frozenset("\\" + name for name in names.split())


_LATEX_DEFINERS = commands("newcommand renewcommand providecommand DeclareRobustCommand")
_OTHER_DEFINERS = re.compile(
    r"\\((New|Renew|Provide|Declare)[A-Z]\w*|(math)?chardef|futurelet|(re)?newrobustcmd|"
    r"(g|e|x)?(app|pre)to(cmd)?|x?patchcmd|LetLtxMacro|undef|WithSuffix)"
)
_ALTER_READING = commands(
    "catcode mathcode csname csdef cslet scantokens everymath everydisplay everypar includecomment "
    "excludecomment includeonly ExplSyntaxOn directlua lowercase uppercase"
)
"""After one of these, any later text may mean something else."""
_STRUCTURE = commands("begin end proof qed section subsection label ref input include")
_TESTS = commands("if ifx ifnum ifdim ifodd ifcase ifcat ifdefined ifcsname ifmmode ifvmode ifhmode ifpdf")


@dataclass(frozen=True)
class _Macro:
    body: list[Token]
    arguments: int = 0
    default: list[Token] | None = None
    final: bool = False
    r"""Its body is a command of LaTeX's, as `\let` copied it, which later definitions do not alter."""


class Inclusion(NamedTuple):
    """An inclusion is a command that reads another file."""

    command: Token
    """Its place reaches to the end of the file's name."""
    file: SourceFile


class Expander:
    def __init__(self, source: LatexSource, main: SourceFile) -> None:
        self._source, self._folder = source, posixpath.dirname(main.name)
        self._pending: list[Token] = []
        """The tokens that are still to be read, with the next one last."""
        self._produced = 0
        self._macros: dict[str, _Macro | None] = {}
        """A command whose definition was not understood has None."""
        self._switches = {r"\iftrue": True, r"\iffalse": False}
        self._open_tests: list[bool] = []
        """For each conditional that is being read, whether its outcome is known."""
        self._groups: list[list[str]] = []
        """For each open group, the commands that were defined in it."""
        self._reading: list[int] = []
        """For each open file, how many tokens were pending when it began."""
        self._altered = self._in_body = False
        self._last = Token(SPACE, main, 0, 0)
        self.inclusions: list[Inclusion] = []
        self.ends: dict[SourceFile, int] = {}
        r"""The offset of `\endinput`, for each file that has one."""
        self._push(list(tokens_of(main)))

    def tokens(self) -> Iterator[Token]:
        r"""Yield the tokens up to `\end{document}`. `\begin{name}` and `\end{name}` are one token each."""
        while self._pending:
            while self._reading and len(self._pending) <= self._reading[-1]:
                self._reading.pop()
            token = self._pending.pop()
            if not token.doubtful and (self._altered or not all(self._open_tests)):
                token = token._replace(doubtful=True)
            if token.text in ("{", "}"):
                self._group(token.text == "{")
            if token.text[0] != "\\" and token.text not in self._macros:
                yield token
            elif made := self._command(token):
                yield made
                if made.text == r"\end{document}" and not made.doubtful:
                    return

    def _command(self, token: Token) -> Token | None:
        name = token.text
        self._last = token
        if name in self._macros:
            if (macro := self._macros[name]) and macro.final:
                return token._replace(text=macro.body[0].text, doubtful=token.doubtful or name in _STRUCTURE)
            if macro and name not in _STRUCTURE:
                self._expand(token, macro)
                return None
            token = token._replace(doubtful=True)
        if name in (r"\begin", r"\end"):
            return self._environment(token)
        if name in self._switches or name in _TESTS or name in (r"\else", r"\fi"):
            return self._conditional(token)
        if (switch := re.fullmatch(r"\\(\w+)(true|false)", name)) and rf"\if{switch[1]}" in self._switches:
            self._switches[rf"\if{switch[1]}"] = switch[2] == "true"
            if token.doubtful or self._groups:
                self._macros[rf"\if{switch[1]}"] = None
            return token
        if name in (r"\input", r"\include", r"\usepackage", r"\RequirePackage", r"\documentclass"):
            return self._include(token)
        if name == r"\endinput" and self._reading and not token.doubtful:
            return self._end_file(token)
        self._altered |= name in _ALTER_READING and token.file.name.endswith((".tex", ".ltx"))
        return self._definition(token) or token

    def _push(self, tokens: list[Token]) -> None:
        self._produced += len(tokens) + 1
        if self._produced > MAX_TOKENS:
            cause = f"the manuscript expands to more than {MAX_TOKENS:,} tokens; does a macro call itself?"
            raise LimitExceeded(str(self._last.file.error(self._last.start, cause)))
        self._pending += reversed(tokens)

    def _take(self) -> Token:
        if not self._pending:
            raise self._last.file.error(self._last.start, "this command or its argument is never closed")
        token = self._pending.pop()
        if token.file is self._last.file and token.end > self._last.end:
            self._last = self._last._replace(end=token.end)
        return token

    def _follows(self, text: str) -> bool:
        """Take the next token that is no space, if it is this one."""
        index = len(self._pending) - 1
        while index >= 0 and self._pending[index].text == SPACE:
            index -= 1
        if index < 0 or self._pending[index].text != text:
            return False
        del self._pending[index + 1 :]
        self._take()
        return True

    def _until(self, closing: str) -> list[Token]:
        found, depth = [], 0
        while (token := self._take()).text != closing or depth:
            depth += (token.text == "{") - (token.text == "}")
            found.append(token)
        return found

    def _argument(self) -> list[Token]:
        while (token := self._take()).text == SPACE:
            pass
        return self._until("}") if token.text == "{" else [token]

    def _optional(self) -> list[Token] | None:
        return self._until("]") if self._follows("[") else None

    def _expand(self, use: Token, macro: _Macro) -> None:
        arguments = []
        if macro.default is not None:
            given = self._optional()
            arguments.append(self._placed(macro.default, use) if given is None else given)
        arguments += [self._argument() for _ in range(macro.arguments - len(arguments))]
        made: list[Token] = []
        body = iter(self._placed(macro.body, use))
        for token in body:
            if token.text == "#" and (token := next(body, token)).text in tuple(
                "123456789"[: len(arguments)]
            ):
                made += arguments[int(token.text) - 1]
                if len(made) > MAX_TOKENS:
                    break
            else:
                made.append(token)
        self._push(made)

    def _placed(self, body: list[Token], use: Token) -> list[Token]:
        return [Token(each.text, use.file, use.start, self._last.end, False, use.doubtful) for each in body]

    def _group(self, opens: bool) -> None:
        """A definition in a group may end with it or, in a hook's argument, outlive it."""
        if opens:
            self._groups.append([])
        elif self._groups:
            self._macros.update(dict.fromkeys(self._groups.pop()))

    def _environment(self, token: Token) -> Token | None:
        name = spelled(self._argument())
        token = self._last._replace(text=f"{token.text}{{{name}}}", doubtful=token.doubtful)
        if macro := self._macros.get(token.text):
            self._expand(token, macro)
            return None
        if name == "document":
            self._in_body = True
        else:
            self._group(token.text.startswith(r"\begin"))
        return token._replace(doubtful=token.doubtful or token.text in self._macros)

    def _conditional(self, token: Token) -> Token | None:
        name = token.text
        if name in (r"\else", r"\fi"):
            if not self._open_tests:
                return token
            if known := self._open_tests[-1]:
                self._last = token
                while name == r"\else":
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
        while (name := self._take().text) not in (r"\else", r"\fi") or depth:
            depth += (name in _TESTS or name in self._switches) - (name == r"\fi")
        return name

    def _definition(self, token: Token) -> Token | None:
        """Record what the token defines, if it defines something, and return the token that spells that."""
        kind = token.text
        if kind in _LATEX_DEFINERS or kind in (r"\newenvironment", r"\renewenvironment"):
            self._follows("*")
            name, count, default = (
                spelled(self._argument()),
                spelled(self._optional() or []),
                self._optional(),
            )
            understood = count in ("", *"0123456789")
            macro = _Macro(self._argument(), int(count or 0) if understood else 0, default)
            if kind.endswith("environment"):
                defined = {rf"\begin{{{name}}}": macro, rf"\end{{{name}}}": _Macro(self._argument())}
            else:
                defined = {name: macro}
            if kind == r"\providecommand":  # it does nothing if LaTeX or a package has the command already
                defined, understood = ({} if name in self._macros else defined), name not in _known_commands()
        elif kind in (r"\def", r"\gdef", r"\edef", r"\xdef"):
            name, pattern = spelled(self._argument()), "".join(each.text for each in self._until("{"))
            understood = kind in (r"\def", r"\gdef") and bool(re.fullmatch(r"(#\d)*", pattern))
            defined = {name: _Macro(self._until("}"), pattern.count("#"))}
        elif kind == r"\DeclareMathOperator":
            self._follows("*")
            name, understood = spelled(self._argument()), True
            opening, closing = (
                [token._replace(text=each) for each in (r"\mathrm", "{")],
                token._replace(text="}"),
            )
            defined = {name: _Macro([*opening, *self._argument(), closing])}
        elif kind == r"\let":
            name, _, other = spelled(self._argument()), self._follows("="), self._take()
            other = self._take() if other.text == SPACE else other
            copied = self._macros.get(other.text, _Macro([other], final=other.text not in self._switches))
            defined = {name: copied or _Macro([other])}
            understood = copied is not None and is_command(other.text) and other.text not in self._switches
        elif kind == r"\newif":
            self._switches[name := spelled(self._argument())] = False
            return self._last._replace(text=DEFINITION + name)
        elif _OTHER_DEFINERS.fullmatch(kind):
            names = (each.text for each in self._pending[:-5:-1] if is_command(each.text))
            if name := next(names, ""):
                self._macros[name] = None
                self._altered |= name in _LATEX_DEFINERS
            return token
        else:
            return None
        for each, macro in defined.items():
            internal = any(part.text == r"\@" for part in macro.body)
            self._macros[each] = macro if understood and not (internal or token.doubtful) else None
            if self._groups and kind != r"\gdef":
                self._groups[-1].append(each)
        bodies = " ".join(
            f"[{macro.arguments}][{spelled(macro.default or [])}]{{{spelled(macro.body)}}}"
            for macro in defined.values()
        )
        return self._last._replace(text=f"{DEFINITION}{name} {bodies}", doubtful=token.doubtful)

    def _include(self, token: Token) -> Token | None:
        if token.text not in (r"\input", r"\include"):
            return self._packages(token)
        if self._follows("{"):
            name = self._name(self._until("}"))
        else:
            word = self._argument()
            while self._pending and self._pending[-1].text != SPACE and self._pending[-1].text[0] != "\\":
                word.append(self._take())
            name = self._name(word)
        command = self._last._replace(text=token.text)
        if file := self._find(command, name + ".tex") or self._find(command, name):
            self.inclusions.append(Inclusion(command, file))
            self._read(command, file)
            return command._replace(text=PARAGRAPH) if token.text == r"\include" else None
        if self._in_body and not token.doubtful:
            raise token.file.error(token.start, f"the file {name} is not in the source")
        return command._replace(text=f"{token.text}{{{name}}}", doubtful=True)  # TeX may have it

    def _name(self, tokens: list[Token]) -> str:
        parts = (self._macros.get(token.text) or _Macro([token]) for token in tokens)
        return "".join(token.text for part in parts for token in part.body).strip(' "')

    def _packages(self, token: Token) -> Token:
        """Read a package that the source brings with it. A class that it brings is only reported."""
        options, names = spelled(self._optional() or []), spelled(self._argument())
        command = self._last._replace(text=f"{token.text}[{options}]{{{names}}}", doubtful=token.doubtful)
        suffix = ".cls" if token.text == r"\documentclass" else ".sty"
        for name in reversed(names.split(",")):
            loaded = posixpath.normpath(posixpath.join(self._folder, name + suffix)) in self._source.opened
            if file := self._find(command, name + suffix):
                command = command._replace(doubtful=True)
                if suffix == ".sty" and not loaded:
                    self._read(command, file)
        return command

    def _find(self, command: Token, name: str) -> SourceFile | None:
        try:
            return self._source.file(posixpath.join(self._folder, name))
        except BadInput as error:
            raise type(error)(str(command.file.error(command.start, str(error)))) from None

    def _read(self, command: Token, file: SourceFile) -> None:
        if len(self._reading) >= MAX_INPUT_DEPTH:
            cause = f"files are nested more than {MAX_INPUT_DEPTH} deep; does {file.name} read itself?"
            raise LimitExceeded(str(command.file.error(command.start, cause)))
        self._reading.append(len(self._pending))
        self._push(list(tokens_of(file)))

    def _end_file(self, token: Token) -> Token | None:
        """TeX still reads the rest of the line."""
        pending = self._reading[-1]
        end = self.ends[token.file] = (token.file.text + "\n").index("\n", token.start)
        self._pending[pending:] = [each for each in self._pending[pending:] if each.start <= end]
        return None


def _known_commands() -> frozenset[str]:
    from pylatexenc.latex2text import get_default_latex_context_db

    specs = get_default_latex_context_db().iter_macro_specs()
    return frozenset("\\" + spec.macroname for spec in specs)
