"""This measures how fast `check` reads each form, at two sizes to show that the time is linear."""

import io
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from benchmarks.timing import Row, in_turn, spread
from onefactor.constructions.batches import Batch
from onefactor.core.design import Derivation, Design
from onefactor.core.limits import edge_count
from onefactor.formats.exports import write_design
from onefactor.reading.diagnosis import check

SIZES = ((24, 20), (24, 61))
"""(n, g), for about 10^5 and 10^6 edges."""


def round_robin(n: int, g: int) -> Design:
    """Make a decomposition at distance 4: each round of a tournament, under each pair of labels."""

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


def _accepted(data: bytes) -> bool:
    return check(io.BytesIO(data)).valid


def rows() -> Iterator[Row]:
    check(round_robin(4, 2))  # loads the compiled checker
    for name, write in FORMS.items():
        timed = in_turn(3, *(partial(_accepted, write(round_robin(*cell))) for cell in SIZES))
        for cell, seconds in zip(SIZES, timed, strict=True):
            millions = edge_count(*cell) / 1e6
            target = "at least 5" if name == "the text form" else "at least 0.2"
            yield f"{name}, {millions:.1f} M edges", target, spread(millions / seconds, "M edges/s")
