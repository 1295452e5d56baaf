"""This package finds Lean, compiles proofs with it, and has `checkers.lean` judge them."""

from collections.abc import Callable, Sequence

from onefactor.checkers.lean import sources
from onefactor.lean import builds, challenge
from onefactor.lean.builds import LeanProject, Replay
from onefactor.lean.controls import CONTROLS
from onefactor.lean.toolchain import Toolchain, find_toolchain

__all__ = [
    "CONTROLS",
    "Replay",
    "Toolchain",
    "challenge_text",
    "find_toolchain",
    "replay",
    "sources_digest",
    "statement_names",
    "statement_text",
]


def replay(toolchain: Toolchain, notice: Callable[[str], None]) -> Replay:
    """Judge the shipped proofs. Raise `OnefactorError` if Lean gives no verdict."""
    project = LeanProject(sources.read(), statement_names())
    result = builds.judge(toolchain, project, notice)
    if result.reused and any(result.reasons.values()):
        notice("The modules that were kept did not pass, so all are compiled again")
        return builds.judge(toolchain, project, notice, reuse=False)
    return result


def sources_digest() -> str:
    return sources.digest(sources.read())


def challenge_text() -> str:
    return challenge.text_in(sources.read())


def statement_names() -> list[str]:
    """Return the names of the challenge's statements, in its order."""
    return challenge.statement_names(challenge_text())


def statement_text(names: Sequence[str]) -> str:
    """Return what these statements say, in a form that outlasts changes of comments, layout and proofs."""
    return challenge.statement_text(challenge_text(), names)
