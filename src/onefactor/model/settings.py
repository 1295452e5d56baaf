"""This module holds what a user chooses for an audit."""

import re
import unicodedata
from dataclasses import dataclass
from typing import Any, Literal

from onefactor.core.limits import Bounds, require_integer

PAPER = "arXiv:2602.16319v1"
USER_FILE_PREFIX = "with-"
"""The start of the id of a user's construction, so that it is never one of ours."""
CONTROLS = "controls"
"""The name that stands in place of a claim's id in a task or problem about a negative control."""
_NOT_IN_TITLES = re.compile('[$"«»ʺ˝ˮ“-‟″‶❝❞〝-〟＂]')


def format_of(plan: int) -> int:
    """Return the format version of a plan's index, and of the certificates that came with that plan."""
    return 1 if plan == 1 else 2


def file_title(name: str) -> str:
    """Return the title of a user's file. No name can close its quotation marks, or open a formula.

    >>> file_title("x” and Theorem $4.11$")
    'The file “x_ and Theorem _4.11_”'
    """
    return f"The file “{_NOT_IN_TITLES.sub('_', name)}”"


@dataclass(frozen=True)
class UserConstruction:
    """This is a construction from a user's file."""

    name: str
    """The file's name, without its folder."""
    text: str

    @property
    def id(self) -> str:
        stem = unicodedata.normalize("NFKD", self.name.removesuffix(".of")).encode("ascii", "ignore").decode()
        return USER_FILE_PREFIX + ("-".join(re.findall("[a-z0-9]+", stem.lower()[:60])) or "file")


@dataclass(frozen=True)
class Settings:
    """The settings are all that decides an audit's payloads."""

    bounds: Bounds
    claims: tuple[str, ...]
    keep_witnesses: int | Literal["all"]
    plan: int
    user_files: tuple[UserConstruction, ...] = ()
    options: frozenset[str] = frozenset()
    """The flags that add a kind of evidence, such as `lean`."""

    def __post_init__(self) -> None:
        if self.keep_witnesses != "all":
            require_integer("--keep-witnesses, unless it is `all`,", self.keep_witnesses, 0)

    def keeps(self, size: int) -> bool:
        return self.keep_witnesses == "all" or size <= self.keep_witnesses

    def as_json(self) -> dict[str, Any]:
        fields = {
            "bounds": vars(self.bounds),
            "claims": list(self.claims),
            "keep_witnesses": self.keep_witnesses,
            "plan": self.plan,
        }
        later = {"with": [vars(each) for each in self.user_files], "options": sorted(self.options)}
        return fields if self.plan == 1 else fields | later
