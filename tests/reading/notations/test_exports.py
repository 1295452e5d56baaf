"""What `build` writes, `check` reads back as the same classes."""

import csv
import io
import json
import re
import shutil
import subprocess
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from onefactor.core.errors import BadInput
from onefactor.formats.exports import write_design
from onefactor.reading.cleaning.files import sections
from onefactor.reading.kinds.decompositions import read_decompositions
from onefactor.reading.options import Options
from reading.specimens import BEST_POSSIBLE, ODAR, OF, at_distance_2, at_distance_4, checked, design

pytestmark = pytest.mark.slow
FORMS = ["text", "json", "csv", "latex", "words"]


def exported(built, form):
    stream = io.BytesIO()
    write_design(built, form, stream)
    return stream.getvalue().decode()


@st.composite
def designs(draw):
    n, g = draw(st.sampled_from([2, 3, 4, 5, 11])), draw(st.sampled_from([1, 2, 3, 10]))
    choices = [(6, 2, 3, OF), (4, 4, 3, ODAR), (5, 3, 3, BEST_POSSIBLE)]
    if (n, g) != (2, 1):
        choices += [(n, g, 2, at_distance_2(n, g)), (n, g, 4, at_distance_4(n, g))] * 3
    n, g, distance, classes = draw(st.sampled_from(choices))
    random = draw(st.randoms(use_true_random=True))
    return design(
        n, g, distance, [random.sample(edges, len(edges)) for edges in random.sample(classes, len(classes))]
    )


@pytest.mark.parametrize("form", FORMS)
@settings(max_examples=30, derandomize=True, deadline=None, database=None)
@given(built=designs())
def test_round_trip(form, built):
    text = exported(built, form)
    [found] = checked(text, best_possible=True).objects
    assert (found.valid, found.n, found.g) == (True, built.n, built.g)
    # CSV has no header, and with two parts distances 3 and 4 ask the same.
    assert found.distance == built.distance or (form, built.n) == ("csv", 2)
    [section] = sections(text, Options())
    [[read, *_]] = read_decompositions(section, Options())
    classes = [
        [tuple((v // read.g + 1, v % read.g + 1) for v in edge) for edge in edges]
        for batch in read.batches()
        for edges in batch.tolist()
    ]
    assert classes == list(built.classes())
    if form in ("json", "latex"):
        assert [read.class_name(k) for k in range(len(classes))] == [
            re.sub(r"\^\{2\}", "^2" if form == "latex" else "^{2}", name) for name in built.names()
        ]


@pytest.mark.parametrize("form", FORMS)
def test_no_truncated_export_passes(form):
    text = exported(design(6, 2, 3, OF), form)
    passed = []
    for length in range(
        0, len(text.removesuffix("\\end{longtable}\n\\end{document}\n").rstrip("\\ $}\n")), 7
    ):
        with suppress(BadInput):
            passed += [length] * checked(text[:length]).valid
    assert not passed


def test_json_and_csv_are_what_other_programs_expect():
    built = design(6, 2, 3, OF)
    flat = [[[*u, *v] for u, v in edges] for edges in built.classes()]
    expected = {"n": 6, "g": 2, "distance": 3, "classes": flat, "names": list(built.names())}
    assert json.loads(exported(built, "json")) == expected
    heading, *rows = csv.reader(exported(built, "csv").splitlines())
    assert heading == ["class", "x", "a", "y", "b"]
    assert [list(map(int, row)) for row in rows] == [
        [k, *e] for k, edges in enumerate(flat, 1) for e in edges
    ]


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
def test_latex_compiles_to_several_pages(tmp_path):
    (tmp_path / "table.tex").write_text(exported(design(12, 10, 2, at_distance_2(12, 10)), "latex"))
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "table.tex"]
    log = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True).stdout
    assert int(re.search(r"\((\d+) pages", log)[1]) > 2
    assert "Overfull" not in log
