"""This is the answer of `compare`."""

from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Comparison:
    """It is true exactly when the two are isomorphic."""

    isomorphic: bool
    automorphisms: tuple[int, int]
    """The order of each one's group."""
    map: dict[str, dict[str, str]] | None = field(repr=False)
    """Under `vertices` and `classes`, the name in the second design for each name in the first."""

    def __bool__(self) -> bool:
        return self.isomorphic

    def as_json(self) -> dict[str, Any]:
        return {"isomorphic": self.isomorphic, "automorphisms": list(self.automorphisms), "map": self.map}
