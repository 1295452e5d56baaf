"""A section is the part of a source under one header. Each step of the reading returns a new one.

Its text changes only through `sub` and `edited`, which keep every line break and record what they did.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

from onefactor.core.errors import BadInput
from onefactor.reading.nested import Nest
from onefactor.reading.tracing import Edit, Replacement, Rewrite, Role, Trace, substitution
from onefactor.reading.units import SideText, at

# Decoding removes all control characters, so these can stand for what the steps take out of the text.
LABEL, TEXT, RULE, ROW_END, COMMENT = "\x03", "\x04", "\x1d", "\x1e", "\x1f"
MARK_DIGITS = "".join(map(chr, range(0x10, 0x1A)))
MARK = re.compile(f"[{LABEL}{TEXT}]([{MARK_DIGITS}]*+)")
_TO_MARK = str.maketrans("0123456789", MARK_DIGITS)

HEAD = 1 << 14
"""This many characters from the start of a text are enough to see how it is written."""
CORRECT_IT = "correct it, or use --lines to select the data"


@dataclass(frozen=True)
class Section:
    text: str = ""
    source: str = ""
    """The same lines as the file has them."""
    line: int = 1
    """The number of the first line, or 0 for Python values."""
    header: dict[str, int] = field(default_factory=dict)
    kind: str | None = None
    style: str = ""
    """What the data were wrapped in, such as "LaTeX" or "JSON"."""
    structured: bool = False
    """Whether only brackets or a column say what belongs together."""
    nest: Nest | None = None
    """The data, if they came as lists."""
    asides: tuple[SideText, ...] = ()
    notes: tuple[str, ...] = ()
    unfinished: bool = False
    """Whether the text ends as a truncated file would."""
    names: dict[int, str] = field(default_factory=dict)
    """The names of points, by the one letter that stands for each in the text."""
    marked: dict[str, str] = field(default_factory=dict)
    """The digits in the mark of each label and title, and also the text for each such run of digits."""
    steps: tuple[Rewrite, ...] = ()
    incomplete: frozenset[int] = frozenset()
    """The lines from which a step took text without using it."""

    def mark(self, kind: str, text: str) -> str:
        """Return what stands in the text for a LABEL, which may name a class, or for other TEXT."""
        digits = self.marked.setdefault(text, str(len(self.marked)).translate(_TO_MARK))
        self.marked[digits] = text
        return kind + digits

    def said(self, text: str) -> list[str]:
        """Return the labels and titles whose marks stand in a text."""
        return [self.marked[digits] for digits in MARK.findall(text)]

    def noting(self, *notes: str) -> Self:
        return replace(self, notes=(*self.notes, *notes))

    def described(self, *how: str) -> str:
        return ", ".join(filter(None, [self.style, *how]))

    def recording(self, step: Rewrite, incomplete: Iterable[int] = ()) -> Self:
        return replace(self, steps=(*self.steps, step), incomplete=self.incomplete.union(incomplete))

    def sub(self, pattern: str, new: Replacement, role: Role = Role.SYNTAX, result: str = "") -> Self:
        """Rewrite syntax or headings within lines. `result` is the new text, if it is already known."""
        compiled, padded = re.compile(pattern), f"\n{self.text}\n"
        if not result:  # splitting is quicker than a template
            result = ("".join(compiled.split(padded)) if new == r"\1" else compiled.sub(new, padded))[1:-1]
        if result == self.text:
            return self
        return replace(self, text=result).recording(substitution(compiled, new, role))

    def replaced(self, *pairs: tuple[str, str]) -> Self:
        """Rewrite fixed pieces of syntax, which is far quicker than a search for a pattern."""
        for old, new in pairs:
            if old[0] in self.text and old in self.text:
                self = self.sub(re.escape(old), new, result=self.text.replace(old, new))
        return self

    def edited(self, edits: Iterable[Edit], asides: Iterable[SideText] = ()) -> Self:
        """Apply edits to the whole text. Where two overlap, the one that starts first holds."""
        text, pieces, done, number, left, incomplete = self.text, [], 0, self.line, -1, set()
        by_line: dict[int, list[Edit]] = {}
        for start, stop, new, role in sorted(edits):
            start = max(start, done)
            for part in text[start:stop].split("\n") if start <= stop else []:
                if breaks := text.count("\n", done, start):
                    number, left = number + breaks, text.rfind("\n", done, start)
                by_line.setdefault(number, []).append(Edit(start - left, start - left + len(part), new, role))
                if role == Role.IGNORED:
                    incomplete.add(number)
                pieces += [text[done:start], new]
                done, start, new = start + len(part), start + len(part) + 1, ""
        said = tuple(sorted([*self.asides, *asides], key=lambda aside: aside.line))
        found = replace(self, text="".join([*pieces, text[done:]]), asides=said)
        return found.recording(lambda number, _: by_line.get(number, ()), incomplete)

    @cached_property
    def lines(self) -> list[str]:
        return self.source.split("\n")

    def line_at(self, offset: int) -> int:
        return self.line + self.text.count("\n", 0, offset)

    def trace(self, number: int) -> Trace:
        return Trace("".join(self.lines[number - self.line : number - self.line + 1]), number, self.steps)

    def ignored(self) -> Iterator[tuple[int, str]]:
        """Yield each stretch of ignored text with the number of its line."""
        for number in sorted(self.incomplete):
            yield from ((number, text) for text in self.trace(number).ignored())

    def quote(self, line: int, piece: str) -> str:
        """Quote a piece of a cleaned line as the file has it."""
        return quoted(self.trace(line).written(piece))

    def unreadable(self, line: int, piece: str, advice: str = "") -> BadInput:
        trace = self.trace(line)
        for name in re.findall(r"\\([A-Za-z]++)(?=\{)", trace.line)[:20]:
            if f" {name} " in trace.stages[-1][0]:
                advice = f"the macro \\{name} is not defined in the file"
        return BadInput(at(line, f"cannot read {quoted(trace.written(piece))}: {advice or CORRECT_IT}"))


def quoted(text: str) -> str:
    shown = " ".join(MARK.sub(" ", text[:200]).split())
    return f'"{shown[:40]}..."' if len(shown) > 40 else f'"{shown}"'
