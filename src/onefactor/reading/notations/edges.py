"""This module reads edges that are written as two vertices, with something between or round them."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial

from onefactor.core.errors import BadInput
from onefactor.reading.alphabet import INFINITY
from onefactor.reading.cleaning.markup import UNICODE
from onefactor.reading.notations.listing import Candidate, Listing, Sampled
from onefactor.reading.notations.patterns import APART, IN_BRACKETS, explained
from onefactor.reading.notations.spelling import Spelling, template
from onefactor.reading.notations.tokenise import tokenise
from onefactor.reading.section import Section


@dataclass(frozen=True)
class EdgeReader:
    vertex: str
    """A pattern whose groups are the part and, unless g = 1, the label."""
    edges: tuple[str, ...] = (IN_BRACKETS, APART)
    """Patterns with a slot for each vertex, the strictest first."""
    certain: bool = False
    """Whether nothing else could be meant by a text that it reads."""
    in_cells: bool = True
    """Whether a vertex can be recognised alone, as in a cell of a spreadsheet."""

    @cached_property
    def parts(self) -> re.Pattern[str]:
        return re.compile(self.vertex)

    def __call__(self, name: str, text: Sampled) -> Iterator[Candidate]:
        end = "(?:" + re.sub(r"(?<![\\\[])\((?!\?)(?!\\\[)", "(?:", self.vertex) + ")"
        end += f"|{INFINITY}(?![\\w∞])" if self.certain else ""  # a point at infinity may have no label
        for edge in self.edges:
            pattern = re.compile(f"({edge % (end, end)})")
            if found := pattern.findall(text.sample):
                read = partial(
                    self._read, name, text, pattern, edge == APART or ("," in edge and edge != IN_BRACKETS)
                )
                yield Candidate(
                    name, explained(pattern, text.sample), read, 3 * len(set(found)) < 2 * len(found)
                )

    def _read(self, name: str, text: Sampled, pattern: re.Pattern[str], loose: bool) -> Listing:
        section = text.whole()
        units, ends = tokenise(section, pattern, partial(_require_even_joints, section) if loose else None)
        if not (first := pattern.search(f"\n{section.text}\n")):
            raise BadInput("no edges were found")
        spelling = Spelling(template(first, (2, 3)), lowered=section.style == UNICODE)
        found = Listing(section, units, [(end, "") for end in ends], name, spelling, self.certain).labelled(
            self.parts
        )
        points = [(x.translate(section.names), a.translate(section.names)) for x, a in found.points]
        return replace(found, points=points).canonical()


def _require_even_joints(section: Section, edges: list[str]) -> None:
    """Refuse to pair vertices across a separator that groups them otherwise, as in `1 2 3, 4 5 6`.

    A line may wrap inside an edge, and a space may be doubled, but not as a rule.
    """
    others = bytes(byte for byte in range(256) if byte not in b",;&|\t\n \0")
    joints = "\0".join(edges).encode().translate(None, others).split(b"\0")
    if len(counts := Counter(joints)) < 2:
        return
    usual, spread = min(counts, key=len), max(map(len, edges)) - min(map(len, edges))
    aligned = (
        len({len(edge) - len(joint) for edge, joint in zip(edges, joints, strict=True)}) > 1 and spread < 4
    )
    wide = [
        j
        for j in counts
        if b"\n" in j
        or (j.count(b"\t") > usual.count(b"\t"))
        or (len(j) > len(usual) and usual and not aligned)
    ]
    odd = [
        joint for joint in counts if b"".join(joint.split()) != b"".join(usual.split()) and b"\n" not in joint
    ]
    for joint in odd or (wide if 4 * sum(map(counts.__getitem__, wide)) >= len(edges) else []):
        edge = edges[joints.index(joint)]
        line = section.line and section.line + section.text.count("\n", 0, section.text.find(edge))
        raise section.unreadable(line, edge, "the separators do not group the vertices in pairs")
