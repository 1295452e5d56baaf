"""The examples, flags, fields and limits on the page about checking are the real ones."""

import json
import re
from pathlib import Path

import pytest

from onefactor.reading import limits
from onefactor.reading.notations.table import NOTATIONS
from reading.specimens import run

PAGE = (Path(__file__).parents[2] / "docs" / "checking.md").read_text(encoding="utf-8")
BLOCKS = re.findall(r"(?ms)^```\w+ (\w+)(.*?)\n(.*?)^```", PAGE)
VALID = [(flags.split(), text.encode()) for verdict, flags, text in BLOCKS if verdict == "valid"]


@pytest.mark.parametrize(("flags", "text"), VALID, ids=range(len(VALID)))
def test_each_example_is_valid_and_its_fields_are_listed(flags, text):
    result = run("-", "--json", *flags, input=text)
    assert result.exit_code == 0
    [found] = json.loads(result.stdout)["objects"]
    assert [field for field in found if f"`{field}`" not in PAGE] == []


def test_the_rejection_is_printed_as_shown():
    (_, _, text), (_, _, output) = BLOCKS[:2]
    assert run("-", input=text).stdout == output
    assert len(VALID) == len(BLOCKS) - 2 > 0


def test_the_limits_are_stated():
    values = {name: value for name, value in vars(limits).items() if name.isupper()}
    assert f"{values.pop('FILE_BYTES') >> 20} MiB" in PAGE
    assert [name for name, value in values.items() if f" {value:,} " not in PAGE] == []


def test_the_notations_are_listed():
    assert [notation.name for notation in NOTATIONS if f"`{notation.name}`" not in PAGE] == []
