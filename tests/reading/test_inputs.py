"""Files as people write them, each with its right answer."""

import csv
import json
import re
from pathlib import Path

import pytest

from reading.specimens import run

INPUTS = Path(__file__).parents[1] / "data" / "inputs"
VERDICTS = ["valid", "invalid", "refused"]
ANSWERS = list(csv.DictReader((INPUTS / "answers.tsv").read_text().splitlines(), delimiter="\t"))


def cases(name):
    _, *pieces = re.split(r"(?m)^=== (.*)\n", (INPUTS / name).read_text(encoding="utf-8"))
    found = [
        (*map(str.strip, head.split("|")), text) for head, text in zip(pieces[::2], pieces[1::2], strict=True)
    ]
    return pytest.mark.parametrize(
        ("name", "flags", "verdict", "detail", "text"), found, ids=[case[0] for case in found]
    )


@pytest.mark.parametrize("answer", ANSWERS, ids=[answer["file"] for answer in ANSWERS])
def test_each_file_gets_its_answer(answer):
    result = run(INPUTS / answer["file"], *answer["flags"].split())
    right, _, ignored = answer["right"].partition("ignores ")
    if ignored and result.exit_code == 0:
        assert re.search(f"(?m)^  ignored: .*{ignored}", result.output)
    else:
        assert VERDICTS[result.exit_code] in right.split(" or "), result.output
    assert "onefactor itself" not in result.output


@cases("everyday.cases")
def test_everyday_files(name, flags, verdict, detail, text):
    result = run("-", "--json", *flags.split(), input=text.encode())
    report = json.loads(result.stdout)
    assert VERDICTS[result.exit_code] == verdict, report
    if verdict == "refused":
        assert detail in report["errors"][0]["message"]
    else:
        assert report["objects"][-1]["n"] == int(detail)


@cases("ignored.cases")
def test_exactly_this_text_is_ignored(name, flags, verdict, detail, text):
    result = run("-", "--json", *flags.split(), input=text.encode())
    report = json.loads(result.stdout)
    assert VERDICTS[result.exit_code] == verdict, report
    if verdict == "refused":
        assert detail in report["errors"][0]["message"]
    else:
        ignored = [each for found in report["objects"] for each in found["ignored"]]
        assert " ;; ".join(each["text"] for each in ignored) == detail
        assert all(each["text"] in text.split("\n")[each["line"] - 1] for each in ignored)


@pytest.mark.parametrize(
    ("file", "said"),
    [
        ("square_without_as.txt", "--as latin"),
        ("starter_typo_misread.txt", "{3,8} has a vertex not in the graph"),
        ("bipartite.txt", "-n 2 -g 3"),
        ("orbit_seeds.txt", "$EXEC"),
        ("two_rows_a_round.txt", "--notation two-rows"),
        ("integer_points_6_4.txt", "with -n 6 -g 4"),
        ("weight_three_classes.txt", "read as spaced"),
    ],
)
def test_the_way_out_is_named(file, said):
    assert said in run(INPUTS / file).output
