"""These benchmarks run and judge `.of` files."""

from collections.abc import Iterator
from functools import partial

from benchmarks.timing import Row, in_turn, spread
from onefactor import formulas
from onefactor.checkers.objects.decomposition import check_decomposition
from onefactor.constructions.batches import Array
from onefactor.core.limits import edge_count

# Each has about 10^7 edges. They differ in shape: guards, tables within tables, many lines, small classes.
INSTANCES = (
    ("proposition_4_7", 141, 32),
    ("proposition_4_9", 140, 32),
    ("lemma_4_4", 68, 67),
    ("lemma_4_6", 289, 16),
    ("even_parts_odd_size", 140, 31),
    ("even_parts_size_2_mod_4", 746, 6),
    ("theorem_1_4_even", 4, 1300),
)


def _made(file: formulas.File, n: int, g: int) -> bool:
    return sum(batch.edges.size for batch in formulas.run(file, n, g).batches()) == 2 * edge_count(n, g)


def _accepted(n: int, g: int, distance: int, edges: list[Array]) -> bool:
    return check_decomposition(n, g, distance, edges).valid


def _judged(text: str, verdict: str) -> bool:
    return formulas.judge(formulas.parse(text)).verdict == verdict


def rows() -> Iterator[Row]:
    for name, n, g in INSTANCES:
        file = formulas.parse(formulas.shipped(name))
        edges = [batch.edges for batch in formulas.run(file, n, g).batches()]
        check = partial(_accepted, n, g, file.claim.distance, edges)
        check()
        running, checking = in_turn(5, partial(_made, file, n, g), check)
        rate = spread(edge_count(n, g) / running / 1e6, "M edges/s")
        against = spread(running / checking, "times the check")
        yield f"Running {name}.of, n = {n}, g = {g}", "at least 5 M edges/s", f"{rate}; {against}"
    right = formulas.shipped("proposition_4_7")
    works = partial(_judged, right, "proved"), partial(_judged, right.replace("2g-1", "2g-3"), "refuted")
    proving, refuting = in_turn(5, *works)
    yield "Proving proposition_4_7.of", "at most 15 s", spread(proving, "s")
    yield "Refuting it with n >= 2g-3", "at most 2 s", spread(refuting, "s")
