"""What the user says about a source."""

from dataclasses import dataclass
from numbers import Integral

from onefactor.core.errors import BadInput

from . import limits

FLAGS = {"n": "-n", "g": "-g", "distance": "--distance", "squares": "--squares", "strength": "--strength"}
_APPLICABLE = {
    "decomposition": {"n", "g", "distance", "classes"},
    "code": {"n", "g", "distance", "classes"},
    "latin": {"n", "squares"},
    "oa": {"n", "strength"},
}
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

    def __post_init__(self) -> None:
        for what, word, choices in (
            ("kind", self.kind, (*_APPLICABLE,)),
            ("classes", self.classes, _LAYOUTS),
        ):
            if word is not None and word not in choices:
                raise BadInput(f"{what} must be one of {', '.join(choices)}, not {word!r}")
        for key, flag in FLAGS.items():
            value = getattr(self, key)
            if value is not None:
                if isinstance(value, bool) or not isinstance(value, Integral) or int(value) < 1:
                    raise BadInput(f"{flag} must be a positive whole number, not {value!r}")
                limits.within(int(value), limits.PARAMETER, flag)

    def settle(self, kind: str, header: dict[str, int]) -> dict[str, int]:
        """The parameters that the header and the flags require. Neither may overrule the other."""
        for key in (*FLAGS, "classes"):
            if getattr(self, key) is not None and key not in _APPLICABLE[kind]:
                raise BadInput(f"{FLAGS.get(key, '--classes')} has no meaning with --as {kind}")
        flags = {key: int(getattr(self, key)) for key in FLAGS if getattr(self, key) is not None}
        for key, value in flags.items():
            if header.get(key, value) != value:
                raise BadInput(f"the header has {key}={header[key]}, against {FLAGS[key]} {value}: drop one")
        return header | flags
