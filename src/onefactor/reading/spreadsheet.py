"""Putting the columns of a spreadsheet in the order class, x, a, y, b, as its heading row directs."""

import csv
import re

from onefactor.core.errors import BadInput

_ROLES = {
    "class": re.compile(r"(class|factor|colou?r|round)\w*"),
    "part": re.compile(r"[xy][12]?|\w*part\w*"),
    "label": re.compile(r"[ab][12]?|\w*(label|symbol)\w*"),
}
_HEAD_LINES = 30


def standard_columns(text: str) -> str:
    r"""The same lines, without the columns that the heading gives to something else.

    >>> standard_columns("X;Y;A;B;Note;Class\n1;2;3;4;new;7\n")
    'Class;X;A;Y;B\n7;1;3;2;4\n'
    """
    head = text[: 1 << 14].split("\n")[:_HEAD_LINES]
    for number, line in enumerate(head):
        for delimiter in ",;\t|& ":
            heading = [re.sub(r"[\W_]", "", cell).lower() for cell in _cells(line, delimiter)]
            order = _order(heading)
            if order and number + 1 < len(head):
                _require_filled(_cells(head[number + 1], delimiter), order)
            if order == [place for place, cell in enumerate(heading) if cell]:
                return text
            if order:
                lines = text.split("\n")
                rows = (_cells(row, delimiter) for row in lines[number:])
                for place, row in enumerate(rows, number):
                    if len(row) > max(order):
                        lines[place] = delimiter.join(row[column] for column in order)
                    elif any(re.search("[0-9]", cell) for cell in row[1:]):
                        raise BadInput(f"a row has fewer cells than the heading: {lines[place][:40]}")
                return "\n".join(lines)
    return text


def _cells(line: str, delimiter: str) -> list[str]:
    if delimiter == " ":
        return line.split()
    try:
        return next(csv.reader([line], delimiter=delimiter)) if '"' in line else line.split(delimiter)
    except csv.Error:
        return [line]


def _order(heading: list[str]) -> list[int] | None:
    """The places of the class (if there is one) and of x, a, y and b; None if this is no heading."""
    keys, parts, labels = (
        [place for place, cell in enumerate(heading) if role.fullmatch(cell)] for role in _ROLES.values()
    )
    others = [place for place, cell in enumerate(heading) if cell and place not in parts + labels]
    if len(keys) == 1 and len(parts) + len(labels) == 3 == len(heading) - 1:
        raise BadInput(f"the heading {','.join(heading)[:40]} lacks one of the columns x, a, y and b")
    if len(parts) != 2 or len(labels) != 2 or len(keys or others) > 1 or len(others) > 8:
        return None
    (x, y), (a, b) = (sorted(pair, key=lambda place: heading[place][-1] in "yb2") for pair in (parts, labels))
    return [*(keys or others), x, a, y, b]


def _require_filled(row: list[str], order: list[int]) -> None:
    """If a whole column were empty, the rest of each row could be taken for another notation."""
    cells = [row[place].strip() for place in order if place < len(row)]
    if "" in cells and sum(cell.isdigit() for cell in cells) > 2:
        raise BadInput(f"the first row under the heading has an empty cell: {','.join(cells)[:40]}")
