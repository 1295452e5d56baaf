"""This module holds what `manuscript` answers."""

from dataclasses import asdict, dataclass
from typing import Any, Literal

FindingState = Literal["standing", "corrected", "changed"]
TextState = Literal["same", "changed", "new", "missing"]
Truth = Literal["true", "false", "not-judged"]
ConstructionState = Literal["proved", "refuted", "not-judged"]

LISTED_EDGES = "The listed edges form"
"""These words open the reading of an example."""


@dataclass(frozen=True)
class TextChange:
    """These lines differ from the audited text. Text that was removed has the line before it."""

    how: Literal["changed", "added", "removed"]
    file: str
    line: int
    last_line: int
    passage: str = ""
    """The part of the paper, if it is one that has a name, such as "the preamble"."""


@dataclass(frozen=True)
class ManuscriptItem:
    """This is the verdict on one numbered item. Its sentences have mathematics between dollar signs."""

    id: str | None
    """Our id, which has the audited version's number; None for a new item."""
    word: str
    number: str | None
    """Its number in this version. This, the file and the line are None for an item that is missing."""
    audited_number: str | None
    file: str | None
    line: int | None
    """The line on which its statement begins."""
    text: TextState
    statement: Truth = "not-judged"
    construction: ConstructionState | None = None
    witness: dict[str, int] | None = None
    """The smallest failing case, with n parts of size g: the statement's, or else the construction's."""
    read_as: tuple[str, ...] = ()
    hypothesis: Literal["same", "stronger", "weaker", "different"] | None = None
    """How the hypothesis that was read compares with the one that we proved, as z3 finds."""
    reasons: tuple[str, ...] = ()
    changes: tuple[TextChange, ...] = ()
    """The differences, apart from our own corrections."""
    moved: bool = False
    rests_on_changed: tuple[str, ...] = ()
    """The changed items and definitions that it rests on, directly or through others."""

    @property
    def title(self) -> str:
        if self.number is None:
            return f"{self.word} {self.audited_number} of the audited version"
        return f"{self.word} {self.number}".strip()

    @property
    def has_table(self) -> bool:
        """Tell whether the verdict on its statement is one on the edges that an example lists."""
        return any(each.startswith(LISTED_EDGES) for each in self.read_as)

    @property
    def wrong(self) -> bool:
        return self.statement == "false" or self.construction == "refuted"

    @property
    def differs(self) -> bool:
        """Tell whether it differs from the audited item by more than our own corrections."""
        return self.text in ("new", "missing") or self.moved or bool(self.changes)


@dataclass(frozen=True)
class QuotedPlace:
    state: FindingState
    item: str | None
    """The title of the item in this version, or None for the text between the items."""
    file: str | None
    line: int | None
    quote: str


@dataclass(frozen=True)
class ManuscriptFinding:
    """This is a finding of the audit. Its line and quotation are those of its first place in that state."""

    number: int
    kind: str
    state: FindingState
    """It stands if it stands at any of its places, and is corrected only if it is at all of them."""
    file: str | None
    line: int | None
    quote: str
    printed: str
    repair: str
    places: tuple[QuotedPlace, ...]


@dataclass(frozen=True)
class LabelFault:
    problem: Literal["duplicate-label", "undefined-reference", "undefined-citation"]
    label: str
    places: tuple[tuple[str, int], ...]
    """The file and the line of each use."""


@dataclass(frozen=True)
class ManuscriptResult:
    files: tuple[str, ...]
    """The files that were read, with the main one first."""
    items: tuple[ManuscriptItem, ...]
    findings: tuple[ManuscriptFinding, ...]
    changes: tuple[TextChange, ...] = ()
    """The differences outside the items, apart from our own corrections."""
    labels: tuple[LabelFault, ...] = ()

    @property
    def exit_code(self) -> int:
        """Return 1 if something is false or refuted, 2 if a person must read a change, and otherwise 0."""
        if any(item.wrong for item in self.items):
            return 1
        return 2 if self.changes or any(item.differs for item in self.items) else 0

    def as_json(self) -> dict[str, Any]:
        return {"exit_code": self.exit_code, **_with_lists(asdict(self))}

    def __getitem__(self, field: str) -> Any:
        """Return a field of the JSON, so that `result["items"]` works as it does on the command's output."""
        return self.as_json()[field]


def _with_lists(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _with_lists(each) for key, each in value.items()}
    return [_with_lists(each) for each in value] if isinstance(value, tuple) else value
