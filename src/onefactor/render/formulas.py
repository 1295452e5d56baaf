"""The mathematics between dollar signs is read into a small tree, from which every form is written."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal, get_args

Role = Literal["variable", "number", "name", "relation", "operator", "sign", "space", "binomial", "other"]
TypedRole = Literal["function", "large", "fraction", "group", "root", "accent", "fenced"]
"""These roles occur only in a referee's notes."""


@dataclass(frozen=True)
class Atom:
    """An atom is one symbol with its scripts. A binomial or a fraction has its entries as the scripts."""

    role: Role | TypedRole
    text: str
    below: "Formula" = ()
    above: "Formula" = ()
    primed: bool = False
    body: "Formula" = ()
    """What a group, a root, an accent or a pair of fences holds."""


Formula = tuple[Atom, ...]

_DEEPEST = 3
_TOKEN = re.compile(
    r"(?P<binomial>C\((?:[a-z]|[0-9]+),(?:[a-z]|[0-9]+)\))"
    r"|(?P<name>(?:ODAR|OF|OA|max|min)(?=\()|\bis(?= even| odd)|\b(?:mod|if|then|else|even|odd|and|or)\b)"
    r"|(?P<script>[_^]\{)"
    r"|(?P<variable>[A-Za-zα-ω])"
    r"|(?P<number>[0-9]+)"
    r"| *(?P<relation>[=<>≤≥≠≡∈∉⊆⊂∣]) *"
    r"| *(?P<operator>[-+±×·∪∩]) *"
    r"|(?P<sign>, ?|[()\[\]{}⌊⌋⌈⌉/∞…])"
    r"|(?P<space> +)"
    r"|(?P<other>.)",
    re.DOTALL,
)
_ROLES: dict[str, Role] = {role: role for role in get_args(Role)}


def prime(atom: Atom, sign: str = "′") -> str:
    return sign if atom.primed else ""


def parse_formula(source: str) -> Formula:
    """Read a formula. This never fails: what is not understood stays as it is.

    >>> [(atom.text, [each.text for each in atom.below]) for atom in parse_formula("1_{2} 2_{1}")]
    [('1', ['2']), (' ', []), ('2', ['1'])]
    """
    atoms = _atoms(_TOKEN.finditer(source.strip()), 0)
    if any(atom.role == "operator" for atom in atoms):  # or a comma would bind closer than a plus sign
        return tuple(replace(atom, text=", ") if atom.text == "," else atom for atom in atoms)
    return atoms


def _atoms(tokens: Iterator[re.Match[str]], depth: int) -> Formula:
    """Read atoms to the end or, within a script, to the brace that closes it."""
    atoms: list[Atom] = []
    open_braces = 0
    for token in tokens:
        group = token.lastgroup or "other"
        text = token[group]
        if text == "}" and depth and not open_braces:
            break
        last = atoms[-1] if atoms and atoms[-1].role not in ("space", "binomial") else None
        if last and text == "_{" and not last.below and depth < _DEEPEST:
            atoms[-1] = replace(last, below=_atoms(tokens, depth + 1))
        elif last and text == "^{" and not last.above and depth < _DEEPEST:
            atoms[-1] = replace(last, above=_atoms(tokens, depth + 1))
        elif last and text == "′" and not (last.primed or last.above):
            atoms[-1] = replace(last, primed=True)
        elif group == "binomial":
            upper, lower = map(parse_formula, text[2:-1].split(","))
            atoms.append(Atom("binomial", "", lower, upper))
        else:
            open_braces += text.count("{") - text.count("}")
            shown = " " if group == "space" else text.replace("-", "−")
            atoms.append(Atom(_ROLES.get(group, "other"), shown))
    return tuple(atoms)
