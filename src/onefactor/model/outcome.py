"""An outcome is the small, plain record that a check returns, from whichever process ran it."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from hashlib import sha256
from typing import Any, Literal

from onefactor.checkers.objects.verdict import Undecided, Violation


@dataclass(frozen=True)
class Outcome:
    status: Literal["passed", "failed", "error"]
    """`error` says nothing about the paper: our code crashed, or could not decide."""
    message: str = ""
    witness: dict[str, Any] = field(default_factory=dict)
    cases: int = 1
    """The number of things that were looked at, such as choices or the edges of a step."""
    digest: str = ""
    """The SHA-256 of what a certificate would be about, or nothing if there is none to give."""
    checked: dict[str, Any] = field(default_factory=dict)
    """The fields that the certificate states. `assumes`, if present, lists what is taken on trust."""
    text: bytes | None = None
    """The bytes of the witness, if it is small."""
    met: list[str] = field(default_factory=list)
    """The named cases that occurred."""


def guarded(check: Callable[[], Outcome]) -> Outcome:
    """Run a check. A crash becomes an `error` on this check, so that the others still run."""
    try:
        return check()
    except Undecided as error:
        return Outcome("error", f"{error}.")
    except Exception as error:
        # An OSError's text may hold a path, which must not reach an anonymous report.
        cause = error.strerror if isinstance(error, OSError) else error
        return Outcome("error", f"Our code crashed: {type(error).__name__}: {cause}")


def judged(parameters: dict[str, int], fault: Violation | None, cases: int = 1) -> Outcome:
    """Turn a checker's answer into an outcome."""
    if fault is None:
        return Outcome("passed", cases=cases)
    witness: dict[str, Any] = {**parameters, "rule": fault.rule}
    if fault.edges:
        witness["edges"] = [f"{x}_{a} {y}_{b}" for (x, a), (y, b) in fault.edges]
    return Outcome("failed", f"The checker rejects it: {fault.message}.", witness)


def certified(text: str, checked: dict[str, Any]) -> Outcome:
    """Return a passing outcome whose witness is this text."""
    return Outcome("passed", digest=sha256(text.encode()).hexdigest(), checked=checked, text=text.encode())


def decided(text: str, kind: str, counterexample: dict[str, int] | None, message: str = "") -> Outcome:
    """Return the outcome of a statement about all parameters. A counterexample is certified too."""
    if counterexample is None:
        return certified(text, {"object": kind, "result": "proved"})
    outcome = certified(text, {"object": kind, "result": "counterexample", "witness": counterexample})
    return replace(outcome, status="failed", message=message, witness=counterexample)


def in_words(values: dict[str, int]) -> str:
    return ", ".join(f"${name} = {value}$" for name, value in values.items())
