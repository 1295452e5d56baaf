"""A design as a Python object."""

import doctest
import io
from importlib import import_module

import numpy as np
import pytest

import onefactor
from onefactor import BadInput, DoesNotExist, LimitExceeded, build, check, read
from onefactor.formats.exports import write_design

K4 = [[(1, 2), (3, 4)], [(1, 3), (2, 4)], [(1, 4), (2, 3)]]


def exported(design, form="json"):
    stream = io.BytesIO()
    write_design(design, form, stream)
    return io.BytesIO(stream.getvalue())


@pytest.mark.parametrize(
    "module",
    ["core.design", "core.class_names", "core.vertices", "formats.labels", "formats.gap"],
)
def test_the_examples_in_the_source(module):
    outcome = doctest.testmod(import_module(f"onefactor.{module}"))
    assert outcome.attempted and not outcome.failed


@pytest.mark.parametrize(
    "make",
    [
        lambda: build(5, 4),
        lambda: build(9, 2, by="4.6"),
        lambda: build(7, 4, by="odd-parts"),
        lambda: build(4, 2, 4),
        lambda: build(5, 3, best_possible=True),
        lambda: read(exported(build(8, 2))),
    ],
)
@pytest.mark.parametrize("kept", [True, False])
def test_every_way_to_a_class_agrees(make, kept, monkeypatch):
    if not kept:
        monkeypatch.setattr("onefactor.core.design.KEPT_EDGES", 0)
    design = make()
    classes, names = list(design.classes()), list(design.names())
    assert type(design) is onefactor.Design
    assert list(design) == classes and len(design) == len(classes) == len(set(names))
    for place, (name, edges) in enumerate(zip(names, classes, strict=True)):
        typed = name.replace("{", "").replace("}", "")
        assert design[place] == design[place - len(classes)] == design[name] == design[typed] == edges
        assert name in design and edges in design
        assert design.class_of(edges[0]) == design.class_of(edges[-1][::-1]) == name
    for part in (slice(2, 7, 2), slice(None, None, -3), slice(5, 2), slice(-2, 999)):
        assert design[part] == classes[part]
    assert "Z_1" not in design


def test_the_array_has_the_numbers_of_the_classes():
    design = build(6, 2)
    assert np.array(design).shape == (10, 6, 2, 2)
    assert np.array_equal(np.array(design), np.array(list(design)))
    assert np.asarray(design, float).dtype == float
    with pytest.raises(BadInput, match="differ in size"):
        np.array(build(5, 3, best_possible=True))
    with pytest.raises(LimitExceeded):
        np.array(build(2000, 44, by="4.9"))


def test_what_is_not_there_raises_what_python_expects():
    design = build(8, 2, by="4.9")
    with pytest.raises(IndexError, match="from 0 to 13"):
        design[14]
    with pytest.raises(KeyError, match=r"^there is no class B_1,2; .* B_\{1,1\}, B_\{1,3\}, C_\{1,1..5\}$"):
        design["B_1,2"]
    with pytest.raises(TypeError):
        design[1.0]
    for edge in (
        "1_1 1_2",
        "1_1 9_1",
        "0_1 2_1",
        "1_1",
        "-1_1 2_1",
        "1_1 2_1 3_1",
        ((1, 3), (2, 1)),
        (1, 2),
        5,
    ):
        with pytest.raises(BadInput, match="no edge"):
            design.class_of(edge)


def test_one_class_of_a_large_design_makes_no_other(monkeypatch):
    from onefactor.constructions.batches import Batch

    made, edges = [], Batch.edges.func
    monkeypatch.setattr(Batch, "edges", property(lambda batch: made.extend(batch.names()) or edges(batch)))
    design = build(400, 20, by="4.9")
    assert design and len(design) == 20 * 399 and "<svg" not in design._repr_html_()
    assert len(design["C_19,201"]) == 4000 and design[-1] == design["C_19,201"]
    assert set(made) == {"C_{19,201}"}


def test_a_file_keeps_its_own_names():
    design = read(io.StringIO("R1: 0 1, 2 inf\nR2: 0 2, 1 inf\nR3: 0 inf, 1 2\n"))
    assert [name for _, name in design.vertices()] == ["0", "1", "2", "inf"]
    assert design.class_of("∞ 1") == design.class_of("1-inf") == design.class_of(((2, 1), (4, 1))) == "R2"


def test_equal_names_and_similar_names_are_told_apart():
    design = read({"A_1": K4[0], "A1": K4[1], "A_{1}": K4[2]})
    assert [design[name] for name in design.names()] == list(design)
    with pytest.raises(BadInput, match="could be"):
        design["A 1"]
    twice = io.StringIO("A: 1 2, 3 4\nB: 1 3, 2 4\nA: 1 4, 2 3\n")
    assert list(read(twice).names()) == ["A#1", "B", "A#3"]


def test_designs_are_equal_only_with_equal_classes():
    one, other = read(K4), read(K4[::-1])
    assert one == read(K4) != other
    small, turned = build(3, 2), read(list(build(3, 2))[::-1])
    assert build(6, 2, by="4.5", inputs=[small]) == build(6, 2, by="4.5", inputs=[small])
    assert build(6, 2, by="4.5", inputs=[read(small)]) != build(6, 2, by="4.5", inputs=[turned])


def test_a_wrong_design_is_read_and_stays_wrong():
    design = read([*K4[:2], [(1, 4), (2, 4)]])
    assert design and not check(design).valid
    with pytest.raises(DoesNotExist, match="in no class"):
        design.class_of("2 3")
    with pytest.raises(BadInput, match="not a valid decomposition"):
        read(io.StringIO("# n=3 g=2 distance=3\n1_1 2_1, 1_2 4_1\n"))


def test_a_notebook_gets_a_table_and_a_drawing():
    page = build(3, 2)._repr_html_()
    assert page.count("<tr>") == 4 and page.count("<svg") == 1 and "<th>E<sub>1</sub></th>" in page
