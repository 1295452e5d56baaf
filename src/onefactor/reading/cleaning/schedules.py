"""This module handles what schedules print: names for the points, times, and the point that sits out."""

import re
from collections import Counter
from dataclasses import replace

from onefactor.reading import limits
from onefactor.reading.alphabet import INFINITY
from onefactor.reading.cleaning import prose
from onefactor.reading.cleaning.prose import LETTER
from onefactor.reading.section import HEAD, Section
from onefactor.reading.tracing import Edit, Role

_SCORE = r"(?<=[^\W\d]) [0-9]{1,3} ?[-:] ?[0-9]{1,3} (?=[^\W\d])"
_APART = rf"[,;|&/\t()\[\]{{}}\x1d-\x1f]| {{2,}}| (?:-++|<->|@|vs?\.?|versus|against|plays) |{_SCORE}"
_SEPARATORS = [_APART, _APART + "|[-:]", _APART + "|[-: ]"]
"""A name may hold hyphens and spaces, unless nothing else separates the names."""
_LABEL = re.compile(r".*(?:=|:(?= |$)|(?<=[0-9]):(?![0-9]))")
_LETTERED = re.compile(rf"(?!and$|{INFINITY}(?!{prose.LETTER})).*?{prose.LETTER}")
_PRIMED = re.compile(r"(?<![\w'′^.])[0-9]{1,4}+['′]{1,2}+(?![^\W_])")
_FIRST = 0x20000
_CLOCK = r"(?<![\w:.])[012]?[0-9]:[0-5][0-9](?: ?[ap]m\b)?+(?![\w:])"
_BESIDE_A_NAME = re.compile(
    rf"(?m)^[ \t]*+{_CLOCK}(?=[ \t]++{LETTER}{{3}})|(?<={LETTER}{{3}}) ++{_CLOCK} *+$"
)
_PAIR = r"(?:[({] ?\w++, ?\w++ ?[)}]|\w++ ?- ?\w++)"
_ALONE = rf"(?<![\w)}}^])[({{] ?([0-9]{{1,4}}+|{INFINITY}) ?[)}}]"
_SINGLETON = re.compile(
    rf"(?<=[:=,{{\n]) ?{_ALONE}(?=,? ?{_PAIR})(?<!\n\(\w\))(?<!\n\(\w\w\))|(?<=[)}}],) ?{_ALONE}"
)
_BYE_HEADING = re.compile(r"(?im)^(?=[^\n]*?[a-z]{3}[^\n]*?bye)[^\n]*?([,;\t&|]) *+bye\W*?$")


def with_short_names(section: Section) -> Section:
    r"""Turn each name into one letter. A name comes again in other company, on lines that hold only names.

    >>> with_short_names(Section("The cup\nRed Town v Bath\nBath v Ely\nEly v Red Town\n")).names.values()
    dict_values(['Bath', 'Ely', 'Red Town'])
    """
    if not prose.words(section.text[:HEAD]) or prose.is_proof(section.text):
        return section
    lines = section.text.split("\n")
    if not any(_recurring(_phrases(lines[:2000], apart), apart) for apart in _SEPARATORS):
        return section
    found: set[str] = set()
    for apart in _SEPARATORS:
        if found := _recurring(phrases := _phrases(lines, apart), apart):
            break
    for row in phrases:  # a misspelt name stands among known ones, though not where a label would
        if 2 * sum(phrase in found for phrase in row) >= len(row) - len(row) % 2 > 0:
            found = found.union(row[len(row) % 2 :])
    stems = {re.sub(r"_\w+$", "", name) for name in found}
    names = sorted(name for name in (stems if len(stems) > 1 else found) if prose.words(name) or " " in name)
    if len(names) < 2:
        return section
    pattern = "|".join(map(re.escape, sorted(names, key=len, reverse=True)))
    section = _shortened(section, rf"(?<![^\W_])(?:{pattern})(?![^\W_])", names)
    section = section.sub(rf" (?:@|versus|against|plays) (?=[{prose.NAMED}])", " - ")
    scores = re.finditer(f"{_SCORE}(?=[{prose.NAMED}])", section.text)
    return section.edited(Edit(*score.span(), " - ") for score in scores)


def with_primed_names(section: Section) -> Section:
    """A number with a prime is a point of its own."""
    if not ("'" in section.text or "′" in section.text) or not _PRIMED.search(section.text, 0, HEAD):
        return section
    return _shortened(section, _PRIMED.pattern, sorted(set(_PRIMED.findall(section.text))))


def _shortened(section: Section, pattern: str, names: list[str]) -> Section:
    limits.within(len(names), limits.PARAMETER, "the number of names")
    letters = {name: chr(_FIRST + len(section.names) + place) for place, name in enumerate(names)}
    section = section.sub(pattern, lambda match: letters[match[0]])
    return replace(section, names=section.names | {ord(v): k for k, v in letters.items()})


def _phrases(lines: list[str], apart: str) -> list[tuple[str, ...]]:
    """Return the phrases after the label of each line that has a word and two phrases or more."""
    rows = []
    for line in lines:
        label = _LABEL.match(line)
        body = line[label.end() :] if label and not re.search(r"(?i)bye\W*$", label[0]) else line
        body = re.sub(r"(?i:\bbye:.*)|(?<=\w )\([a-z]{3}[a-z ]*+\)", "", body)
        if prose.words(body[:400]):
            cells = (re.sub(r"^[-*•\s]++|^[0-9]++[.)] ", "", cell).strip() for cell in re.split(apart, body))
            rows.append(tuple(cell.rpartition(": ")[2] for cell in cells if _LETTERED.match(cell)))
    return [row for row in rows if len(row) > 1]


def _recurring(rows: list[tuple[str, ...]], apart: str) -> set[str]:
    counts = Counter(phrase for row in set(rows) for phrase in set(row))
    labelled = not apart.endswith(" ]")
    bodies = {row[labelled and len(row) % 2 and counts[row[0]] < 2 :] for row in rows}
    whole = [row for row in bodies if all(counts[phrase] > 1 for phrase in row)]
    again = Counter(phrase for row in whole for phrase in set(row))
    found = {phrase for row in whole if any(again[phrase] > 1 for phrase in row) for phrase in row}
    return found if len(found) > 2 or len(whole) > 2 else set()


def without_times(section: Section) -> Section:
    """Ignore the time of a match between names.

    >>> without_times(Section("15:00 Ely v Bath")).text
    ' Ely v Bath'
    """
    if not _BESIDE_A_NAME.search(section.text, 0, HEAD):
        return section
    lines = re.finditer(r"(?m)^.* (?:-|vs?\.?) .*", section.text)
    times = (time for line in lines for time in _BESIDE_A_NAME.finditer(section.text, *line.span()))
    return section.edited(Edit(*time.span()) for time in times)


def with_byes_named(section: Section) -> Section:
    r"""A point alone in brackets among pairs is a bye, and so is one in a last column of that name.

    >>> with_byes_named(Section("Round,Match,Bye\n1,2-3,1")).text
    'Round,Match,Bye\n1,2-3, bye: 1'
    """
    head = "\n" + section.text[:HEAD]
    if _SINGLETON.search(head):
        section = section.sub(_SINGLETON.pattern, lambda match: f" bye: {match[1] or match[2]},")
    heading = "bye" in head.lower() and _BYE_HEADING.search(section.text, 0, HEAD)
    if not heading or re.search(r"[0-9] ?- ?[0-9]| vs?\.? | - ", heading[0]):
        return section
    last = re.compile(rf"(?m)(?<={re.escape(heading[1])}) *+(?=\w[\w ]*+[^\w\n]*+$)")
    cells = last.finditer(section.text, heading.end())
    return section.edited(Edit(*cell.span(), " bye: ", Role.SYNTAX) for cell in cells)
