"""This module separates the data from all else, once, before any notation is tried.

What is left must be read to the last symbol, so no notation can pass by taking some data for text.
"""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from onefactor.reading.alphabet import INFINITY
from onefactor.reading.cleaning import prose
from onefactor.reading.cleaning.borders import headings_among, with_labels, without_headings
from onefactor.reading.cleaning.markup import without_code
from onefactor.reading.cleaning.prose import HIDDEN, LETTER, NAME, ROMAN, WORD
from onefactor.reading.cleaning.schedules import (
    with_byes_named,
    with_primed_names,
    with_short_names,
    without_times,
)
from onefactor.reading.section import COMMENT, HEAD, LABEL, ROW_END, RULE, TEXT, Section
from onefactor.reading.tracing import Edit, Role
from onefactor.reading.units import SideText

_CLOSE, _OPEN = ")]}", "([{"
_CELL = "&|\t"
_AROUND = f" ,;.*-•>{_CELL}{COMMENT}{RULE}"
_TRIGGER = re.compile("[A-Za-z:=\x80-\U0010ffff]")
_UNLETTERED = bytes(byte for byte in range(128) if not _TRIGGER.match(chr(byte)))
_NUMBERED = re.compile(
    r"([\n\x1e] *+)(?:((?:\(?(?:[0-9]{1,7}+|[a-zA-Z]|" + ROMAN + r")\)|\[[0-9]++\])(?=[ \t&]++(?!\(\w++\))\S)"
    rf"|(?:[0-9]{{1,7}}+|[a-zA-Z]|{ROMAN})\.(?=[ \t&]++(?![0-9]++\.(?![0-9]))\S)|{NAME}\)(?= )"
    rf"|(?:\((?:[0-9a-zA-Z]|{ROMAN})\)|[1-9][0-9]?[.)])(?= *+\n(?!\n)))"
    r"|([0-9]{4}-[0-9]{2}-[0-9]{2}(?![0-9-])|[0-9]{1,2}[/.][0-9]{1,2}[/.][0-9]{4}\b)(?![^\n]*?[A-Za-z:]))"
)
_PLAINLY_NAMED = re.compile(
    rf"(\n *+)((?![KZ])(?:{NAME}|[A-Z][a-z]{{1,5}} [0-9]++)(?<=[0-9}}]):)"
    rf"(?=[ \t&][^A-Za-z:=\n\x80-\U0010ffff]{{20,}}+\n)"
)
"""This pattern only saves time on a long table: the general steps cover it."""
_PUNCTUATION = ' ,;|/&.+-~\\=_:()[]{}<>^*?"•·∞∪∅\ufffd'
_SIGN = rf"[^\w\0- {re.escape(_PUNCTUATION)}]++"
_STAR = r"(?<=[\w)}\]])[*+]++(?![\w*+(-])|(?<!\S)\*(?=[\w({\[])"
_SIGNS = re.compile(rf"{_SIGN}(?!\w)|(?<![\w∞]){_SIGN}|{_STAR}")
"""A sign beside the data, such as a dagger or a star, may mean something that cannot be checked."""
_UNSIGNED = bytes(byte for byte in range(128) if not _SIGNS.search(f"1{chr(byte)}") and byte != ord("'"))
_LABEL_END = re.compile(r":=|=(?<![<>!]=)|<-(?![->])|:")
_END = rf"(?:[0-9]++|{INFINITY}|{LETTER})"
_COLON_PAIR = re.compile(rf"(?<![^\W_]){_END}:{_END}(?![^\W_])")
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
_SENTENCE_END = re.compile(r"(?<!mod)[.:;] (?=\w)|[, ](?=[ (]develop)")
_RUNS = re.compile(r"[^\W_]++")
_Cut = tuple[Edit, list[tuple[str, Any]]]
"""An edit in a row, with the text and the role of each aside that it takes out."""
_SPARE = 200
"""This many characters after the last letter of a line are enough to see what they are."""


def data_only(section: Section, develops: bool = True) -> Section:
    r"""Leave a mark for each title, label and heading. An instruction to develop is used only if `develops`.

    >>> found = data_only(Section("A cup\nRd 1: 2-3 (bye: 1)\n"))
    >>> [(aside.line, aside.text, aside.role) for aside in found.asides]
    [(1, 'A cup', 'text'), (2, '1', 'bye'), (2, 'Rd 1:', 'text')]
    """
    section = with_primed_names(with_short_names(with_byes_named(without_times(without_code(section)))))
    if prose.is_numeric(section.text):
        return without_headings(section)
    section = with_labels(section, _NUMBERED)
    if len(section.text) > 1 << 16 and ":" in section.text:
        section = with_labels(section, _PLAINLY_NAMED)
    if not section.text.isascii() or section.text.encode().translate(None, _UNLETTERED):
        section = _DataExtractor(section).settled(develops)
    if section.text.encode().translate(None, _UNSIGNED).replace("∞".encode(), b""):
        section = section.edited(Edit(*sign.span(), " ") for sign in _SIGNS.finditer(section.text))
    return without_headings(section)


class _DataExtractor:
    def __init__(self, section: Section) -> None:
        self.section, self.proof, self.begun = section, prose.is_proof(section.text), False
        lengths = Counter(map(len, re.findall(r"(?<![\w.])[0-9]++(?![\w.])", section.text[:HEAD])))
        self.usual = max(lengths, key=lambda length: length * lengths[length], default=1)
        """How many digits a number mostly has. One of that length may be a word or an edge by itself."""

    def settled(self, develops: bool) -> Section:
        section, text = self.section, self.section.text + "\n"
        found, asides, done, line = [], [], 0, section.line
        while match := _TRIGGER.search(text, done):
            start, stop = text.rfind("\n", 0, match.start()) + 1, text.find("\n", match.start())
            line += text.count("\n", done, start)
            self.begun = self.begun or bool(_RUNS.search(text, done, start))
            cuts = []
            for row in [] if _is_row_of_letters(text, start, stop) else text[start:stop].split(ROW_END):
                cuts += [(Edit(start + e.start, start + e.stop, *e[2:]), s) for e, s in self._cuts(row)]
                start += len(row) + 1
            asides += [SideText(line, *each) for _, said in cuts for each in said]
            self.begun = self.begun or bool(_RUNS.search(text, max([done, *(e.stop for e, _ in cuts)]), stop))
            found += cuts
            done = stop
        texts = {said[0][0] for edit, said in found if edit.role == Role.IGNORED}
        used = headings_among(texts) | {text for text in texts if develops and prose.instruction_in(text)}
        edits = (e._replace(role=Role.HEADING) if said and said[0][0] in used else e for e, said in found)
        return section.edited(edits, asides)

    def _cuts(self, row: str) -> list[_Cut]:
        """Find what is not data in a row. A long row is mostly data, so only its start is looked at."""
        if len(row) > 2 * _SPARE:
            last = _TRIGGER.search(row.replace("inf", "000").replace("∞", "0")[::-1])
            if (end := len(row) - last.start() + _SPARE if last else 0) < len(row):
                cuts = self._cuts(row[:end])
                if all(edit.stop < end - 40 for edit, _ in cuts):
                    return cuts
        if not _TRIGGER.search(row):
            return []
        cuts = []
        for pattern in (_BYE, _PARTS, _POINTS):
            for match in pattern.finditer(row):
                if not (pattern is _POINTS and match["set"] and self.begun):  # a class may be called V
                    cuts.append(self._listed(match))
                    row = row[: match.start()] + " " * len(match[0]) + row[match.end() :]
        mask = prose.masked(row)
        for span in _joined(mask, self._spans(mask)):
            follows, leads = bool(_RUNS.search(mask, 0, span[0])), bool(_RUNS.search(mask, span[1]))
            # An instruction to develop may be one sentence of a longer text, which is then cut up.
            ends = [span[0], *(match.end() for match in _SENTENCE_END.finditer(row, *span)), span[1]]
            split = len(ends) > 2 and any(prose.instruction_in(row[a:b]) for a, b in pairwise(ends))
            for start, stop in (_trimmed(row, *piece) for piece in (pairwise(ends) if split else [span])):
                text = row[start:stop].translate(self.section.names)
                trailing = follows and not text.endswith((":", "=", "<-"))
                kind = LABEL if leads or _SHORT_NAME.fullmatch(text) else TEXT
                role = Role.IGNORED if text.strip(_PUNCTUATION) else Role.SYNTAX
                edit = Edit(start, stop, " " if trailing else self.section.mark(kind, text), role)
                cuts.append((edit, [(text, "trailing" if trailing else "text")]))
        ands = re.finditer(r"(?<=[\s,])and(?=\s)", row) if "and" in row else []
        return cuts + [(Edit(*word.span(), " ", Role.SYNTAX), []) for word in ands]

    def _listed(self, match: re.Match[str]) -> _Cut:
        """Take out a bye, or a list of the parts or of the points. The classes must agree with it."""
        new, names = self.section.mark(TEXT, ""), self.section.names
        if match.re is _BYE:
            opened = match[0].count("(") - match[0].count(")")
            new, role, items = " " + ")" * -opened + "(" * opened, "bye", [match[1] or match[2]]
        elif match.re is _PARTS:
            role, items = "part", re.findall(r"[{\[]([^}\]]++)", match["list"].replace(" ", ""))
        else:
            role, items = "point", re.findall(_POINT, match["list"].replace("and ", ""))
        return Edit(*match.span(), new, Role.HEADING), [(item.translate(names), role) for item in items]

    def _spans(self, mask: str) -> Iterator[tuple[int, int]]:
        """Find where a row has text. A colon or an equals sign ends a label, and data may follow it."""
        pairs = list(_COLON_PAIR.finditer(mask))
        if len(pairs) > 1 or (pairs and not _RUNS.search(mask, pairs[0].end())):
            mask = _COLON_PAIR.sub(lambda match: match[0].replace(":", "-"), mask)
        bounds = [(0, 0), *(match.span() for match in _LABEL_END.finditer(mask)), (len(mask), len(mask))]
        spoken = False
        formula = self.proof and ("=" in mask or bool(prose.words(mask)))
        for (_, start), (stop, end) in pairwise(bounds):
            piece, labels = mask[start:stop], stop < end
            tokens = _RUNS.findall(piece)
            name = labels and (len(tokens) == 1 or (not start and len(tokens) == 2 and "-" not in piece))
            value = spoken and len(tokens) == 1 and re.fullmatch(r"\W*+[0-9.]++[a-z]?\W*+", piece)
            # A number that stands alone after a label may be a word with a symbol too few or too many.
            slack = self.usual // 3 if value else 0
            lengths = [len(token) for token in tokens if token.isdigit()]
            odd = self.usual > 2 - bool(value) and any(abs(size - self.usual) <= slack for size in lengths)
            odd = odd and (bool(value) or self.usual != 4 or not re.search(r"\b(19|20)[0-9]{2}\b", piece))
            spoken = bool(prose.words(piece)) and not _ENDS_IN_DIGIT.search(piece)
            idle = formula and tokens and not prose.VERTEX.search(piece)
            if not tokens and "∞" not in piece and (start or HIDDEN in piece or self.proof):
                if labels or HIDDEN in piece:
                    yield start, end
            elif name or idle or ((value or prose.is_text(piece)) and (labels or not odd)):
                yield start, end
            elif tokens:
                spans = list(self._inside(piece.replace(" and ", "     "), labels))
                yield from ((start + a, end if b == len(piece) else start + b) for a, b in spans)

    def _inside(self, piece: str, labels: bool) -> Iterator[tuple[int, int]]:
        """Text among data must be set off: by brackets, by the bounds of a cell, or as the next label."""
        stop = 0
        for match in _STRETCH.finditer(piece):
            text, before, after = match[0], piece[: match.start()].rstrip(" ,;."), piece[match.end() :]
            opened = not before.strip(_AROUND + LABEL + TEXT) or before[-1] in _CLOSE + _CELL
            opened = opened or text[0] in "([" + HIDDEN or bool(prose.DEVELOP.search(text))
            calls = before.endswith((*_OPEN,)) and after.startswith((*_OPEN,))
            idle = prose.is_text(text) or (self.proof and not prose.VERTEX.search(text))
            if (opened or (labels and not after)) and idle and not calls:
                yield match.span()
                stop = match.end()
        if labels and stop < len(piece) and (last := _LAST_NAME.search(piece, max(stop, len(piece) - 60))):
            yield last.span()


def _joined(mask: str, spans: Iterator[tuple[int, int]]) -> list[tuple[int, int]]:
    """Join neighbouring spans, so that `A = F ∪ G =` is one label."""
    joined: list[tuple[int, int]] = []
    for start, stop in spans:
        if joined and not mask[joined[-1][1] : start].strip(_AROUND):
            start = joined.pop()[0]
        joined.append((start, stop))
    return joined


def _trimmed(row: str, start: int, stop: int) -> tuple[int, int]:
    """Leave out the separators, marks and unmatched brackets at a span's ends, which belong to the data."""
    while start < stop:
        opened = sum(row.count(a, start, stop) - row.count(b, start, stop) for a, b in ("()", "[]", "{}"))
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
    shared = shape[0] > 1 and 2 * len(letters & others) >= len(letters)
    return shared or (len(runs) > 2 and len(letters) == shape[0])
