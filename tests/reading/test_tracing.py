"""Nothing is dropped in silence: an insertion makes a valid file invalid or refused, or is listed."""

import random
import re
from pathlib import Path

import pytest

from onefactor import BadInput
from reading.specimens import checked

INPUTS = Path(__file__).parents[1] / "data" / "inputs"
WORDS = ["cancelled", "not", "void", "Wrong", "perfect", "TBD", "ok", "q", "Z9"]


def valid_files():
    for name in ("everyday.cases", "ignored.cases"):
        _, *pieces = re.split(r"(?m)^=== (.*)\n", (INPUTS / name).read_text(encoding="utf-8"))
        for head, text in zip(pieces[::2], pieces[1::2], strict=True):
            _, flags, verdict, _ = map(str.strip, head.split("|"))
            # What is put into a comment, or into the name of an environment or a label, is never read.
            if verdict == "valid" and not re.search(r"#|%|\(\*|\\label", text):
                yield text, dict(re.findall(r"--(as|notation|classes|develop) (\S+)", flags))


def inserted(rng, text):
    """Return the text with a word, a number or a column put in, and the cells that were put in."""
    new = rng.choice([lambda: rng.choice(WORDS), lambda: str(rng.choice([0, 1, 2, 7, 13, 250, 1001]))])
    if rng.random() < 0.7:
        gaps = [gap.start() for gap in re.finditer(r"(?<![\w\\∞])|(?![\w∞])", text)]
        layout = [found.span() for found in re.finditer(r"\\(?:begin|end)(?:\{[^}]*\})+|\\\W|\\\w+", text)]
        place = rng.choice([gap for gap in gaps if not any(start < gap < stop for start, stop in layout)])
        return f"{text[:place]} {(cell := new())} {text[place:]}", [cell]
    sign = next((sign for sign in "&\t;|," if sign in text), " ")
    rows = [line.split(sign) for line in text.splitlines()]
    place, cells = rng.randint(0, max(map(len, rows))), []
    for row in rows:
        if len(row) > 1 and "\\begin" not in row[0]:
            row.insert(place, cell := new())
            cells.append(cell)
    return "".join(sign.join(row) + "\n" for row in rows), cells


def dropped_in_silence(seed, files):
    rng = random.Random(seed)
    text, flags = rng.choice(files)
    options = {"kind" if flag == "as" else flag: value for flag, value in flags.items()}
    changed, cells = inserted(rng, text)
    try:
        after = checked(changed, **options)
    except BadInput:
        return None
    if not cells or not after:
        return None
    before = checked(text, **options)
    old, new = (" ".join(each.text for each in result.ignored) for result in (before, after))
    # A column is listed by its first cell. It may also be data: one more coordinate of a code, for instance.
    listed = any(new.count(cell) > old.count(cell) for cell in cells)
    read = [found.parameters for found in after.objects] != [found.parameters for found in before.objects]
    in_ignored_column = any(cell in line for cell in cells for line in ignored_cells(changed, options))
    return None if listed or read or in_ignored_column else changed


def ignored_cells(text, options):
    lines = checked(text, show_reading=True, **options).reading.split("Understood")[0].split("\n")[1:]
    for line, marks in zip(lines[::2], lines[1::2], strict=False):
        yield "".join(character for character, mark in zip(line, marks, strict=False) if mark == "^")


@pytest.mark.slow
def test_an_insertion_is_never_dropped_in_silence():
    files = list(valid_files())
    assert len(files) > 90
    assert [text for seed in range(600) if (text := dropped_in_silence(seed, files))] == []
