"""Parting the data from all else, once, and before any notation is tried.

What is left must be read to the last symbol, so no notation can pass by taking some data for text.
"""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from onefactor.core.errors import BadInput
from onefactor.reading.alphabet import INFINITY
from onefactor.reading.cleaning import prose
from onefactor.reading.cleaning.borders import without_headings
from onefactor.reading.cleaning.markup import without_code
from onefactor.reading.cleaning.names import with_primed_names, with_short_names
from onefactor.reading.cleaning.prose import HIDDEN, LETTER, NAME, ROMAN, WORD
from onefactor.reading.cleaning.schedules import with_byes_named, without_times
from onefactor.reading.section import COMMENT, HEAD, LABEL, ROW_END, RULE, TEXT, Section, quoted
from onefactor.reading.units import SideText, at

_CLOSE, _OPEN = ")]}", "([{"
_CELL = "&|\t"
_AROUND = f" ,;.*-•>{_CELL}{COMMENT}{RULE}"
_TRIGGER = re.compile("[A-Za-z:=\x80-\U0010ffff]")
_UNLETTERED = bytes(byte for byte in range(128) if not _TRIGGER.match(chr(byte)))
_NUMBERED = re.compile(
    r"([\n\x1e] *+)(?:((?:\(?(?:[0-9]{1,7}+|[a-zA-Z]|" + ROMAN + r")\)|\[[0-9]++\])(?=[ \t&]++(?!\(\w++\))\S)"
    rf"|(?:[0-9]{{1,7}}+|[a-zA-Z]|{ROMAN})\.(?=[ \t&]++(?![0-9]++\.(?![0-9]))\S)|{NAME}\)(?= )"
    rf"|(?:\((?:[0-9a-zA-Z]|{ROMAN})\)|[1-9][0-9]?[.)])(?= *+\n.))"
    r"|([0-9]{4}-[0-9]{2}-[0-9]{2}(?![0-9-])|[0-9]{1,2}[/.][0-9]{1,2}[/.][0-9]{4}\b)(?![^\n]*?[A-Za-z:]))"
)
_PLAINLY_NAMED = re.compile(
    rf"(\n *+)((?![KZ])(?:{NAME}|[A-Z][a-z]{{1,5}} [0-9]++)(?<=[0-9}}]):)"
    rf"(?=[ \t&][^A-Za-z:=\n\x80-\U0010ffff]{{20,}}+\n)()"
)
"""Only to save time on a long table: the general steps cover it."""
_LABEL_END = re.compile(r":=|=(?<![<>!]=)|<-(?![->])|:")
_COLON_PAIR = re.compile(
    rf"(?<![^\W_])(?:[0-9]++|{INFINITY}|{LETTER}):(?:[0-9]++|{INFINITY}|{LETTER})(?![^\W_])"
)
_POINT = rf"(?:(?:(?!{LETTER}{{3}})[^\W_]++|{INFINITY})(?:_\w++)?+)"
_BYE = re.compile(
    rf"\(?\b(?i:bye|rests?|resting|idle|off|free|missing|isolated)\b ?(?:[:=] *+)?+"
    rf"({_POINT})(?=\)| *+(?:[,;.&|\t]|$))\)?"
    rf"|(?<![\w-])({_POINT}) (?i:\(bye\)|has a bye|has the bye|rests|sits out)"
)
_POINTS = re.compile(
    rf"(?:\b(?i:points|vertices|teams|players|vertex set|point set)\b[ a-zVX]{{0,9}}?[:=]?"
    rf"|(?P<set>\b[VX] ?= ?(?=\{{)))"
    rf" *+[{{\[]?(?P<list>{_POINT}(?:(?:, ?| )(?:and )?(?:{_POINT}|\.\.\.)){{2,}}+)"
    rf"(?:[}}\]](?!,? ?[{{\[])|\.? *+$)"
)
_PARTS = re.compile(
    rf"\b(?i:parts|groups|holes|partite sets)(?: are)?+ ?[:=]? *+"
    rf"(?P<list>(?:[{{\[]{_POINT}(?:, ?{_POINT})++[}}\]]"
    r"(?:,? and |[,;]? *+)){2,}+)\.? *+$"
)
_ENDS_IN_DIGIT = re.compile(r"[0-9]\W*+$")
"""What follows a label such as `Row 3` is data, whatever its shape."""
_SPOKEN = rf"(?:{WORD}|{HIDDEN}++)"
_STRETCH = re.compile(
    rf"\((?={WORD})(?:{LETTER}| )++\)(?=[^()]*?[0-9{prose.NAMED}])|"
    rf"(?:[(\[] *+)?+(?:\b(?:[aAI]|[A-Z][a-z]|[0-9]++ or [0-9]++|of|in|is|an|on|to|we|as|at|or|so) ++)*?"
    rf"{_SPOKEN}"
    rf"(?:[^{_CELL}(\[{{]++|[(\[](?= *+(?:{_SPOKEN}|[a-z]\)|[0-9]{{4}}\))))*+"
)
_LAST_NAME = re.compile(rf"(?:\b[A-Z][a-z] )?(?:{NAME}|\w++)[\s&]*+$")
_SHORT_NAME = re.compile(rf"(?:{prose.TERM}\.?(?: #?\w{{1,7}})?+|[0-9]{{1,7}})[:=]?|.*[:=]")
_RUNS = re.compile(r"[^\W_]++")
_SPARE = 200
"""Characters after the last letter of a line that are enough to see what they are."""


def data_only(section: Section) -> Section:
    r"""With a mark for each title and label, and without remarks, byes, headings and lists of points.

    >>> found = data_only(Section("A cup\nRd 1: 2-3 (bye: 1)\n"))
    >>> [(aside.line, aside.text, aside.role) for aside in found.asides]
    [(1, 'A cup', 'text'), (2, '1', 'bye'), (2, 'Rd 1:', 'text')]
    """
    section = with_byes_named(without_times(without_code(replace(section, marked={}))))
    section = with_primed_names(with_short_names(section))
    return without_headings(_DataExtractor(section).settled())


class _DataExtractor:
    def __init__(self, section: Section) -> None:
        self.section, self.asides, self.notes = section, list(section.asides), list(section.notes)
        self.proof = prose.is_proof(section.text)
        lengths = Counter(map(len, re.findall(r"(?<![\w.])[0-9]++(?![\w.])", section.text[:HEAD])))
        self.usual = max(lengths, key=lambda length: length * lengths[length], default=1)
        """How many digits a number mostly has. One of that length may be a word or an edge by itself."""
        self.line, self.begun = section.line, False

    def settled(self) -> Section:
        text = f"\n{self.section.text}\n"
        if prose.is_numeric(text):
            return self.section
        text = _NUMBERED.sub(self._numbered, text)
        if len(text) > 1 << 16 and ":" in text:
            text = _PLAINLY_NAMED.sub(self._numbered, text)
        lettered = not text.isascii() or text.encode().translate(None, _UNLETTERED)
        pieces, done, self.line = [], 0, self.section.line - 1
        while lettered and (match := _TRIGGER.search(text, done)):
            start, stop = text.rfind("\n", 0, match.start()) + 1, text.find("\n", match.start())
            self.line += text.count("\n", done, start)
            self.begun = self.begun or bool(_RUNS.search(text, done, start))
            line = text[start:stop]
            if not _is_row_of_letters(text, start, stop):
                line = ROW_END.join(map(self._row, line.split(ROW_END)))
            self.begun = self.begun or bool(_RUNS.search(line))
            pieces += [text[done:start], line]
            done = stop
        text = "".join([*pieces, text[done:]])[1:-1]
        asides = sorted(self.asides, key=lambda aside: aside.line)
        return replace(self.section, text=text, asides=tuple(asides), notes=tuple(self.notes))

    def _numbered(self, match: re.Match[str]) -> str:
        return match[1] + self.section.mark(LABEL, match[2] or match[3])

    def _keep(self, text: str, role: str = "text") -> None:
        line = self.line if self.section.line else 0
        self.asides.append(SideText(line, text.translate(self.section.names), role))  # type: ignore[arg-type]

    def _row(self, row: str) -> str:
        """A long row is mostly data, so only its start is looked at."""
        if len(row) > 2 * _SPARE:
            bare = row.replace("inf", "000").replace("∞", "0")
            last = _TRIGGER.search(bare[::-1])
            cut = len(row) - last.start() + _SPARE if last else 0
            if cut < len(row) and (not cut or (head := self._row(row[:cut])).endswith(row[cut - 40 : cut])):
                return (head if cut else "") + row[cut:]
        if not _TRIGGER.search(row):
            return row
        row = _POINTS.sub(self._points, _PARTS.sub(self._parts, _BYE.sub(self._bye, row)))
        mask = prose.masked(row, self.proof)
        if self.proof and prose.PAIRS_OF_PARTS.search(row) and len(self.notes) == len(self.section.notes):
            self.notes.append(
                f"the pairs of parts defined in the text, from line {self.line}, were not read as edges"
            )
        pieces, done = [], 0
        for start, stop in _joined(mask, self._spans(mask)):
            start, stop = _trimmed(row, start, stop)
            follows, leads = (bool(_RUNS.search(part)) for part in (mask[:start], mask[stop:]))
            text = row[start:stop].translate(self.section.names)
            labels = text.endswith((":", "=", "<-"))
            self._require_idle(text, labels)
            self._keep(text, "trailing" if follows and not labels else "text")
            kind = LABEL if leads or _SHORT_NAME.fullmatch(text) else TEXT
            pieces += [row[done:start], " " if follows and not labels else self.section.mark(kind, text)]
            done = stop
        return re.sub(r"(?<=[\s,])and(?=\s)", " ", "".join([*pieces, row[done:]]))

    def _require_idle(self, text: str, labels: bool) -> None:
        """Text may be passed over only if it neither changes the data nor stands for more of them."""
        advice = None
        if prose.AND_SO_ON.search(text):
            advice = "write it all out"
        elif prose.AMENDMENT.search(text) and not self.proof:
            advice = "make the change in the data, or put # before it if there is none"
        elif self.section.names and not labels and prose.could_join_names(text, self.begun):
            advice = "these names are in no other edge; put # before them if they are no data"
        if advice:
            raise BadInput(at(self.section.line and self.line, f"cannot follow {quoted(text)}: {advice}"))

    def _parts(self, match: re.Match[str]) -> str:
        for part in re.findall(r"[{\[]([^}\]]++)", match["list"]):
            self._keep(part.replace(" ", ""), "part")
        return " the parts "

    def _bye(self, match: re.Match[str]) -> str:
        self._keep(match[1] or match[2], "bye")
        return (
            " "
            + ")" * (match[0].count(")") > match[0].count("("))
            + "(" * (match[0].count("(") > match[0].count(")"))
        )

    def _points(self, match: re.Match[str]) -> str:
        if match["set"] and self.begun:  # a class may be called V
            return match[0]
        for point in re.findall(_POINT, match["list"].replace("and ", "")):
            self._keep(point, "point")
        return " the points "

    def _spans(self, mask: str) -> Iterator[tuple[int, int]]:
        """Where a row is not data. A colon or an equals sign ends a label, and data may follow it."""
        pairs = list(_COLON_PAIR.finditer(mask))
        if len(pairs) > 1 or (pairs and not _RUNS.search(mask, pairs[0].end())):
            mask = _COLON_PAIR.sub(lambda match: match[0].replace(":", "-"), mask)
        bounds = [(0, 0), *(match.span() for match in _LABEL_END.finditer(mask)), (len(mask), len(mask))]
        spoken = False
        for (_, start), (stop, end) in pairwise(bounds):
            piece, labels = mask[start:stop], stop < end
            tokens = _RUNS.findall(piece)
            name = labels and (len(tokens) == 1 or (not start and len(tokens) == 2 and "-" not in piece))
            value = spoken and len(tokens) == 1 and re.fullmatch(r"\W*+[0-9.]++[a-z]?\W*+", piece)
            # A number that stands alone after a label may be a word with a symbol too few or too many.
            slack = self.usual // 3 if value else 0
            odd = self.usual > 2 - bool(value) and any(
                token.isdigit() and abs(len(token) - self.usual) <= slack for token in tokens
            )
            odd = odd and (bool(value) or self.usual != 4 or not re.search(r"\b(19|20)[0-9]{2}\b", piece))
            spoken = bool(prose.words(piece)) and not _ENDS_IN_DIGIT.search(piece)
            if not tokens and "∞" not in piece and (start or HIDDEN in piece):
                if labels or HIDDEN in piece:
                    yield start, end
            elif name or ((value or prose.is_text(piece, self.proof)) and (labels or not odd)):
                yield start, end
            elif tokens:
                spans = list(self._inside(piece.replace(" and ", "     "), labels))
                yield from ((start + a, end if b == len(piece) else start + b) for a, b in spans)

    def _inside(self, piece: str, labels: bool) -> Iterator[tuple[int, int]]:
        """Text among data must be set off: by brackets, by the bounds of a cell, or as the next label."""
        stop = 0
        for match in _STRETCH.finditer(piece):
            text, before, after = match[0], piece[: match.start()].rstrip(" ,;."), piece[match.end() :]
            opened = (
                not before.strip(_AROUND + LABEL + TEXT)
                or before[-1] in _CLOSE + _CELL
                or text[0] in "([" + HIDDEN
                or bool(prose.DEVELOP.search(text))
            )
            calls = before.endswith((*_OPEN,)) and after.startswith((*_OPEN,))
            if (opened or (labels and not after)) and not calls and prose.is_text(text, self.proof):
                yield match.span()
                stop = match.end()
        if labels and stop < len(piece) and (last := _LAST_NAME.search(piece, max(stop, len(piece) - 60))):
            yield last.span()


def _joined(mask: str, spans: Iterator[tuple[int, int]]) -> list[tuple[int, int]]:
    """Neighbouring spans as one, so that `A = F ∪ G =` is one label."""
    joined: list[tuple[int, int]] = []
    for start, stop in spans:
        if joined and not mask[joined[-1][1] : start].strip(_AROUND):
            start = joined.pop()[0]
        joined.append((start, stop))
    return joined


def _trimmed(row: str, start: int, stop: int) -> tuple[int, int]:
    """Without the separators, the marks and the unmatched brackets at its ends, which belong to the data."""
    while start < stop:
        opened = sum(row.count(c, start, stop) for c in _OPEN) - sum(
            row.count(c, start, stop) for c in _CLOSE
        )
        if row[start] in _AROUND + _CLOSE or row[start] < " " or (row[start] in _OPEN and opened > 0):
            start += 1
        elif row[stop - 1] in _AROUND + _OPEN or (row[stop - 1] in _CLOSE and opened < 0):
            stop -= 1
        else:
            break
    return start, stop


def _is_row_of_letters(text: str, start: int, stop: int) -> bool:
    """Letters run together, as in `BCDA`, are no word if rows nearby are made of the same ones."""
    line = text[start:stop]
    if len(line) > 2_000 or not re.fullmatch(r"[\w\s,;|&\"\[\]]++", line):
        return False
    runs = _RUNS.findall(line)
    if len({len(run) for run in runs}) != 1:
        return False
    nearby = text[max(0, start - _SPARE - len(line)) : stop + _SPARE + len(line)].split("\n")
    shape = [*map(len, runs)]
    alike = {"".join(other) for other in map(_RUNS.findall, nearby) if [*map(len, other)] == shape}
    letters, others = set("".join(runs)), set("".join(alike - {"".join(runs)}))
    return (len(runs) > 2 and len(letters) == shape[0]) or (
        shape[0] > 1 and 2 * len(letters & others) >= len(letters)
    )
