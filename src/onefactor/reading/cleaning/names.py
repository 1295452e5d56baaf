"""This module turns each name such as `Red Town` into one letter, so that every notation can read it."""

import re
from collections import Counter
from dataclasses import replace

from onefactor.reading import limits
from onefactor.reading.alphabet import INFINITY
from onefactor.reading.cleaning import prose
from onefactor.reading.section import HEAD, Section
from onefactor.reading.tracing import Edit

_SCORE = r"(?<=[^\W\d]) [0-9]{1,3} ?[-:] ?[0-9]{1,3} (?=[^\W\d])"
_APART = rf"[,;|&/\t()\[\]{{}}\x1d-\x1f]| {{2,}}| (?:-++|<->|@|vs?\.?|versus|against|plays) |{_SCORE}"
_LABEL = re.compile(r".*(?:=|:(?= |$)|(?<=[0-9]):(?![0-9]))")
_LETTERED = re.compile(rf"(?!and$|{INFINITY}(?!{prose.LETTER})).*?{prose.LETTER}")
_PRIMED = re.compile(r"(?<![\w'′^.])[0-9]{1,4}+['′]{1,2}+(?![^\W_])")
_FIRST = 0x20000


def with_short_names(section: Section) -> Section:
    r"""A phrase is a name if it comes again in other company, on lines that hold nothing but names.

    >>> with_short_names(Section("The cup\nRed Town v Bath\nBath v Ely\nEly v Red Town\n")).names.values()
    dict_values(['Bath', 'Ely', 'Red Town'])
    """
    if not prose.words(section.text[:HEAD]) or prose.is_proof(section.text):
        return section
    lines = section.text.split("\n")
    if not any(_recurring(_phrases(lines[:2000], apart), apart) for apart in _separators()):
        return section
    found: set[str] = set()
    for apart in _separators():
        if found := _recurring(phrases := _phrases(lines, apart), apart):
            break
    for row in phrases:  # a misspelt name stands among known ones, though not where a label would
        if 2 * sum(phrase in found for phrase in row) >= len(row) - len(row) % 2 > 0:
            found = found.union(row[len(row) % 2 :])
    stems = {re.sub(r"_\w+$", "", name) for name in found}
    names = sorted(name for name in (stems if len(stems) > 1 else found) if prose.words(name) or " " in name)
    if len(names) < 2:
        return section
    limits.within(len(names), limits.PARAMETER, "the number of names")
    letters = {name: chr(_FIRST + place) for place, name in enumerate(names)}
    pattern = "|".join(map(re.escape, sorted(names, key=len, reverse=True)))
    section = section.sub(rf"(?<![^\W_])(?:{pattern})(?![^\W_])", lambda match: letters[match[0]])
    section = section.sub(rf" (?:@|versus|against|plays) (?=[{prose.NAMED}])", " - ")
    scores = re.finditer(f"{_SCORE}(?=[{prose.NAMED}])", section.text)
    section = section.edited(Edit(*score.span(), " - ") for score in scores)
    return replace(section, names={ord(letter): name for name, letter in letters.items()})


def with_primed_names(section: Section) -> Section:
    """A number with a prime is a point of its own."""
    if not ("'" in section.text or "′" in section.text) or not _PRIMED.search(section.text, 0, HEAD):
        return section
    names = sorted(set(_PRIMED.findall(section.text)))
    limits.within(len(names), limits.PARAMETER, "the number of names")
    letters = {name: chr(_FIRST + len(section.names) + place) for place, name in enumerate(names)}
    section = section.sub(_PRIMED.pattern, lambda match: letters[match[0]])
    return replace(section, names=section.names | {ord(v): k for k, v in letters.items()})


def _separators() -> list[str]:
    """A name may hold hyphens and spaces, unless nothing else parts the names."""
    return [_APART, _APART + "|[-:]", _APART + "|[-: ]"]


def _phrases(lines: list[str], apart: str) -> list[tuple[str, ...]]:
    """Of each line that has a word and two phrases or more, after its label."""
    rows = []
    for line in lines:
        label = _LABEL.match(line)
        body = line[label.end() :] if label and not re.search(r"(?i)bye\W*$", label[0]) else line
        body = re.sub(r"(?i:\bbye:.*)|(?<=\w )\([a-z]{3}[a-z ]*+\)", "", body)
        if prose.words(body[:400]):
            cells = (re.sub(r"^[-*•\s]++|^[0-9]++[.)] ", "", cell).strip() for cell in re.split(apart, body))
            rows.append(tuple(_after_label(cell) for cell in cells if _LETTERED.match(cell)))
    return [row for row in rows if len(row) > 1]


def _after_label(cell: str) -> str:
    return cell.rpartition(": ")[2]


def _recurring(rows: list[tuple[str, ...]], apart: str) -> set[str]:
    counts = Counter(phrase for row in set(rows) for phrase in set(row))
    labelled = not apart.endswith(" ]")
    bodies = {row[labelled and len(row) % 2 and counts[row[0]] < 2 :] for row in rows}
    whole = [row for row in bodies if all(counts[phrase] > 1 for phrase in row)]
    again = Counter(phrase for row in whole for phrase in set(row))
    found = {phrase for row in whole if any(again[phrase] > 1 for phrase in row) for phrase in row}
    return found if len(found) > 2 or len(whole) > 2 else set()
