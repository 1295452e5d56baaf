"""This module defines what a long run tells its user while it works."""

from collections.abc import Collection

from onefactor.core.plurals import counted
from onefactor.model.evidence import Cost


class Progress:
    """This class reports nothing. The command line has a subclass that does."""

    def notice(self, text: str) -> None:
        """Show one line."""

    def start(self, edges: int) -> None:
        """Announce how many edges are to be checked."""

    def advance(self, edges: int) -> None:
        """Report that this many more edges have been checked."""


def estimate(costs: Collection[Cost], workers: int, disk: int) -> str:
    seconds = max(
        sum(cost.seconds for cost in costs) / workers, max((cost.seconds for cost in costs), default=0)
    )
    time = (
        f"{seconds + 3:.0f} s"
        if seconds < 100
        else f"{seconds / 60:.0f} min"
        if seconds < 7200
        else f"{seconds / 3600:.0f} h"
    )
    memory = 300e6 + max((cost.memory for cost in costs), default=0)
    return (
        f"{sum(cost.edges for cost in costs):,} edges to check on {counted(workers, 'worker')}. "
        f"Estimate: {time}, "
        f"{memory / 1e6:,.0f} MB of memory for each worker, {disk / 1e6 + 1:,.0f} MB of disk."
    )
