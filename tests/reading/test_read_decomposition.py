"""The classes of a file, for the commands that go on to use them."""

import io

import pytest

from onefactor.core.errors import BadInput
from onefactor.reading import read_decomposition
from reading.specimens import OF, design, rules, written

NUMBERS = [[[2 * x + a - 3 for x, a in edge] for edge in edges] for edges in OF]


def read(text, **options):
    return read_decomposition(io.StringIO(text), **options)


def numbers(found):
    return [edges.tolist() for edges in found.classes]


@pytest.mark.parametrize("header", ["", "# n=6 g=2 distance=3\n"])
def test_a_plain_file_has_no_names(header):
    found = read(header + written(OF))
    assert (found.n, found.g, found.distance, found.names, found.points) == (6, 2, 3, None, None)
    assert (numbers(found), found.result.valid) == (NUMBERS, True)


def test_names_are_those_of_the_file():
    found = read("R: inf-0 1-2\nS: inf-1 0-2\nT: inf-2 0-1\n")
    assert (found.names, found.points) == (("R", "S", "T"), ("0", "1", "2", "inf"))
    assert numbers(found)[1] == [[3, 1], [0, 2]]


def test_a_design_and_lists():
    built = design(6, 2, 3, OF)
    assert numbers(read_decomposition(built)) == numbers(read_decomposition(OF)) == NUMBERS
    assert read_decomposition(built).names == tuple(built.names())


def test_a_wrong_file_comes_with_its_faults():
    found = read(written(OF[1:]))
    assert (numbers(found), rules(found.result)) == (NUMBERS[1:], ["class-count", "missing"])


def test_only_one_decomposition_will_do():
    with pytest.raises(BadInput, match="2 objects"):
        read(written(OF) + "\n" + written(OF))
    with pytest.raises(BadInput, match="--as latin"):
        read("# latin order=2 squares=1\n1 2\n2 1\n")
