"""The options are what the user says about a source."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from numbers import Integral

from onefactor.core.errors import BadInput
from onefactor.reading import limits

FLAGS = {"n": "-n", "g": "-g", "distance": "--distance", "squares": "--squares", "strength": "--strength"}
_SYNONYMS = {"latin": ("order", "n", 0), "oa": ("columns", "n", 0)}
_APPLICABLE = {
    "decomposition": {"n", "g", "distance", "classes", "develop"},
    "code": {"n", "g", "distance", "classes", "develop"},
    "latin": {"n", "squares"},
    "oa": {"n", "strength"},
}
KINDS = tuple(_APPLICABLE)
_LAYOUTS = ("lines", "blocks", "columns", "wrapped", "whole")


@dataclass(frozen=True)
class Options:
    kind: str | None = None
    n: int | None = None
    g: int | None = None
    distance: int | None = None
    best_possible: bool = False
    classes: str | None = None
    squares: int | None = None
    strength: int | None = None
    notation: str | None = None
    develop: int | str | Sequence[int] | None = None
    lines: int | str | Sequence[int] | None = None
    strict: bool = False
    show_reading: bool = False
    limit: Callable[[int, int], None] = lambda n, g: None
    """A caller's own limit. It is given n and g, or lower bounds for them, as soon as they are known."""

    def __post_init__(self) -> None:
        for what, word, choices in (("kind", self.kind, KINDS), ("classes", self.classes, _LAYOUTS)):
            if word is not None and word not in choices:
                raise BadInput(f"{what} must be one of {', '.join(choices)}, not {word!r}")
        for key, flag in FLAGS.items():
            value = 1 if getattr(self, key) is None else getattr(self, key)
            if isinstance(value, bool) or not isinstance(value, Integral) or int(value) < 1:
                raise BadInput(f"{flag} must be a positive whole number, not {value!r}")
            limits.within(int(value), limits.PARAMETER, flag)

    @property
    def moduli(self) -> tuple[int, int] | None:
        """Return the moduli of the group that `develop` names."""
        given = ",".join(map(str, self.develop)) if isinstance(self.develop, tuple | list) else self.develop
        return None if given is None else moduli_of(str(given))

    @property
    def plain(self) -> bool:
        """Say whether a decomposition is to be checked with the classes and the notation that it has."""
        return self.kind in (None, "decomposition") and not (self.classes or self.notation or self.develop)

    @property
    def ranges(self) -> list[tuple[int, int]]:
        """Return the first and the last line of each range that `lines` selects, in order."""
        text = "-".join(map(str, self.lines)) if isinstance(self.lines, tuple | list) else str(self.lines)
        found = []
        for piece in text.replace(" ", "").split(",") if self.lines is not None else []:
            match = re.fullmatch(r"([1-9][0-9]{0,17})(?:([-–])([0-9]{0,18}))?", piece)
            if not match or int(match[3] or match[1]) < int(match[1]):
                raise BadInput(f"--lines takes ranges such as 7-11, 7- or 1-3,5-9, not {text[:40]!r}")
            found.append((int(match[1]), int(match[3] or (10**18 if match[2] else match[1]))))
        return sorted(found)

    def settle(self, kind: str, header: dict[str, int]) -> dict[str, int]:
        """Return the parameters that the header and the flags require. Neither may overrule the other."""
        for key in (*FLAGS, "classes", "develop"):
            if getattr(self, key) is not None and key not in _APPLICABLE[kind]:
                raise BadInput(f"{FLAGS.get(key, '--' + key)} has no meaning with --as {kind}")
        flags = {key: int(getattr(self, key)) for key in FLAGS if getattr(self, key) is not None}
        for key, value in flags.items():
            if header.get(key, value) != value:
                raise BadInput(f"the header has {key}={header[key]}, against {FLAGS[key]} {value}: drop one")
        required, (other, key, excess) = header | flags, _SYNONYMS.get(kind, ("q", "g", 1))
        if (said := header.get(other)) and required.setdefault(key, max(1, said - excess)) != said - excess:
            raise BadInput(f"the header has {other}={said}, against {key}={required[key]}: drop one")
        return required


def moduli_of(text: str) -> tuple[int, int]:
    """Return the orders of the cyclic groups that move the parts and the labels. With 1, they stay.

    >>> moduli_of("7"), moduli_of("(5, 4)"), moduli_of("-,4")
    ((7, 1), (5, 4), (1, 4))
    """
    if not re.fullmatch(r"[( ]*([1-9][0-9]{0,8}|-+)( *, *([1-9][0-9]{0,8}|-+))?[) ]*", text):
        raise BadInput(f"cannot develop mod {text[:20]}: give one modulus or two, as in --develop 5,4")
    first, second, *_ = [int(m) if m.isdigit() else 1 for m in re.findall("[0-9]+|-+", text)] + [1]
    limits.within(max(first, second), limits.PARAMETER, "the modulus")
    return first, second
