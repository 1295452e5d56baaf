"""A report is a list of these blocks, and each form knows how to show each."""

from dataclasses import dataclass
from typing import Literal

from onefactor.core.plurals import counted
from onefactor.model.results import Sample
from onefactor.render.formulas import Formula
from onefactor.render.text import Text

PAPER_TITLE = "One-factorizations of complete multipartite graphs with distance constraints"


@dataclass(frozen=True)
class Block:
    @property
    def kind(self) -> str:
        return type(self).__name__.removesuffix("Block").lower()


@dataclass(frozen=True)
class SectionBlock(Block):
    title: str
    anchor: str
    new_page: bool = False


@dataclass(frozen=True)
class Heading(Block):
    title: str
    anchor: str = ""


@dataclass(frozen=True)
class Paragraph(Block):
    text: Text
    small: bool = False
    leads: bool = False
    """It introduces the next block, and stays on its page."""


@dataclass(frozen=True)
class VerdictBlock(Block):
    tone: Literal["passed", "partial", "failed"]
    headline: Text
    paragraphs: list[Text]


@dataclass(frozen=True)
class Items(Block):
    items: list[Text]
    start: int | None = None
    """The first number, if they are numbered findings."""
    small: bool = False
    columns: int = 1


@dataclass(frozen=True)
class Column:
    title: Text
    share: int = 0
    """Its share of the width that is left; 0 for a column as wide as its content."""
    numeric: bool = False


@dataclass(frozen=True)
class TableBlock(Block):
    columns: list[Column]
    rows: list[list[Text]]


@dataclass(frozen=True)
class EntryBlock(Block):
    """An entry shows one finding in full."""

    number: int | None
    place: Text
    label: str
    """The kind of finding, unless the heading above says it."""
    title: Text
    rows: list[tuple[str, Text]]


@dataclass(frozen=True)
class Commands(Block):
    lines: list[str]


@dataclass(frozen=True)
class ListingBlock(Block):
    lines: list[tuple[int, Text]]
    """The lines of typeset formulas, each with the depth of its indent."""


@dataclass(frozen=True)
class Passage:
    """A passage is a paragraph of code. If it has an anchor, then links can lead to it."""

    source: str
    anchor: str = ""
    note: Text = ()
    """What the page says under the passage, when a link has led to it."""
    back_to: str = ""
    """The anchor to which its link "Back" leads, if the page does not know where the reader came from."""


@dataclass(frozen=True)
class CodeListing(Block):
    passages: list[Passage]


@dataclass(frozen=True)
class MapSquare:
    """A square of the map has a colour, `look`, and a `mark` that says as much without colour."""

    look: Literal["paper", "paper-lemmas", "detachment", "counting", "failed", "unchecked"]
    mark: str


@dataclass(frozen=True)
class Meaning:
    square: MapSquare
    words: str
    count: int

    @property
    def cases(self) -> str:
        return counted(self.count, "case")


@dataclass(frozen=True)
class Map(Block):
    ns: range
    gs: range
    squares: dict[tuple[int, int], MapSquare]
    legend: list[Meaning]
    description: str


@dataclass(frozen=True)
class GraphNode:
    title: str
    look: Literal["passed", "failed", "unchecked"]
    rests_on: list[str]


@dataclass(frozen=True)
class Graph(Block):
    nodes: dict[str, GraphNode]
    description: str


@dataclass(frozen=True)
class DesignBlock(Block):
    """A design is shown one class at a time, which only the page can do."""

    sample: Sample
    introduction: Text
    names: list[Text]
    edges: list[Text]


@dataclass(frozen=True)
class Quote(Block):
    """This block and the next four hold a referee's notes, so only the forms of a letter show them."""

    blocks: list[Block]


@dataclass(frozen=True)
class PointsBlock(Block):
    points: list[tuple[int | None, list[Block]]]
    """The points of a list, each with its number, or None for a bullet."""


@dataclass(frozen=True)
class TitleBlock(Block):
    text: Text
    minor: bool


@dataclass(frozen=True)
class Display(Block):
    formula: Formula


@dataclass(frozen=True)
class Rule(Block):
    pass


@dataclass(frozen=True)
class Report:
    title: str
    subtitle: str
    notice: str
    blocks: list[Block]
