"""Squares, arrays and codes in random mixes of habits, sound and damaged."""

import random

import pytest

from onefactor import BadInput
from reading.specimens import checked, verdict

TITLES = ["", "", "Table 3\n", "# found on 3 May\n", "Our example, from page 12:\n\n"]
LABELS = ["", "", "", "Row {}: ", "{}) ", "r{} = ", "row: "]


def square(rng):
    n = rng.choice([3, 4, 5, 6, 7, 9])
    rows, columns = rng.sample(range(n), n), rng.sample(range(n), n)
    return [[(i + j) % n for j in columns] for i in rows], {"kind": "latin"}


def array(rng):
    q = rng.choice([3, 5])
    rows = [[i, *((k * i + j) % q for k in range(q))] for i in range(q) for j in range(q)]
    return rng.sample(rows, len(rows)), {"kind": "oa"}


def code(rng):
    n, base = rng.choice([(7, (0, 1, 3)), (13, (0, 1, 3, 9))])
    rows = [[int((x - shift) % n in base) for x in range(n)] for shift in rng.sample(range(n), n)]
    return rows, {"kind": "code", "distance": 2 * len(base) - 2}


def damaged(rng, rows, kind):
    rows = [list(row) for row in rows]
    i, k = rng.sample(range(len(rows)), 2)
    j = rng.randrange(len(rows[i]))
    match rng.choice(
        [
            "typo",
            "lose a cell",
            "gain a cell",
            "row twice",
            "row for another",
            *["lose a row"] * (kind != "code"),
        ]
    ):
        case "typo":
            rows[i][j] = rng.choice([symbol for row in rows for symbol in row if symbol != rows[i][j]])
        case "lose a cell":
            del rows[i][j]
        case "gain a cell":
            rows[i].insert(j, rows[i][j])
        case "row twice":
            rows.insert(k, rows[i])
        case "row for another":
            rows[k] = rows[i]
        case "lose a row":
            del rows[i]
    return rows


def writer(rng, kind):
    symbols = (
        "012345678" if kind == "code" else rng.choice(["012345678", "123456789", "ABCDEFGHI", "abcdefghi"])
    )
    title, label, headed = rng.choice(TITLES), rng.choice(LABELS), rng.random() < 0.3 and kind != "code"
    between, row, whole = rng.choice(
        [
            *((between, "{}", "{}") for between in ("", " ", "  ", "\t", ",", ";", " | ")),
            (", ", "[{}],", "[{}]"),
            (",", "({})", "{}"),
            (" & ", "{} \\\\", "\\begin{{array}}{{ccc}}\n{}\n\\end{{array}}"),
        ]
    )

    def write(rows):
        cells = [[symbols[cell] for cell in line] for line in rows]
        if headed and between in ("\t", ",", ";", " & ") and row[0] == "{":
            top = ["", *(str(k + 1) for k in range(max(map(len, rows))))]
            lines = [between.join(line) for line in [top, *([str(k), *c] for k, c in enumerate(cells, 1))]]
            return title + whole.format("\n".join(map(row.format, lines))) + "\n"
        heads = [label.format(k + 1) * (whole == "{}") for k in range(len(rows))]
        lines = [head + row.format(between.join(line)) for head, line in zip(heads, cells, strict=True)]
        return title + whole.format("\n".join(lines)) + "\n"

    return write


def trial(seed):
    """A sound text, a damaged one, and the options for both."""
    rng = random.Random(seed)
    rows, options = rng.choice([square, square, array, code])(rng)
    write = writer(rng, options["kind"])
    return write(rows), write(damaged(rng, rows, options["kind"])), options


@pytest.mark.slow
def test_random_habits():
    refused = 0
    for seed in range(200):
        good, bad, options = trial(seed)
        found = verdict(good, **options)
        assert found is not False, good
        assert not verdict(bad, **options), bad
        refused += found is None
    assert refused < 5


@pytest.mark.parametrize("last", ["Word 4: 100010", "Word 4: 10001010", "Word 4: 1", "word: 100010"])
def test_a_labelled_word_of_another_length_is_not_taken_for_text(last):
    words = "Word 1: 1101000\nWord 2: 0100011\nWord 3: 0110100\n"
    assert verdict(words + "Solutions: 30\n", kind="code")
    assert not verdict(words + last, kind="code")


@pytest.mark.parametrize("between", ["\n", " ", ", "])
def test_words_of_unequal_length_are_not_taken_for_positions(between):
    with pytest.raises(BadInput, match='"100010"'):
        checked(between.join(["1101000", "0100011", "0110100", "100010"]), kind="code")


def test_a_row_of_letters_is_data_though_its_neighbours_lack_them():
    assert verdict("CCBA\nAAAA\nCACB\nABBB\nACCC\nBCAB\nCBAC\nBBCA\nBABC\n", kind="oa")


@pytest.mark.parametrize("words", ["110\n011\n10\n", "12\n21\n1\n", "c1 = 1100\nc2 = 0011\nc3 = 1\n"])
def test_short_words_of_unequal_length_are_no_code_of_weight_one(words):
    assert verdict(words, kind="code") is None
