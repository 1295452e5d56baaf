"""Isomorphism, against the literature and against brute force."""

import json
import random
import signal
from collections import Counter
from dataclasses import replace
from itertools import permutations, product
from math import factorial
from pathlib import Path

import numpy as np
import pytest

from onefactor import BadInput, LimitExceeded, OnefactorError, build, compare, read
from onefactor.checkers.objects.isomorphism import check_isomorphism
from onefactor.constructions.batches import Batch
from onefactor.workbench import comparing
from support import refused


def matchings(points):
    if not points:
        yield ()
    for other in points[1:]:
        rest = [point for point in points[1:] if point != other]
        yield from (((points[0], other), *matching) for matching in matchings(rest))


def completions(chosen, factors):
    if len(chosen) == 7:
        yield chosen
    for factor in factors:
        if factor[0] == (1, len(chosen) + 2):
            yield from completions([*chosen, factor], [f for f in factors if not set(f) & set(factor)])


def same_as(design, kind):
    found = comparing.compared(design, kind)
    return found and found.automorphisms[0]


@pytest.mark.slow
def test_k8_has_six_one_factorizations():
    """Those with one given factor: 7/105 of the 6240, and so 8!/(15 |Aut|) of each kind."""
    first, *factors = matchings(list(range(1, 9)))
    kinds, counts = [], Counter()
    for found in completions([first], [f for f in factors if not set(f) & set(first)]):
        batch = Batch("%d", np.arange(7)[:, None], np.array(found) - 1)
        design = replace(build(8, 1, 4), _batches=[batch].__iter__)
        if not (order := next(filter(None, (same_as(design, kind) for kind in kinds)), None)):
            kinds.append(design)
            order = same_as(design, design)
        counts[order] += 1
    assert counts == {order: factorial(8) // (15 * order) for order in (1344, 96, 64, 42, 24, 16)}
    assert [[bool(compare(a, b)) for a in kinds] for b in kinds] == [[a is b for a in kinds] for b in kinds]


def as_sets(classes, image=lambda vertex: vertex):
    return frozenset(frozenset(frozenset(map(image, edge)) for edge in edges) for edges in classes)


def relabellings(n, g):
    for parts in permutations(range(1, n + 1)):
        for labels in product(permutations(range(1, g + 1)), repeat=n):
            yield {(x + 1, a + 1): (parts[x], labels[x][a]) for x in range(n) for a in range(g)}.get


@pytest.mark.parametrize(
    "cell", [(3, 2, 3), (4, 2, 3), (3, 3, 3), (3, 3, 2), (4, 2, 4), (2, 4, 2), (5, 1, 4)]
)
def test_the_group_is_that_of_brute_force(cell):
    design = build(*cell)
    classes = list(design)
    order = sum(as_sets(classes, image) == as_sets(classes) for image in relabellings(*cell[:2]))
    assert compare(design, design).automorphisms == (order, order)


@pytest.mark.parametrize(
    "cell", [(6, 4, 3), (9, 2, 3), (4, 5, 3), (5, 3, 3), (12, 1, 4), (4, 3, 2), (5, 2, 4)]
)
@pytest.mark.slow
def test_a_relabelled_design_is_found_with_its_map(cell):
    (n, g, distance), chance = cell, random.Random(1)
    design = build(*cell, best_possible=True)
    parts = chance.sample(range(1, n + 1), n)
    new = {
        (x, a): (parts[x - 1], b)
        for x in range(1, n + 1)
        for a, b in enumerate(chance.sample(range(1, g + 1), g), 1)
    }
    classes = [[(new[v], new[u]) for u, v in edges] for edges in chance.sample(list(design), len(design))]
    other = read(classes, n=n, g=g, distance=distance, best_possible=True)
    found = compare(design, other)
    assert found and found.automorphisms[0] == found.automorphisms[1]
    called = {name: vertex for vertex, name in other.vertices()}
    image = {vertex: called[found.map["vertices"][name]] for vertex, name in design.vertices()}
    for name, goal in found.map["classes"].items():
        assert as_sets([design[name]], image.get) == as_sets([other[goal]])


def test_equal_groups_are_not_enough():
    one, other = (build(12, 4, by=by, inputs=[build(6, 4)]) for by in ("4.5", "simple-doubling"))
    assert compare(one, build(12, 4)).as_json() == {"isomorphic": False, "automorphisms": [1, 1], "map": None}
    assert not compare(one, other)


def test_the_checker_accepts_exactly_the_isomorphisms():
    classes = [edges for batch in build(3, 2)._batches() for edges in batch.edges.tolist()]
    maps = product(permutations(range(6)), permutations(range(4)))
    accepted = sum(check_isomorphism(3, 2, classes, classes, *each).valid for each in maps)
    assert accepted == compare(build(3, 2), build(3, 2)).automorphisms[0]
    one = [[(0, 2)]]
    for rule, second, vertices, images in [
        ("vertices", one, [0, 0, 2, 3], [0]),
        ("parts", one, [0, 3, 2, 1], [0]),
        ("classes", one * 2, [0, 1, 2, 3], [0]),
        ("classes", one, [0, 1, 2, 3], []),
        ("edges", [[(0, 2), (1, 3)]], [0, 1, 2, 3], [0]),
    ]:
        assert check_isomorphism(2, 2, one, second, vertices, images).fault.rule == rule
    assert check_isomorphism(2, 2, [[(0, -2)]], one, [0, 1, 2, 3], [0]).fault.rule == "range"


def test_a_wrong_map_is_no_verdict(monkeypatch):
    monkeypatch.setattr(comparing._Incidence, "map_to", lambda self, _: list(range(len(self.colours))))
    with pytest.raises(OnefactorError, match="not judged"):
        compare(build(5, 2), read(list(build(5, 2))[::-1]))


def test_wrong_and_large_designs_are_refused():
    with pytest.raises(BadInput, match="the second design: it is not a valid"):
        compare(build(5, 2), list(build(5, 2))[1:])
    with pytest.raises(BadInput, match="the first design: it is not a valid"):
        compare(build(12, 4, by="4.9", ignore_hypothesis=True), build(12, 4))
    with pytest.raises(LimitExceeded, match="10,000 edges"):
        compare(build(2000, 44, by="4.9"), build(5, 2))


def test_the_command(cli):
    cli("build 8 1 --distance 4 -o a")
    sums = [[(x, x ^ d) for x in range(8) if x < x ^ d] for d in range(1, 8)]
    done = cli("compare - a --json", json.dumps(sums))
    assert (done.returncode, done.stdout) == (
        1,
        '{"isomorphic": false, "automorphisms": [1344, 42], "map": null, "ignored": []}\n',
    )
    done = cli("compare a a")
    assert done.returncode == 0 and "are isomorphic" in done.stdout and "classes: 1 -> " in done.stdout
    refused(cli("compare a none"), "none: cannot read")
    refused(cli("compare - a", json.dumps(sums[1:])), "standard input: it is not a valid")
    refused(cli("compare - -"), "only one")


def test_lines_and_ignored_text(cli):
    Path("two").write_text("First\n1-2 3-4\n1-3 2-4\n1-4 2-3\nSecond\na-b c-d\na-c b-d\na-d b-c\n")
    done = cli("compare two two --lines 2-4 --lines 5-8 --json")
    answer = json.loads(done.stdout)
    assert sorted(answer["map"]["vertices"].values()) == [*"abcd"]
    assert answer["ignored"] == [{"file": "two", "line": 5, "text": "Second"}]
    assert done.stderr == 'two: ignored: line 5: "Second"\n'
    refused(cli("compare two two --lines 1-4 --strict"), "--strict")


def test_the_limit_comes_before_the_work(cli, monkeypatch):
    monkeypatch.delattr("onefactor.reading.kinds.developing.translates")
    refused(cli("compare - b --develop 6323", "inf-0 1-2\n"), "10,000 edges")
    refused(cli("compare - b", "inf-0 1-2 (mod 6323)\n"), "10,000 edges")
    refused(cli("compare - b", "# n=500 g=2 distance=3\nnever read\n"), "10,000 edges")


def test_ctrl_c_inside_bliss_is_no_crash(cli, monkeypatch):
    def search(*_):
        try:
            signal.raise_signal(signal.SIGINT)
        except KeyboardInterrupt:
            raise SystemError("this is what igraph makes of it") from None

    cli("build 5 2 -o a")
    monkeypatch.setattr(comparing._Incidence, "map_to", search)
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        assert cli("compare a a").returncode == 130
    finally:
        signal.signal(signal.SIGINT, before)
