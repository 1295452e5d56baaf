"""What `check` answers."""

from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Fault:
    """One broken rule. `edges` holds the edges or words at fault, in the file's own notation."""

    rule: str
    message: str
    line: int | None = None
    class_name: str | None = None
    edges: tuple[str, ...] = ()

    def __str__(self) -> str:
        line = [f"line {self.line}"] if self.line else []
        name = [f"class {self.class_name}"] if self.class_name else []
        return ": ".join(filter(None, [", ".join(line + name), self.message]))


@dataclass(frozen=True)
class CheckedObject:
    """The verdict on one decomposition, code, set of squares or array, and how it was read.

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
            "faults": [
                {
                    "rule": f.rule,
                    "message": f.message,
                    "line": f.line,
                    "class": f.class_name,
                    "edges": [*f.edges],
                }
                for f in self.faults
            ],
            "omitted": dict(self.omitted),
            "notes": list(self.notes),
        }


@dataclass(frozen=True)
class CheckResult:
    """The verdicts on all the objects of one source. It is true exactly when all are valid."""

    objects: tuple[CheckedObject, ...]

    @property
    def valid(self) -> bool:
        return bool(self.objects) and all(self.objects)

    @property
    def faults(self) -> tuple[Fault, ...]:
        return tuple(fault for checked in self.objects for fault in checked.faults)

    def __bool__(self) -> bool:
        return self.valid
