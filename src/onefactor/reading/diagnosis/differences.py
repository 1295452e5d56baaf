"""The faults of a developed decomposition, told in terms of its base classes."""

from dataclasses import replace

import numpy as np

from onefactor.reading.diagnosis.edge_faults import Examination
from onefactor.reading.diagnosis.results import Fault
from onefactor.reading.diagnosis.tally import Tally
from onefactor.reading.kinds.groups import difference
from onefactor.reading.kinds.partition import Partition


def in_base_terms(partition: Partition, found: Examination, short_class: bool) -> Tally:
    """A translate has the faults of its base class. An edge comes twice, or never, as its difference does."""
    development = partition.development
    assert development and development.asked.moduli
    moduli, sizes = development.asked.moduli, partition.sizes[: development.classes]
    base = Examination(replace(partition, edges=partition.edges[: sizes.sum()], sizes=sizes))
    tally = base.tally(whole=False, short_class=short_class)
    tally.drop("repeated")

    def of(edge: tuple[int, int]) -> str:
        ends = (partition.symbols(vertex) for vertex in edge)
        u, v = ((partition.spelling.called[end], "") if partition.spelling.called else end for end in ends)
        return difference(u, v, moduli)

    def repeated(first: int, second: int) -> Fault:
        said = f"has the difference {of(partition.edges[second])}"
        other = f"as {partition.written(first)} in {found.place(first)} has"
        return base.fault(
            "repeated", f"{said}, {other if first != second else 'whose edges each come twice'}", second
        )

    twice = np.stack([found.originals, found.repeated], axis=1)
    pairs = np.unique(np.sort(development.origins[twice]), axis=0)
    tally.add("repeated", len(pairs), (repeated(*pair) for pair in pairs.tolist()))
    lacking = {of(edge): partition.spell(*edge) for edge in reversed(found.missing)}
    faults = (
        Fault("missing", f"no base edge has the difference {name}, so {edge} is in no class", edges=(edge,))
        for name, edge in reversed(lacking.items())
    )
    tally.add("missing", len(lacking), faults)
    return tally
