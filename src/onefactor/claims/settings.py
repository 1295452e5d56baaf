"""What a user chooses for an audit."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal

from onefactor.claims.registry import CLAIMS, PLAN_VERSION, find_claim
from onefactor.core.limits import Bounds, require_integer


@dataclass(frozen=True)
class Settings:
    """All that decides an audit's payloads."""

    bounds: Bounds
    claims: tuple[str, ...]
    keep_witnesses: int | Literal["all"]
    plan: int = PLAN_VERSION

    def __post_init__(self) -> None:
        if self.keep_witnesses != "all":
            require_integer("--keep-witnesses, unless it is `all`,", self.keep_witnesses, 0)

    def keeps(self, size: int) -> bool:
        return self.keep_witnesses == "all" or size <= self.keep_witnesses

    def as_json(self) -> dict[str, Any]:
        return {
            "bounds": vars(self.bounds),
            "claims": list(self.claims),
            "keep_witnesses": self.keep_witnesses,
            "plan": self.plan,
        }


def choose_settings(
    max_n: int, max_g: int, claims: Iterable[str] | None, keep_witnesses: int | Literal["all"]
) -> Settings:
    """With no claims named, all of them; always in the registry's order."""
    chosen = {find_claim(name).id for name in ([claims] if isinstance(claims, str) else claims or ())}
    return Settings(
        Bounds(max_n, max_g), tuple(name for name in CLAIMS if name in chosen or not chosen), keep_witnesses
    )
