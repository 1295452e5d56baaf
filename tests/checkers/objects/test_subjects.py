"""Each kind of object, from its witness to what a certificate states, and back."""

import io
from itertools import combinations

import numpy as np
import pytest

import onefactor
from onefactor.checkers.objects.codes import closest_pair
from onefactor.checkers.objects.subjects import ROWS, ClassesSubject, discard
from onefactor.checkers.objects.text import NotTheTextForm

ROUNDS = [b"1_1 2_1, 3_1 4_1\n", b"1_1 3_1, 2_1 4_1\n", b"1_1 4_1, 2_1 3_1\n"]
CYCLIC = b"".join(
    b" ".join(b"%2d" % ((k * i + j) % 11 + 1) for j in range(11)) + b"\n" for k in (1, 2) for i in range(11)
)
SPECIMENS = {
    "optimal-decomposition": (
        (ClassesSubject, 4, 1, 4, "optimal-decomposition"),
        b"# n=4 g=1 distance=4\n" + b"".join(ROUNDS),
        6,
        {"n": 4, "g": 1, "distance": 4, "classes": 3, "edges": 6},
    ),
    "optimal-code": (
        (ClassesSubject, 3, 2, 3, "optimal-code"),
        b"# n=3 g=2 distance=3\n2_2 3_1, 1_1 3_2, 1_2 2_1\n",
        3,
        {"n": 3, "g": 2, "distance": 3, "classes": 1, "edges": 3},
    ),
    "optimal-constant-weight-code": (
        (ROWS["words"], 6, 2, 3, 6),
        b"# code n=6 g=2 weight=3 distance=6\n1 2 1 0 0 0\n0 0 0 2 2 1\n",
        2,
        {"n": 6, "g": 2, "weight": 3, "distance": 6, "words": 2},
    ),
    "orthogonal-latin-squares": (
        (ROWS["squares"], 11),
        b"# latin order=11 squares=2\n" + CYCLIC,
        22,
        {"order": 11, "squares": 2},
    ),
    "orthogonal-array": (
        (ROWS["array"], 1, 2, 3),
        b"# oa strength=1 columns=2 symbols=3\n1 2\n2 3\n3 1\n",
        3,
        {"strength": 1, "columns": 2, "symbols": 3},
    ),
}
each_kind = pytest.mark.parametrize("kind", SPECIMENS)


def made(kind):
    """Afresh, so that mutation testing sees the constructors run."""
    maker, *arguments = SPECIMENS[kind][0]
    return maker(*arguments), *SPECIMENS[kind][1:]


def accepts(subject, witness, sink=discard):
    try:
        return subject.judge(subject.read(io.BytesIO(witness)), sink).valid
    except NotTheTextForm:
        return False


@each_kind
def test_a_witness_is_written_as_it_was_read_and_its_certificate_says_what_it_is(kind):
    subject, witness, size, checked = made(kind)
    written = io.BytesIO()
    assert accepts(subject, witness, written.write) and written.getvalue() == witness
    assert (subject.size, subject.checked) == (size, {"object": kind, **checked})


@each_kind
def test_a_line_too_few_or_too_many_and_any_other_layout_are_rejected(kind):
    subject, witness, *_ = made(kind)
    header, *lines = witness.splitlines(keepends=True)
    body = b"".join(lines)
    for damaged in (
        header,
        body,
        header + b"".join(lines[:-1]),
        witness + lines[0],
        witness[:-1],
        header + body.replace(b" ", b"\t", 1),
        header + body.replace(b"2", b"?", 1),
        header + body.replace(b"1", b"9", 1),
    ):
        assert not accepts(subject, damaged), damaged


def test_a_short_class_passes_only_in_a_best_possible_partition():
    design = onefactor.build(5, 3, best_possible=True)
    batches = [np.array([[(3 * x + a - 4, 3 * y + b - 4) for (x, a), (y, b) in edges]]) for edges in design]
    best = ClassesSubject(5, 3, 3, "best-possible-partition")
    assert best.judge(batches, discard).valid and (best.checked["classes"], best.size) == (13, 90)
    assert not ClassesSubject(5, 3, 3, "optimal-decomposition").judge(batches, discard).valid


def test_the_closest_pair_is_the_closest():
    rng = np.random.default_rng(0)
    for _ in range(300):
        length = int(rng.integers(3, 9))
        words = np.array([rng.permutation([1, 2] + [0] * (length - 2)) for _ in range(rng.integers(2, 12))])
        apart = {(i, j): (words[i] != words[j]).sum() for i, j in combinations(range(len(words)), 2)}
        distance, i, j = closest_pair(words)
        assert distance == min(apart.values()) == apart[i, j]
