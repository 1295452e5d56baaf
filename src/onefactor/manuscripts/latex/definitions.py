"""This module reads the commands with which a manuscript defines macros and environments."""

import re
from dataclasses import dataclass
from functools import cache

from pylatexenc.latex2text import get_default_latex_context_db

from onefactor.manuscripts.latex.pending import PendingTokens
from onefactor.manuscripts.latex.tokens import SPACE, Token, commands, is_command, spelled

DEFINITION = r"\def "
"""The start of the text of a token that stands for a whole definition."""

_NEW_COMMAND = commands("newcommand renewcommand providecommand DeclareRobustCommand")
_OTHER_DEFINERS = re.compile(
    r"\\((New|Renew|Provide|Declare)[A-Z]\w*|(math)?chardef|futurelet|(re)?newrobustcmd|"
    r"[gex]?(app|pre)to(cmd)?|x?patchcmd|LetLtxMacro|undef)"
)


@dataclass(frozen=True)
class Macro:
    body: list[Token]
    arguments: int = 0
    default: list[Token] | None = None
    understood: bool = True
    copied: bool = False
    r"""Its body is one command, whose meaning `\let` copied. Later definitions do not alter that."""
    delimited: bool = False
    """Its arguments run up to some mark, so it may take any amount of the text that follows."""

    def __str__(self) -> str:
        return f"[{self.arguments}][{spelled(self.default or [])}]{{{spelled(self.body)}}}"


UNKNOWN = Macro([], understood=False)


def read_definition(kind: str, pending: PendingTokens, known: dict[str, Macro]) -> dict[str, Macro] | None:
    """Take the arguments of a defining command, and return what it defines. Any other command gives None."""
    if kind in _NEW_COMMAND or kind in (r"\newenvironment", r"\renewenvironment"):
        return _new_command(kind, pending, known)
    if kind in (r"\def", r"\gdef", r"\edef", r"\xdef"):
        name, pattern = spelled(pending.argument()), "".join(each.text for each in pending.until("{"))
        plain = bool(re.fullmatch(r"(#\d)*", pattern))
        delimited = not plain and "#" in pattern and "@" not in pattern and name != r"\@"
        understood = plain and kind in (r"\def", r"\gdef")
        return {name: Macro(pending.until("}"), pattern.count("#"), None, understood, delimited=delimited)}
    if kind == r"\DeclareMathOperator":
        pending.follows("*")
        name, body = spelled(pending.argument()), pending.argument()
        upright, opening, closing = (pending.command._replace(text=each) for each in (r"\mathrm", "{", "}"))
        return {name: Macro([upright, opening, *body, closing])}
    if kind == r"\let":
        name = spelled(pending.argument())
        pending.follows("=")
        other = pending.take()
        other = pending.take() if other.text == SPACE else other
        return {name: known.get(other.text, Macro([other], understood=is_command(other.text), copied=True))}
    if _OTHER_DEFINERS.fullmatch(kind):
        names = [each.text for each in pending.stack[:-4:-1] if is_command(each.text)]
        return dict.fromkeys(names[:1], UNKNOWN)
    return None


def _new_command(kind: str, pending: PendingTokens, known: dict[str, Macro]) -> dict[str, Macro]:
    pending.follows("*")
    name, count, default = spelled(pending.argument()), spelled(pending.optional() or []), pending.optional()
    body, understood = pending.argument(), count in ("", *"0123456789")
    if kind == r"\providecommand":  # it does nothing if LaTeX or a package has the command already
        if name in known:
            return {name: known[name]}
        understood &= name not in _commands_of_latex()
    macro = Macro(body, int(count or 0) if understood else 0, default, understood)
    if kind.endswith("environment"):
        return {rf"\begin{{{name}}}": macro, rf"\end{{{name}}}": Macro(pending.argument())}
    return {name: macro}


@cache
def _commands_of_latex() -> frozenset[str]:
    return frozenset("\\" + spec.macroname for spec in get_default_latex_context_db().iter_macro_specs())
