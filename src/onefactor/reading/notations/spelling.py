"""Writing a vertex or an edge as the file does."""

import re
from dataclasses import dataclass, field

Point = tuple[str, str]
"""The symbols of a part and of a label. Without a label, the second is empty."""

_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉", "_")


@dataclass(frozen=True)
class Spelling:
    edge_template: str = "{} {}"
    end_template: str = "{}_{}"
    lowered: bool = False
    """Whether labels are Unicode subscripts."""
    length: int = 0
    """Of a codeword, if edges are written as such, with `separator` between the symbols."""
    separator: str = ""
    called: dict[Point, str] = field(default_factory=dict)
    """The file's own names, if it does not give the parts."""

    def end(self, point: Point) -> str:
        if point in self.called or not point[1]:
            return self.called.get(point, point[0])
        text = self.end_template.format(*point)
        return re.sub("_[0-9]+", lambda match: match[0].translate(_LOWERED), text) if self.lowered else text

    def vertex(self, point: Point) -> str:
        """As it would stand alone."""
        loose = point[1] and not self.called and re.match(r"\{\}[ \t,;|&]", self.end_template)
        return "({},{})".format(*point) if loose else self.end(point)

    def edge(self, u: Point, v: Point) -> str:
        """
        >>> ends = ("1", "2"), ("4", "1")
        >>> Spelling(length=5).edge(*ends), Spelling(lowered=True).edge(*ends)
        ('20010', '1₂ 4₁')
        """
        if not self.length:
            return self.edge_template.format(self.end(u), self.end(v))
        if u == v:
            return u[0]
        return self.separator.join(dict([u, v]).get(str(place), "0") for place in range(1, self.length + 1))


def template(match: re.Match[str], groups: tuple[int, int]) -> str:
    """The matched text, with a slot in place of each of two groups."""
    bounds = [match.start(), *match.span(groups[0]), *match.span(groups[1]), match.end()]
    fixed = [match.string[start:stop] for start, stop in zip(bounds[::2], bounds[1::2], strict=True)]
    slotted = "{}".join(text.replace("{", "{{").replace("}", "}}") for text in fixed)
    return re.sub(r"(?<=[(\[]) | (?=[)\]])", "", " ".join(slotted.split()))
