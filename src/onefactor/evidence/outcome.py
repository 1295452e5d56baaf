"""The small, plain record that a check returns, from whichever process ran it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Literal

from onefactor.checkers.objects.verdict import Fault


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


def guarded(check: Callable[[], Outcome]) -> Outcome:
    """Never raises: a crash is an `error` on this check, and the others still run."""
    try:
        return check()
    except Undecided as error:
        return Outcome("error", f"{error}.")
    except Exception as error:
        # An OSError's text may hold a path, which must not reach an anonymous report.
        cause = error.strerror if isinstance(error, OSError) else error
        return Outcome("error", f"Our code crashed: {type(error).__name__}: {cause}")


def rejected(parameters: dict[str, int], fault: Fault) -> Outcome:
    witness: dict[str, Any] = {**parameters, "rule": fault.rule}
    if fault.edges:
        witness["edges"] = [f"{x}_{a} {y}_{b}" for (x, a), (y, b) in fault.edges]
    return Outcome("failed", f"The checker rejects it: {fault.message}.", witness)


def in_words(values: dict[str, int]) -> str:
    return ", ".join(f"${name} = {value}$" for name, value in values.items())
