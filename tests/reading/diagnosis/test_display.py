"""--show-reading, --lines and --strict let the user see and override the reading."""

import json

import pytest

from onefactor import BadInput, check, read
from reading.specimens import OF, checked, run, written

TEXT = "A cup # draft\nRound 1: 1-2, 3-4\nRound 2: 1-3, 2-4 (void)\nRound 3: 1-4, 2-3\n"
MARKED = """\
    1 | A cup # draft
      | ^^^^^ ccccccc
    2 | Round 1: 1-2, 3-4
      | hhhhhhhh d d  d d
    3 | Round 2: 1-3, 2-4 (void)
      | hhhhhhhh d d  d d ^^^^^^
    4 | Round 3: 1-4, 2-3
      | hhhhhhhh d d  d d
"""


def test_the_file_is_marked_and_the_object_follows():
    output = run("-", "--show-reading", input=TEXT).stdout
    assert MARKED + "Understood as (dashes, a class after each name):\n  class Round 1: 1-2, 3-4\n" in output
    assert output.endswith('  ignored: line 1: "A cup"\n  ignored: line 3: "(void)"\n')
    assert MARKED in checked(TEXT, show_reading=True).reading


def test_a_refused_file_is_marked_too():
    result = run("-", "--show-reading", input=TEXT + "5\n")
    assert (result.exit_code, MARKED in result.stdout) == (2, True)


def test_json_stays_alone_on_standard_output():
    result = run("-", "--show-reading", "--json", input=TEXT)
    [found] = json.loads(result.stdout)["objects"]
    assert found["ignored"] == [{"line": 1, "text": "A cup"}, {"line": 3, "text": "(void)"}]
    assert MARKED in result.stderr


@pytest.mark.parametrize(
    ("text", "kind", "understood"),
    [
        ("{1,2}\n{3,4}\n", "code", "  1 1 0 0\n  0 0 1 1"),
        ("+ 0 1\n0 0 1\n1 1 0\n", "latin", "):\n  0 1\n  1 0"),
        ("0011\n0101\n0110\n", "oa", "  0 0 0\n  0 1 1\n  1 0 1\n  1 1 0"),
        ("inf-0 1-2 mod 3\n", "decomposition", "  class 1+2: inf-2, 0-1"),
        ("# n=2 g=2 distance=2\n1_1 2_1, 1_2 2_2\n1_1 2_2, 1_2 2_1\n", None, "  class 2: 1_1 2_2, 1_2 2_1"),
    ],
)
def test_each_kind_is_shown_as_understood(text, kind, understood):
    assert checked(text, kind=kind, show_reading=True).reading.endswith(understood)


def test_an_ignored_column_is_marked_in_every_row():
    reading = checked("round,u,v,note\n1,1,2,no\n2,1,3,\n3,2,3,yes\n", show_reading=True).reading
    assert "| round,u,v,note\n      | hhhhh h h ^^^^\n    2 | 1,1,2,no\n      | d d d ^^\n" in reading


def test_each_object_lists_its_own_ignored_text():
    result = checked(f"First\n{written(OF)}\nSecond\n{written(OF)}The end\n")
    assert [[each.text for each in found.ignored] for found in result.objects] == [
        ["First"],
        ["Second", "The end"],
    ]


def test_lines_keep_their_numbers(tmp_path):
    (path := tmp_path / "cup").write_text(TEXT)
    assert [(each.line, each.text) for each in check(path, lines="2-4").ignored] == [(3, "(void)")]
    assert check(path, lines=(2, 3)).objects[0].line == 2
    assert len(read(path, lines="2,3-")) == 3
    with pytest.raises(BadInput, match=r'line 1: "A cup" is ignored text, and so is other text in 1 place'):
        read(path, strict=True)


@pytest.mark.parametrize("lines", ["", "0-3", "4-2", "a-b", "1-2-3", "-3"])
def test_a_wrong_range_is_refused(lines):
    with pytest.raises(BadInput, match="--lines takes ranges"):
        checked(TEXT, lines=lines)


def test_only_a_file_has_lines():
    with pytest.raises(BadInput, match="only a file"):
        check(OF, lines="1-2")
