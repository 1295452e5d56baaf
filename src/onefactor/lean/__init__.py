"""Getting Lean, keeping its builds, and having `checkers.lean` replay the shipped proofs."""

from collections.abc import Callable, Sequence

from onefactor.checkers.lean import sources
from onefactor.checkers.lean.replay import Replay
from onefactor.lean import builds, challenge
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
    """Judges the shipped proofs. Raises `OnefactorError` if they could not be judged."""
    return builds.replay_with_cache(toolchain, sources.read(), notice)


def sources_digest() -> str:
    return sources.digest(sources.read())


def challenge_text() -> str:
    return challenge.text_in(sources.read())


def statement_names() -> list[str]:
    """In the challenge's order."""
    return challenge.statement_names(challenge_text())


def statement_text(names: Sequence[str]) -> str:
    """What these statements say, in a form that outlasts changes of comments, layout and proofs."""
    return challenge.statement_text(challenge_text(), names)
