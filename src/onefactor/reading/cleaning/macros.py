"""This module expands the LaTeX macros that a file defines for itself."""

import re
from collections.abc import Iterator

from onefactor.core.errors import BadInput
from onefactor.reading import limits
from onefactor.reading.section import Section
from onefactor.reading.tracing import Edit, Role

_GROUP = r"\{" + r"(?:[^{}\\]|\\[\s\S]|\{" * 5 + r"(?!)" + r"\})*+" * 5 + r"\}"
DEFINITION = (
    r"\\(?:(?:(?:re)?new|provide)command\*? *+\{? *+(?P<name>\\[A-Za-z]++) *+\}? *+(?:\[(?P<count>[0-9])\])?"
    r"(?:\[(?P<default>[^\]\n]*+)\])?|def *+(?P<plain>\\[A-Za-z]++)(?P<slots>(?:#[1-9])*+))"
    rf"\s*+(?P<body>{_GROUP})"
)
_ARGUMENT = re.compile(rf"\s*+({_GROUP}|\\[A-Za-z]++|[^\s{{}}\\])")
_OPTIONAL = re.compile(r"\[([^\]\n]*+)\]")

Macros = dict[str, set[tuple[int, str | None, str]]]
"""For each name, its definitions: the number of arguments, the default of the first, and the body."""


def macros_in(text: str) -> Macros:
    found: Macros = {}
    if "\\" in text and ("command" in text or "\\def" in text):
        for match in re.finditer(DEFINITION, re.sub(r"%(?<!\\%).*", "", text)):
            count, body = int(match["count"] or len(match["slots"] or "") // 2), match["body"][1:-1]
            definition = count, match["default"], " ".join(body.split())
            found.setdefault(match["name"] or match["plain"], set()).add(definition)
    return found


def expanded(section: Section, macros: Macros) -> Section:
    r"""Replace each use of a macro by its body. An argument that the body leaves out is ignored text.

    >>> expanded(Section(r"\e{1}{2}"), macros_in(r"\newcommand{\e}[2]{#1-#2}")).text
    '1-2'
    """
    used = re.compile(rf"(?:{'|'.join(map(re.escape, macros))})(?![A-Za-z])")
    room = min(limits.FILE_BYTES, limits.EXPANSION * (len(section.text) + 1000))
    for _ in range(limits.NESTING):
        if not (macros and (match := used.search(section.text))):
            return section
        edits = []
        while match:
            edits += _use(section, match, macros[match[0]])
            room -= len(edits[-1].new)
            if room < 0:
                raise BadInput(f"the macro {match[0]} expands to too much text: write the data out")
            match = used.search(section.text, edits[-1].stop)
        section = section.edited(edits)
    raise BadInput(f"the macros are nested more than {limits.NESTING} deep: does one of them use itself?")


def _use(section: Section, match: re.Match[str], known: set[tuple[int, str | None, str]]) -> Iterator[Edit]:
    (count, default, body), *others = known
    text, stop, values, unused = section.text, match.end(), [], []
    for number in range(1, count + 1):
        optional = number == 1 and default is not None
        if not (given := (_OPTIONAL if optional else _ARGUMENT).match(text, stop)):
            values += [default or ""] if optional else []
            continue
        values.append(re.sub(r"^\{(.*)\}$", r"\1", " ".join(given[1].split())))
        unused += [given.span(1)] if f"#{number}" not in body and values[-1] else []
        stop = given.end()
    if others or len(values) < count:
        cause = "the macro has two different definitions" if others else f"the macro needs {count} arguments"
        raise section.unreadable(section.line + text.count("\n", 0, stop), match[0], cause)
    done = match.start()
    for start, end in unused:
        yield from (Edit(done, start, "", Role.SYNTAX), Edit(start, end))
        done = end
    # A command at the end of the body must not run into the letters after it.
    new = re.sub(
        r"#([1-9])",
        lambda slot: "".join(values[int(slot[1]) - 1 :][:1]),
        re.sub(r"(\\[A-Za-z]++)(?=#|$)", r"\1 ", body),
    )
    yield Edit(done, stop, new, Role.SYNTAX)
