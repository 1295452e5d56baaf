"""This module finds what schedules print beside their edges: times, and the point that sits out."""

import re

from onefactor.reading.alphabet import INFINITY
from onefactor.reading.cleaning.prose import LETTER
from onefactor.reading.section import HEAD, Section
from onefactor.reading.tracing import Edit, Role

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


def without_times(section: Section) -> Section:
    """Ignore the time of a match between names.

    >>> without_times(Section("15:00 Ely v Bath")).text
    ' Ely v Bath'
    """
    if not _BESIDE_A_NAME.search(section.text, 0, HEAD):
        return section
    return section.edited(
        Edit(line.start() + time.start(), line.start() + time.end())
        for line in re.finditer(r"(?m)^.* (?:-|vs?\.?) .*", section.text)
        for time in _BESIDE_A_NAME.finditer(line[0])
    )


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
