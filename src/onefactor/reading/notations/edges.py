"""This module reads edges that are written as two vertices, with something between or round them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from onefactor.core.errors import BadInput
from onefactor.reading.alphabet import INFINITY
from onefactor.reading.cleaning.markup import UNICODE
from onefactor.reading.notations.listing import Candidate, Listing, Sampled, Spelling, template
from onefactor.reading.notations.patterns import CLOSE, DASH, END, NUMBER, OPEN, START, SYMBOL, explained
from onefactor.reading.notations.tokenise import tokenise


def bare(joint: str) -> str:
    """Return the pattern of an edge without brackets, with a slot for each end."""
    return rf"{START}(%s){joint}(%s){END}"


SIGNED = f"-?{SYMBOL}"
POINT = rf"{INFINITY}_?{NUMBER}|{SYMBOL}"
IN_BRACKETS = rf"(?=[(\[{{<]){OPEN}(%s)(?:{DASH}|\s*+[,;]?+\s*+)(%s){CLOSE}"
APART = bare(rf"(?:{DASH}|[ \t]++)")
SPACED = bare(r"(?:[ \t]++|[ \t]*+[,;&][ \t]*+)")
LOOSELY = bare(r"(?:[ \t,;&|]++\n?+[ \t]*+|\n[ \t]*+)")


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

    def __call__(self, name: str, text: Sampled) -> Iterator[Candidate]:
        end = "(?:" + re.sub(r"(?<![\\\[])\((?!\?)(?!\\\[)", "(?:", self.vertex) + ")"
        end += f"|{INFINITY}(?![\\w∞])" if self.certain else ""  # a point at infinity may have no label
        for edge in self.edges:
            pattern = re.compile(f"({edge % (end, end)})")
            if found := pattern.findall(text.sample):
                loose = edge == APART or ("," in edge and edge != IN_BRACKETS)
                read, share = partial(self._read, name, text, pattern, loose), explained(pattern, text.sample)
                yield Candidate(name, share, read, 3 * len(set(found)) < 2 * len(found))

    def _read(self, name: str, text: Sampled, pattern: re.Pattern[str], loose: bool) -> Listing:
        units, ends = tokenise(section := text.whole(), pattern, loose)
        if not (first := pattern.search(f"\n{section.text}\n")):
            raise BadInput("no edges were found")
        spelling = Spelling(template(first, (2, 3)), lowered=section.style == UNICODE)
        found = Listing(section, units, [(end, "") for end in ends], name, spelling, self.certain)
        return found.labelled(self.vertex).canonical()
