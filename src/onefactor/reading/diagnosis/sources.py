"""This module takes a design, a file or nested lists to its verdicts. The text form is streamed."""

import io
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from tempfile import SpooledTemporaryFile
from typing import Any, BinaryIO, cast

from onefactor.checkers.objects.text import Array, NotTheTextForm, read_classes
from onefactor.core.design import Design
from onefactor.core.errors import BadInput
from onefactor.core.limits import edge_count
from onefactor.core.plurals import counted
from onefactor.reading import limits
from onefactor.reading.cleaning.extraction import data_only
from onefactor.reading.cleaning.files import decode, sections
from onefactor.reading.cleaning.json_file import values_section
from onefactor.reading.diagnosis import decompositions, display
from onefactor.reading.diagnosis.judging import Judged, judge_section
from onefactor.reading.diagnosis.results import CheckedObject, CheckResult
from onefactor.reading.kinds.decompositions import require_graph
from onefactor.reading.kinds.partition import TEXT_FORM, exact
from onefactor.reading.options import Options
from onefactor.reading.section import quoted
from onefactor.reading.units import at

_HEADER = re.compile(rb"# n=([1-9][0-9]{0,3}) g=([1-9][0-9]{0,3}) distance=([234])\n")


def judge_source(source: Any, options: Options, keep: bool = False) -> tuple[CheckResult, list[Judged]]:
    """Return the verdicts, and the objects that were held in memory, as all are with `keep`."""
    shown: list[str] = []
    try:
        judged = _judged(source, options, keep or options.show_reading, shown)
        result = CheckResult(tuple(checked for checked, _ in judged))
        if options.strict and (ignored := result.ignored):
            more = f", and so is other text in {counted(len(ignored) - 1, 'place')}" if ignored[1:] else ""
            cause = f"{quoted(ignored[0].text)} is ignored text{more}; --strict allows none"
            raise BadInput(at(ignored[0].line or 0, cause))
    except BadInput as error:
        if shown:
            error.add_note("\n".join([display.LEGEND, *shown]))
        raise
    if options.show_reading:
        objects = (line for found in judged for line in display.understood(found))
        result = replace(result, reading="\n".join([*([display.LEGEND, *shown] if shown else []), *objects]))
    return result, judged


def _judged(source: Any, options: Options, keep: bool, shown: list[str]) -> list[Judged]:
    """The marked lines are added to `shown`, even if the source is then refused."""
    if options.lines is not None and not isinstance(source, str | os.PathLike | io.IOBase):
        raise BadInput("only a file has lines to select")
    if isinstance(source, Design):
        return [_check_design(source, options, keep)]
    try:
        if isinstance(source, str | os.PathLike):
            if any(sign in os.fsdecode(source) for sign in "\0\n") and not os.path.exists(source):
                raise BadInput("a string is taken as the path of a file: wrap a text in io.StringIO")
            with open(source, "rb") as stream:
                return _check_stream(stream, options, keep, shown)
        if isinstance(source, io.TextIOBase):
            source = io.BytesIO(source.read(limits.FILE_BYTES + 1).encode("utf-8", "replace"))
        if hasattr(source, "readline"):
            return _check_stream(source, options, keep, shown)
    except OSError as error:
        raise BadInput(f"cannot read the file: {error.strerror or error}") from error
    return judge_section(values_section(source), options)


def _streamed(n: int, g: int, d: int, batches: Iterator[Array], options: Options, form: str) -> CheckedObject:
    verdict = decompositions.checked_classes(n, g, d, batches, options.best_possible)
    return decompositions.outcome(n, g, d, verdict, options.best_possible, form)


def _check_design(design: Design, options: Options, keep: bool) -> Judged:
    if not options.plain:
        raise BadInput("a design can be checked only as a decomposition, with its own classes")
    options.settle("decomposition", {"n": design.n, "g": design.g})
    cell = design.n, design.g, int(options.distance or design.distance)
    require_graph({"distance": cell[2]})
    checked = _streamed(*cell, (batch.edges for batch in design._batches()), options, "a design")
    held = exact((batch.edges.copy() for batch in design._batches()), *cell) if keep else None
    return checked, held and replace(held, class_name=list(design.names()).__getitem__)


def _check_stream(stream: BinaryIO, options: Options, keep: bool, shown: list[str]) -> list[Judged]:
    """The exact text form is streamed through the checker, and read again only to explain a fault."""
    header = _HEADER.fullmatch(first := stream.readline(100))
    if not header or not options.plain or options.lines is not None or options.show_reading:
        return _check_bytes(first + _rest(stream), options, shown)
    n, g, distance = map(int, header.groups())
    require_graph(options.settle("decomposition", {"n": n, "g": g, "distance": distance}))
    options.limit(n, g)
    edges, width = edge_count(n, g), 2 * len(f"{n}_{g}") + 3  # an edge takes that many bytes, or one fewer
    with SpooledTemporaryFile(1 << 24) as copy:
        if not stream.seekable():
            while block := stream.read(1 << 20):
                copy.write(block)
                limits.within(copy.tell(), max(limits.FILE_BYTES, edges * width), "the number of bytes")
            (stream := cast(BinaryIO, copy)).seek(0)
        start = stream.tell()
        size = stream.seek(0, os.SEEK_END) - start
        with suppress(BadInput, NotTheTextForm):
            if edges * (width - 1) <= size <= edges * width and not keep:
                stream.seek(start)
                result = _streamed(n, g, distance, read_classes(stream, n, g), options, TEXT_FORM)
                if result.valid or size > limits.FILE_BYTES:
                    return [(replace(result, line=2), None)]
            stream.seek(start)
            if size <= limits.FILE_BYTES and (partition := exact(read_classes(stream, n, g), n, g, distance)):
                return [decompositions.judge([partition], options.best_possible)]
        stream.seek(start)
        return _check_bytes(first + _rest(stream), options, shown)


def _rest(stream: BinaryIO) -> bytes:
    """Read in blocks, so that a small file costs little, and at most one block more than the limit."""
    return b"".join(islice(iter(lambda: stream.read(1 << 20), b""), (limits.FILE_BYTES >> 20) + 1))


def _check_bytes(data: bytes, options: Options, shown: list[str]) -> list[Judged]:
    judged: list[Judged] = []
    for section in sections(decode(data), options):
        try:
            judged += judge_section(section, options)
        except BadInput:
            with suppress(BadInput):  # the marks then show what the notations were asked to read
                shown += display.marked(data_only(section)) if options.show_reading else []
            raise
        shown += display.marked(found.section) if options.show_reading and (found := judged[-1][1]) else []
    return judged
