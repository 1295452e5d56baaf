"""The small, plain record that a check returns, from whichever process ran it."""

from dataclasses import dataclass, field
from typing import Any, Literal

from onefactor.checkers.verdict import Fault


@dataclass(frozen=True)
class Outcome:
    status: Literal["passed", "failed", "error"]
    """`error` says nothing about the paper: our code crashed, or could not decide."""
    message: str = ""
    witness: dict[str, Any] = field(default_factory=dict)
    cases: int = 1
    """How many things were looked at: choices, edges of a step, and the like."""
    digest: str = ""
    """The SHA-256 of what a certificate would be about, or nothing if there is none to give."""
    checked: dict[str, Any] = field(default_factory=dict)
    text: bytes | None = None
    """Those bytes, if they are few."""


class Undecided(Exception):
    """A check could not be judged, for a reason that is not the paper's."""


def rejected(parameters: dict[str, int], fault: Fault) -> Outcome:
    witness: dict[str, Any] = {**parameters, "rule": fault.rule}
    if fault.edges:
        witness["edges"] = [f"{x}_{a} {y}_{b}" for (x, a), (y, b) in fault.edges]
    return Outcome("failed", f"The checker rejects it: {fault.message}.", witness)


def in_words(values: dict[str, int]) -> str:
    return ", ".join(f"${name} = {value}$" for name, value in values.items())
