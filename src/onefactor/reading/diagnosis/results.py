"""These are the answers of `check`, and the tally that collects their faults."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any

from onefactor.checkers.objects.verdict import Verdict

SHOWN = 5


@dataclass(frozen=True)
class Fault:
    """A fault is one broken rule. `edges` holds the edges or words at fault, in the file's own notation."""

    rule: str
    message: str
    line: int | None = None
    class_name: str | None = None
    edges: tuple[str, ...] = ()

    def __str__(self) -> str:
        line = [f"line {self.line}"] if self.line else []
        name = [f"class {self.class_name}"] if self.class_name else []
        return ": ".join(filter(None, [", ".join(line + name), self.message]))

    def as_json(self) -> dict[str, Any]:
        place = {"line": self.line, "class": self.class_name}
        return {"rule": self.rule, "message": self.message, **place, "edges": [*self.edges]}


@dataclass(frozen=True)
class IgnoredText:
    """This text of the file is not data, syntax or a comment, so the verdict says nothing about it."""

    line: int | None
    text: str


@dataclass(frozen=True)
class CheckedObject:
    """This is the verdict on one decomposition, code, set of squares or array, and how it was read.

    `faults` holds the first few of each rule, and `omitted` counts the rest by rule.
    """

    valid: bool
    kind: str
    summary: str
    parameters: dict[str, int | bool | None]
    format: str
    base: int | None = None
    line: int | None = None
    faults: tuple[Fault, ...] = ()
    omitted: dict[str, int] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    ignored: tuple[IgnoredText, ...] = ()

    def __bool__(self) -> bool:
        return self.valid

    @property
    def n(self) -> int | None:
        """The number of parts, the length of a code, the order of a square or the columns of an array."""
        return self.parameters["n"]

    @property
    def g(self) -> int | None:
        """The size of a part, or a code's number of nonzero symbols."""
        return self.parameters.get("g")

    @property
    def distance(self) -> int | None:
        """The distance asked of a decomposition, or the true minimum distance of a code."""
        return self.parameters.get("distance")

    def as_json(self) -> dict[str, Any]:
        return {
            "valid": self.valid,
            "kind": self.kind,
            **self.parameters,
            "summary": self.summary,
            "format": self.format,
            "base": self.base,
            "line": self.line,
            "faults": [fault.as_json() for fault in self.faults],
            "omitted": dict(self.omitted),
            "notes": list(self.notes),
            "ignored": [{"line": found.line, "text": found.text} for found in self.ignored],
        }


@dataclass(frozen=True)
class CheckResult:
    """This holds the verdicts on all the objects of one source. It is true exactly when all are valid."""

    objects: tuple[CheckedObject, ...]
    reading: str | None = field(default=None, repr=False)
    """The marked file and the objects as they were understood, if `show_reading` was given."""

    @property
    def valid(self) -> bool:
        return bool(self.objects) and all(self.objects)

    @property
    def faults(self) -> tuple[Fault, ...]:
        return tuple(fault for checked in self.objects for fault in checked.faults)

    @property
    def ignored(self) -> tuple[IgnoredText, ...]:
        return tuple(found for checked in self.objects for found in checked.ignored)

    def __bool__(self) -> bool:
        return self.valid


@dataclass
class Tally:
    faults: list[Fault] = field(default_factory=list)
    omitted: Counter[str] = field(default_factory=Counter)

    def add(self, rule: str, count: int, faults: Iterable[Fault] = ()) -> None:
        """Record `count` faults. Only those that are shown are taken from `faults`."""
        room = SHOWN - sum(fault.rule == rule for fault in self.faults)
        shown = list(islice(faults, room))
        self.faults += shown
        if count > len(shown):
            self.omitted[rule] += count - len(shown)

    def attached(self, checked: CheckedObject, **changes: Any) -> CheckedObject:
        return replace(checked, faults=tuple(self.faults), omitted=dict(self.omitted), **changes)

    def fall_back_on(self, verdict: Verdict) -> None:
        """A rejection always has a fault: the checker's own, if nothing here explains it better."""
        if verdict.fault and not self.faults:
            self.faults.append(Fault(verdict.fault.rule, verdict.fault.message))
