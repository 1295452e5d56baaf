"""What schedules print beside their edges: the time of a match, and the point that sits out."""

import re
from dataclasses import replace

from onefactor.reading.alphabet import INFINITY
from onefactor.reading.cleaning.prose import LETTER
from onefactor.reading.section import HEAD, Section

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
    """
    >>> without_times(Section("15:00 Ely v Bath")).text
    ' Ely v Bath'
    """
    if not _BESIDE_A_NAME.search(section.text, 0, HEAD):
        return section

    def unless_an_edge(match: re.Match[str]) -> str:
        rest = section.text[match.end() : match.end() + 200].partition("\n")[0]
        line = section.text[max(0, match.start() - 200) : match.start()].rpartition("\n")[2] + rest
        return "" if re.search(" (?:-|vs?\\.?) ", line) else match[0]

    return replace(section, text=_BESIDE_A_NAME.sub(unless_an_edge, section.text))


def with_byes_named(section: Section) -> Section:
    r"""A point alone in brackets among pairs is a bye, and so is one in a last column of that name.

    >>> with_byes_named(Section("Round,Match,Bye\n1,2-3,1")).text
    'Round,Match,Bye\n1,2-3, bye: 1'
    """
    text = "\n" + section.text
    if _SINGLETON.search(text, 0, HEAD):
        text = _SINGLETON.sub(lambda match: f" bye: {match[1] or match[2]},", text)
    if "bye" in text[:HEAD].lower() and (heading := _BYE_HEADING.search(text, 0, HEAD)):
        sign = re.escape(heading[1])
        if not re.search(r"[0-9] ?- ?[0-9]| vs?\.? | - ", heading[0]):
            last = re.compile(rf"(?m)(?<={sign}) *+(?=\w[\w ]*+[^\w\n]*+$)")
            text = text[: heading.end()] + last.sub(" bye: ", text[heading.end() :])
    return replace(section, text=text[1:])
