"""Any input gives a verdict or one clear line."""

import json
import subprocess
import sys
import tracemalloc

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from onefactor.core.errors import BadInput, LimitExceeded
from onefactor.reading import limits
from reading.specimens import OF, checked, run, written

TEXT = written(OF)
KINDS = ["decomposition", "code", "latin", "oa"]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (bytes(range(256)) * 4, "binary"),
        (b"%PDF-1.7", "PDF"),
        ("# n=1000000000 g=2 distance=3\n1_1 2_1\n", "limit"),
        ("# n=10^9\n1_1 2_1\n", "limit"),
        (f"# n={'9' * 5000}\n1_1 2_1\n", "limit"),
        ("# n=9999 g=9999 distance=3\n1_1 2_1\n", "limit"),
        ('{"n": 1000000000, "classes": [[[1, 1, 2, 1]]]}', "limit"),
        ('{"n": 2.5, "classes": [[[1, 1, 2, 1]]]}', "whole number"),
        ("[" * 200_000, "nesting"),
        ('{"classes": ' + "[" * 200_000 + "]" * 200_000 + "}", "nesting"),
        (json.dumps({"classes": OF})[:-40], "truncated"),
        (repr(OF)[:-1], "truncated"),
        (TEXT[:-3], "truncated"),
        (TEXT[: -(54 * 2 + 9)].rpartition(",")[0], "truncated"),
        (TEXT.encode("utf-16")[:-1], "truncated"),
        ("class,x,a,y\n1,1,1,2\n2,1,2,2\n", "lacks one of the columns"),
        ("class,x,a,y,b\n1,1,1,2,\n2,1,2,2,\n", "empty cell"),
        ("Nothing to see here.\n", "no edges"),
        ("(declare-const size Int)\n(assert (= size (modulo (n 2) (g 2))))\n", "line 2"),
    ],
    ids=range(20),
)
def test_refusals(data, cause):
    with pytest.raises(BadInput, match=cause):
        checked(data)


def test_the_size_limit(monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", 100)
    with pytest.raises(LimitExceeded):
        checked(TEXT)
    assert checked("# n=6 g=2 distance=3\n" + TEXT), "the text form is streamed"


def test_memory_follows_the_file_and_not_its_header():
    tracemalloc.start()
    result = checked("# n=1000 g=1000 distance=2 \n" + TEXT)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert not result
    assert peak < 8 << 20


PIECES = [
    *"0123 \n,;_()[]{}=:#%$&-\"'∞₁x|",
    "\\\\",
    "\\{",
    "\\}",
    "1_1 2_2",
    "(1,2)",
    "\n\n",
    "n=3",
    "inf",
    "Title",
]


@pytest.mark.slow
@settings(max_examples=400, derandomize=True, deadline=None, database=None)
@given(
    text=st.text(max_size=40) | st.lists(st.sampled_from(PIECES), max_size=40).map("".join),
    start=st.sampled_from(["", "# n=3 g=2 distance=3\n", TEXT[:100], "0 1\n1 0\n", '{"classes": ']),
    kind=st.sampled_from(KINDS),
)
def test_any_text_gives_a_verdict_or_a_refusal(start, text, kind):
    try:
        result = checked(start + text, kind=kind)
    except BadInput as error:
        assert str(error)
    else:
        assert result.objects
        assert all(found.valid != bool(found.faults) for found in result.objects)


def test_exit_codes_and_a_bad_file_among_good_ones(tmp_path):
    good, broken, absent = (tmp_path / name for name in ("good", "broken", "absent"))
    good.write_text(TEXT)
    broken.write_text(written(OF[1:]))
    assert [run(good).exit_code, run(good, broken).exit_code, run("-", input=TEXT).exit_code] == [0, 1, 0]
    result = run(absent, tmp_path, broken, good, "--json")
    assert result.exit_code == 2
    assert result.stderr.startswith(f"onefactor: {absent}: cannot read")
    report = json.loads(result.stdout)
    assert [(o["valid"], o["kind"], o["n"], o["g"]) for o in report["objects"]] == [
        (False, "decomposition", 6, 2),
        (True, "decomposition", 6, 2),
    ]
    assert len(report["errors"]) == len(result.stderr.splitlines()) == 2


@pytest.mark.parametrize(
    "text", [written(OF[1:], row="F\x1b]0;{1}\x07\u202e: {0}, 1_1 2_1"), TEXT + "1_1\x1b[2J\x9b"]
)
def test_control_characters_do_not_reach_the_terminal(text):
    result = run("-", input=text.encode(), color=True)
    assert result.exit_code
    assert result.output.replace("\n", "").isprintable()


@pytest.mark.slow
def test_the_command_loads_no_numerical_library():
    code = "import sys, onefactor.cli.check; print({'numpy', 'numba', 'rich'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "set()\n"


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("0_0 1_1\n", {"develop": "10000,2000"}),
        ("0_0 1_1 mod (10000,2000)\n", {}),
        ("0-1\n", {"develop": 10_000}),
        ("0_0 1_1\n", {"develop": "-,10000"}),
        ("{0,1,3}\n", {"kind": "code", "develop": 5000}),
    ],
)
def test_limits_come_before_the_development(text, options):
    tracemalloc.start()
    with pytest.raises(LimitExceeded):
        checked(text, **options)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 16 << 20
