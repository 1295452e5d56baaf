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
_, *PIECES = re.split(r"(?m)^=== (.*)\n", (INPUTS / "everyday.cases").read_text(encoding="utf-8"))
EVERYDAY = [
    (*map(str.strip, head.split("|")), text) for head, text in zip(PIECES[::2], PIECES[1::2], strict=True)
]


@pytest.mark.parametrize("answer", ANSWERS, ids=[answer["file"] for answer in ANSWERS])
def test_each_file_gets_its_answer(answer):
    result = run(INPUTS / answer["file"], *answer["flags"].split())
    assert VERDICTS[result.exit_code] in answer["right"].split(" or "), result.output
    assert "onefactor itself" not in result.output


@pytest.mark.parametrize(
    ("name", "flags", "verdict", "detail", "text"), EVERYDAY, ids=[case[0] for case in EVERYDAY]
)
def test_everyday_files(name, flags, verdict, detail, text):
    result = run("-", "--json", *flags.split(), input=text.encode())
    report = json.loads(result.stdout)
    assert VERDICTS[result.exit_code] == verdict, report
    if verdict == "refused":
        assert detail in report["errors"][0]["message"]
    else:
        assert report["objects"][-1]["n"] == int(detail)


@pytest.mark.parametrize(
    ("file", "said"),
    [
        ("square_without_as.txt", "--as latin"),
        ("orbit_seeds.txt", "$EXEC"),
        ("two_rows_a_round.txt", "--notation two-rows"),
        ("integer_points_6_4.txt", "with -n 6 -g 4"),
        ("weight_three_classes.txt", "read as spaced"),
    ],
)
def test_the_way_out_is_named(file, said):
    assert said in run(INPUTS / file).output
