"""All kinds of evidence share these values: certificates, costs and the texts for the appendices."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from onefactor.core.design import Derivation

Parameters = dict[str, int]


About = Literal["proof", "construction", "statement"]


Evidence = Literal["proved", "exhaustive", "sampled", "cited", "read"]


@dataclass(frozen=True)
class Certificate:
    """A certificate states that the object with this digest is what a check asserts for these parameters."""

    claim: str
    check: str
    parameters: Parameters
    derivation: Derivation | None
    subject: str
    """The name of the witness."""
    digest: str
    checked: dict[str, Any]
    format: int


@dataclass(frozen=True)
class Cost:
    """A cost has rough figures for one core, to order the tasks and to warn before a long run."""

    seconds: float = 0.003
    edges: int = 0
    size: int = 0
    """The size that `--keep-witnesses` is compared with."""
    memory: int = 0


@dataclass(frozen=True)
class Exhibit:
    """An exhibit is a text for the report's appendix, as indented lines of mathematics or of code."""

    title: str
    style: Literal["mathematics", "code"]
    lines: Sequence[tuple[int, str]]
