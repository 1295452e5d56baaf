"""How fast `check` reads each form, at two sizes to show that the time is linear."""

import io
import statistics
import time
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from onefactor.constructions.batches import Batch
from onefactor.core.design import Derivation, Design
from onefactor.diagnosis import check
from onefactor.formats.exports import write_design

REPEATS = 3
SIZES = ((24, 20), (24, 61))
"""(n, g), for about 10^5 and 10^6 edges."""


def round_robin(n: int, g: int) -> Design:
    """A decomposition at distance 4: each round of a tournament, under each pair of labels."""

    def batches() -> Iterator[Batch]:
        r, k = np.arange(n - 1)[:, None], np.arange(n // 2)
        parts = np.stack([(r + k) % (n - 1), np.where(k, (r - k) % (n - 1), n - 1)], axis=2)
        for a, b in np.ndindex(g, g):
            indices = np.hstack([r + 1, r * 0 + a + 1, r * 0 + b + 1])
            yield Batch("F_{%d}^{%d,%d}", indices, (parts * g + [a, b]).astype(np.int32))

    return Design(n, g, 4, False, Derivation("benchmark", {}), batches)


def exported(form: str, design: Design) -> bytes:
    stream = io.BytesIO()
    write_design(design, form, stream)
    return stream.getvalue()


FORMS: dict[str, Callable[[Design], bytes]] = {
    "the text form": partial(exported, "text"),
    "x_a y_b with no header": lambda design: exported("text", design).partition(b"\n")[2],
    "Python lists": lambda design: "\n".join(map(repr, design.classes())).encode(),
    **{form: partial(exported, form) for form in ("json", "csv", "latex", "words")},
}


def rate(data: bytes, edges: int) -> float:
    """Millions of edges a second."""
    start = time.perf_counter()
    if not check(io.BytesIO(data)):
        raise RuntimeError("a valid decomposition was rejected")
    return edges / (time.perf_counter() - start) / 1e6


def rows() -> list[tuple[str, str, str]]:
    """The work, the target, and the median rate with the slowest and the fastest."""
    check(round_robin(4, 2))  # loads the compiled checker
    table = []
    for name, write in FORMS.items():
        for n, g in SIZES:
            data, edges = write(round_robin(n, g)), g * g * n * (n - 1) // 2
            rates = [rate(data, edges) for _ in range(REPEATS)]
            target = "5 M edges/s" if name == "the text form" else "0.2 M edges/s"
            measured = f"{statistics.median(rates):.2f} M edges/s ({min(rates):.2f} to {max(rates):.2f})"
            table.append((f"check {name}, {edges:,} edges", target, measured))
    return table


if __name__ == "__main__":
    for row in rows():
        print(*row, sep=" | ")
