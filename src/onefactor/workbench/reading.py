"""This module turns a user's file into a design."""

import re
from collections import Counter
from collections.abc import Iterator
from hashlib import sha256
from itertools import groupby
from typing import Any

import numpy as np

from onefactor.constructions.batches import Batch
from onefactor.core.design import Derivation, Design
from onefactor.core.errors import BadInput
from onefactor.formats.notebook import as_html
from onefactor.model.counting import impossible
from onefactor.reading import Decomposition, read_decomposition
from onefactor.reading.diagnosis import check
from onefactor.workbench import about

_INDEX = re.compile(r"(?<![0-9])[1-9][0-9]{0,8}(?![0-9])")


def design_of(found: Decomposition) -> Design:
    """The design may be invalid, but it is refused unless its classes alone show that."""
    n, g, valid = found.n, found.g, found.result.valid
    if not valid and (not found.classes or any((edges < 0).any() for edges in found.classes)):
        raise BadInput(first_fault(found))
    batches, digest = list(_batches(found)), sha256()
    for batch in batches:
        digest.update(repr((batch.names(), batch.edges.shape)).encode() + batch.edges.tobytes())
    design = Design(
        n,
        g,
        found.distance,
        valid and found.distance == 3 and impossible(n, g),
        Derivation("read", {"n": n, "g": g}),
        batches.__iter__,
        _points=found.points,
        _sources=(digest.hexdigest(),),
        _html=as_html,
    )
    if not valid and check(design).valid:
        raise BadInput(first_fault(found))
    return design


def first_fault(found: Decomposition) -> str:
    return f"it is not a valid decomposition: {found.result.faults[0]}"


def checked(source: Any, what: str, **options: Any) -> Design:
    """Make a valid design from a design or from anything that `check` reads. Errors begin with `what`."""
    with about(what):
        if isinstance(source, Design):
            if faults := check(source, **options).faults:
                raise BadInput(f"it is not a valid decomposition: {faults[0]}")
            return source
        return valid_design(read_decomposition(source, **options))


def valid_design(found: Decomposition) -> Design:
    if not found.result.valid:
        raise BadInput(first_fault(found))
    return design_of(found)


def _names(found: Decomposition) -> list[str]:
    """Classes that a file gives one name are told apart by their positions."""
    names = list(found.names or map(str, range(1, len(found.classes) + 1)))
    while max((counts := Counter(names)).values()) > 1:
        names = [f"{name}#{place}" if counts[name] > 1 else name for place, name in enumerate(names, 1)]
    return names


def _batches(found: Decomposition) -> Iterator[Batch]:
    """The numbers in a name are its indices, as they are in the paper's names."""
    classes = zip(_names(found), found.classes, strict=True)
    for (family, _), group in groupby(
        classes, lambda each: (_INDEX.sub("%d", each[0].replace("%", "%%")), len(each[1]))
    ):
        names, edges = zip(*group, strict=True)
        indices = np.array([[*map(int, _INDEX.findall(name))] for name in names], np.int64)
        yield Batch(family, indices, np.array(edges, np.int32))
