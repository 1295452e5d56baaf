"""The view model: a report is a list of these blocks, and each form knows how to show each."""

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
    """One finding in full."""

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
    """Each with its indent: in spaces for code, and otherwise in steps."""
    code: bool


@dataclass(frozen=True)
class MapSquare:
    """A cell of the map. `look` is its colour; `mark` says as much without colour."""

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
    """Shown one class at a time, so only by the form that can do that."""

    sample: Sample
    introduction: Text
    names: list[Text]
    edges: list[Text]


@dataclass(frozen=True)
class Quote(Block):
    """This and the next four are a referee's notes, so only the forms of the letter show them."""

    blocks: list[Block]


@dataclass(frozen=True)
class PointsBlock(Block):
    points: list[tuple[int | None, list[Block]]]
    """Each with its number, or None for a bullet."""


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
