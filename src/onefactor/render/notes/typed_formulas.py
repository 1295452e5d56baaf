"""This module reads mathematics that is typed in TeX into the tree of `formulas.py`.

No source is ever passed on. A form writes from the tree, which holds only what the tables here allow.
"""

import re
import unicodedata
from collections import deque
from dataclasses import replace
from string import ascii_letters

from onefactor.formats import tex
from onefactor.render.formulas import Atom, Formula


class NotUnderstood(Exception):
    pass


_DEEPEST, _LONGEST = 12, 2000
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)
_OLD_STYLE = re.compile(r"(?<!\\)\{\s*\\(rm|bf|cal|it)\b\s*([^{}]*)\}")
_SYNONYMS = (
    r"\leq=≤ \geq=≥ \neq=≠ \lt=< \gt=> \rightarrow=→ \leftarrow=← \implies=⟹ \iff=⟺ \ldots=… \dotsc=… "
    r"\dotsb=⋯ \land=∧ \lor=∨ \lnot=¬ \varnothing=∅ \backslash=∖ \smallsetminus=∖ \colon=: \vert=| "
    r"\lvert=| \rvert=| \|=‖ \lVert=‖ \rVert=‖ \lbrace=\{ \rbrace=\} \nsubseteq=⊈ \ncong=≇ \nleq=≰ "
    r"\ngeq=≱ \Box=□ \bigtriangleup=△ -=− *=∗ ⋅=· ’=' \dfrac=\frac \tfrac=\frac \dbinom=\binom "
    r"\tbinom=\binom \widehat=\hat \widetilde=\tilde \mathscr=\mathcal \Bbb=\mathbb \textrm=\text "
    r"\mbox=\text \textup=\text \textnormal=\text \mathsf=\mathrm"
)
_SAME = dict(pair.split("=") for pair in _SYNONYMS.split())
_SAME |= {f"\\{name}": sign for sign, name in tex.COMMANDS.items()}
_FUNCTIONS = re.compile(
    r"\\(max|min|gcd|lcm|log|ln|exp|deg|det|dim|ker|lim|liminf|limsup|sup|inf|sin|cos|tan|Pr)"
)
_ONLY_SIZE = re.compile(r"\\([Bb]igg?[lrm]?|displaystyle|textstyle|limits|nolimits|!)")
_ACCENTS = {f"\\{name}": sign for sign, name in tex.MATH_ACCENTS.items()}
_ALPHABETS = {f"\\{command}": name for name, command in tex.ALPHABETS.items()}
_FENCES = {*"()[]|‖⌊⌋⌈⌉⟨⟩.", r"\{", r"\}"}
_SPACE, _QUAD = Atom("space", " "), Atom("space", "\N{EM SPACE}")
_MOD = Atom("name", "mod")
_FIXED: dict[str, Formula] = {
    **dict.fromkeys((r"\,", r"\:", r"\;", "\\ ", "~"), (_SPACE,)),
    **{f"\\{sign}": (Atom("other", sign),) for sign in "#$%&_"},
    **{f"\\{sign}": (Atom("sign", sign),) for sign in "{}"},
    r"\quad": (_QUAD,),
    r"\qquad": (_QUAD, _QUAD),
    r"\bmod": (_SPACE, _MOD, _SPACE),
    r"\mod": (_SPACE, _SPACE, _MOD, _SPACE),
    ",": (Atom("sign", ", "),),
}


def read_formula(source: str) -> Formula:
    r"""Read a formula, or raise `NotUnderstood` with the command or sign that is at fault.

    >>> [(atom.role, atom.text) for atom in read_formula(r"n \ge \frac{g}{2}")]
    [('variable', 'n'), ('relation', '≥'), ('fraction', '')]
    """
    if len(source) > _LONGEST:
        raise NotUnderstood(f"a formula of more than {_LONGEST:,} characters")
    source = _OLD_STYLE.sub(r"{\\math\1{\2}}", re.sub(r"\s", " ", source))
    formula = _FormulaReader(source).until("", 0)
    if not formula:
        raise NotUnderstood("an empty formula")
    return formula


class _FormulaReader:
    def __init__(self, source: str) -> None:
        self._tokens = deque(_TOKEN.findall(source))

    def _peek(self) -> str:
        """Return the next token in its standard spelling, or nothing at the end."""
        while self._tokens and (self._tokens[0] == " " or _ONLY_SIZE.fullmatch(self._tokens[0])):
            self._tokens.popleft()
        return _SAME.get(self._tokens[0], self._tokens[0]) if self._tokens else ""

    def _take(self) -> str:
        if not (token := self._peek()):
            raise NotUnderstood("an unfinished formula")
        self._tokens.popleft()
        return token

    def until(self, end: str, depth: int) -> Formula:
        atoms: list[Atom] = []
        while (token := self._peek()) != end:
            if token in ("_", "^", "'"):
                atoms.append(self._scripts(atoms.pop() if atoms else Atom("group", ""), depth))
            elif token == r"\choose":
                self._take()
                return (Atom("binomial", "", self.until(end, _deeper(depth)), tuple(atoms)),)
            else:
                for atom in self._item(depth):
                    leading = not atoms or atoms[-1].role == "relation" or atoms[-1].text in ("(", "[", ", ")
                    atoms.append(replace(atom, role="sign") if leading and atom.role == "operator" else atom)
        if end:
            self._take()
        return tuple(atoms)

    def _scripts(self, base: Atom, depth: int) -> Atom:
        if base.role in ("fraction", "binomial", "space") or base.below or base.above or base.primed:
            base = Atom("group", "", body=(base,))
        scripts: dict[str, Formula] = {}
        primes = 0
        while (token := self._peek()) in ("_", "^", "'"):
            self._take()
            if token in scripts or (token == "'" and "^" in scripts):
                raise NotUnderstood(f"a second {token}")
            if token == "'":
                primes += 1
            else:
                scripts[token] = self._argument(depth)
        above = ((Atom("sign", "′"),) * primes if primes > 1 else ()) + scripts.get("^", ())
        return replace(base, below=scripts.get("_", ()), above=above, primed=primes == 1)

    def _argument(self, depth: int) -> Formula:
        if self._peek() != "{":
            return self._item(_deeper(depth))
        self._take()
        return self.until("}", _deeper(depth))

    def _words(self) -> str:
        """Read an argument that is only text."""
        words = self._take()
        if words == "{":
            words = ""
            while self._tokens and self._tokens[0] != "}":
                words += self._tokens.popleft()
            self._take()
        words = words.replace("\\ ", " ").replace("~", " ")
        if markup := re.search(r"\\[A-Za-z]*|[{}$^_]", words):
            raise NotUnderstood(markup[0])
        return words

    def _fence(self) -> str:
        if (token := self._take()) not in _FENCES:
            raise NotUnderstood(token)
        return token[-1]

    def _item(self, depth: int) -> Formula:
        match token := self._take():
            case "{":
                return (Atom("group", "", body=self.until("}", _deeper(depth))),)
            case r"\frac" | r"\binom":
                above, below = self._argument(depth), self._argument(depth)
                return (Atom("fraction" if token == r"\frac" else "binomial", "", below, above),)
            case r"\sqrt" if self._peek() != "[":
                return (Atom("root", "", body=self._argument(depth)),)
            case r"\left":
                left, body = self._fence(), self.until(r"\right", _deeper(depth))
                return (Atom("fenced", left + self._fence(), body=body),)
            case r"\pmod":
                modulus = self._argument(depth)
                return (_SPACE, Atom("sign", "("), _MOD, _SPACE, *modulus, Atom("sign", ")"))
            case r"\mathit":
                return self._argument(depth)
            case r"\text" | r"\mathrm" | r"\operatorname":
                words = self._words()
                if token == r"\text" or not re.fullmatch("[A-Za-z0-9]+", words.strip()):
                    return (Atom("other", words),)
                return (Atom("name" if token == r"\mathrm" else "function", words.strip()),)
            case r"\not":
                struck = unicodedata.normalize("NFC", self._take().replace("|", "∣") + "\u0338")
                if not tex.in_math(struck, ams=True):
                    raise NotUnderstood(token)
                return (Atom("relation", struck),)
        if token in _ACCENTS:
            return (Atom("accent", _ACCENTS[token], body=self._argument(depth)),)
        if token in _ALPHABETS:
            return tuple(_styled(token, letter) for letter in self._words().replace(" ", ""))
        if _FUNCTIONS.fullmatch(token):
            return (Atom("function", token[1:]),)
        return _FIXED.get(token) or (_symbol(token),)


def _deeper(depth: int) -> int:
    if depth >= _DEEPEST:
        raise NotUnderstood(f"nesting more than {_DEEPEST} deep")
    return depth + 1


def _styled(command: str, letter: str) -> Atom:
    """Find the styled letter in Unicode, where the commonest ones have names of another pattern."""
    alphabet = _ALPHABETS[command]
    name = f"{'CAPITAL' if letter.isupper() else 'SMALL'} {letter.upper()}"
    for prefix in (f"MATHEMATICAL {alphabet}", alphabet.replace("FRAKTUR", "BLACK-LETTER")):
        try:
            styled = unicodedata.lookup(f"{prefix} {name}")
        except KeyError:
            continue
        if tex.in_math(styled, ams=True):
            return Atom("sign", styled)
    raise NotUnderstood(f"{command}{{{letter}}}")


def _symbol(token: str) -> Atom:
    if len(token) > 1 or token in "\\#$%&{}^_'":
        raise NotUnderstood(token)
    if token in ascii_letters or token in tex.LETTERS:
        return Atom("variable", token)
    if token in "0123456789":
        return Atom("number", token)
    if token in "=<>:" or token in tex.RELATIONS or (tex.in_math(token) or "").startswith(r"\not"):
        return Atom("relation", token)
    if token in "+−" or token in tex.OPERATORS:
        return Atom("operator", token)
    if token in tex.LARGE:
        return Atom("large", token)
    return Atom("sign" if token in "()[]|/.;!" or tex.in_math(token, ams=True) else "other", token)
