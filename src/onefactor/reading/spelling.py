"""Writing a vertex or an edge as the file does."""

import re
from dataclasses import dataclass

_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉", "_")


@dataclass(frozen=True)
class Spelling:
    edge_template: str = "{}_{} {}_{}"
    vertex_template: str = "{}_{}"
    lowered: bool = False
    """Whether labels are Unicode subscripts."""
    length: int = 0
    """Of a codeword, if edges are written as such, with `separator` between the symbols."""
    separator: str = ""

    def vertex(self, x: str, a: str) -> str:
        return self._finish(self.vertex_template.format(x, a))

    def edge(self, x: str, a: str, y: str, b: str) -> str:
        """
        >>> Spelling(length=5).edge("1", "2", "4", "1"), Spelling(lowered=True).edge("1", "2", "4", "1")
        ('20010', '1₂ 4₁')
        """
        if not self.length:
            return self._finish(self.edge_template.format(*((x, a, y, b) if a else (x, y))))
        if x == y:
            return x
        return self.separator.join({x: a, y: b}.get(str(place), "0") for place in range(1, self.length + 1))

    def _finish(self, text: str) -> str:
        return re.sub("_[0-9]+", lambda match: match[0].translate(_LOWERED), text) if self.lowered else text
