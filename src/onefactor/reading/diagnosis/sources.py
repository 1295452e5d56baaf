"""This module takes a design, a file or nested lists to its verdicts. The text form is streamed."""

import io
import os
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from tempfile import SpooledTemporaryFile
from typing import Any, BinaryIO, cast

from onefactor.checkers.objects.text import Array, NotTheTextForm, read_classes
from onefactor.checkers.objects.verdict import Verdict
from onefactor.core.design import Design
from onefactor.core.errors import BadInput
from onefactor.core.plurals import counted
from onefactor.reading import limits
from onefactor.reading.cleaning.characters import decode
from onefactor.reading.cleaning.extraction import data_only
from onefactor.reading.cleaning.json_file import values_section
from onefactor.reading.cleaning.splitting import sections
from onefactor.reading.diagnosis import decompositions, display
from onefactor.reading.diagnosis.judging import Judged, judge_section
from onefactor.reading.diagnosis.results import CheckedObject, CheckResult
from onefactor.reading.kinds import text_form
from onefactor.reading.kinds.decompositions import require_graph
from onefactor.reading.kinds.partition import Partition
from onefactor.reading.options import Options
from onefactor.reading.section import quoted
from onefactor.reading.units import at


def judge_source(source: Any, options: Options, keep: bool = False) -> tuple[CheckResult, list[Judged]]:
    """Also return the objects, if they were held in memory, as they always are with `keep`."""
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
    if options.lines is not None and not (
        isinstance(source, str | os.PathLike) or hasattr(source, "readline")
    ):
        raise BadInput("only a file has lines to select")
    if isinstance(source, Design):
        return [(_check_design(source, options), _held(source, options) if keep else None)]
    try:
        if isinstance(source, str | os.PathLike):
            with _opened(source) as stream:
                return _check_stream(stream, options, keep, shown)
        if isinstance(source, io.TextIOBase):
            text = source.read(limits.FILE_BYTES + 1)
            return _check_stream(io.BytesIO(text.encode("utf-8", "replace")), options, keep, shown)
        if hasattr(source, "readline"):
            return _check_stream(source, options, keep, shown)
    except OSError as error:
        raise BadInput(f"cannot read the file: {error.strerror or error}") from error
    return judge_section(values_section(source), options)


def _opened(path: str | os.PathLike[str]) -> BinaryIO:
    if any(sign in os.fsdecode(path) for sign in "\0\n") and not os.path.exists(path):
        raise BadInput("a string is taken as the path of a file: wrap a text in io.StringIO")
    return open(path, "rb")


def _streamed(header: dict[str, int], batches: Iterator[Array], options: Options, form: str) -> CheckedObject:
    from onefactor.checkers.objects.decomposition import check_decomposition

    n, g, distance = header["n"], header["g"], header["distance"]
    short = options.best_possible and decompositions.has_short_class(n, g, distance)
    verdict: Verdict = check_decomposition(n, g, distance, batches, short)
    return decompositions.outcome(n, g, distance, verdict, options.best_possible, form)


def _check_design(design: Design, options: Options) -> CheckedObject:
    if options.kind not in (None, "decomposition") or options.classes or options.notation or options.develop:
        raise BadInput("a design can be checked only as a decomposition, with its own classes")
    header = {"n": design.n, "g": design.g}
    header = {"distance": design.distance} | options.settle("decomposition", header)
    require_graph({"distance": header["distance"]})
    return _streamed(header, (batch.edges for batch in design._batches()), options, "a design")


def _held(design: Design, options: Options) -> Partition | None:
    batches = (batch.edges.copy() for batch in design._batches())
    partition = text_form.partition_of(batches, design.n, design.g, options.distance or design.distance)
    return partition and replace(partition, class_name=list(design.names()).__getitem__)


def _check_stream(stream: BinaryIO, options: Options, keep: bool, shown: list[str]) -> list[Judged]:
    first = stream.readline(100)
    header, flags = (
        text_form.exact_header(first),
        (options.classes, options.notation, options.develop, options.lines),
    )
    if (
        header
        and options.kind in (None, "decomposition")
        and not options.show_reading
        and flags == (None,) * 4
    ):
        require_graph(options.settle("decomposition", header))
        options.limit(header["n"], header["g"])
        if stream.seekable():
            return _check_text_form(stream, first, header, options, keep)
        with SpooledTemporaryFile(1 << 24) as copy:
            room = max(limits.FILE_BYTES, text_form.size_bounds(header["n"], header["g"])[1])
            while block := stream.read(1 << 20):
                limits.within(copy.tell() + len(block), room, "the size of the file in bytes")
                copy.write(block)
            copy.seek(0)
            return _check_text_form(cast(BinaryIO, copy), first, header, options, keep)
    return _check_bytes(first + _rest(stream), options, shown)


def _rest(stream: BinaryIO) -> bytes:
    """Read in blocks, so that a small file costs little, and at most one block more than the limit."""
    blocks: list[bytes] = []
    while len(blocks) <= limits.FILE_BYTES >> 20 and (block := stream.read(1 << 20)):
        blocks.append(block)
    if len(blocks) > limits.FILE_BYTES >> 20:
        limits.within(limits.FILE_BYTES + 1, limits.FILE_BYTES, "the size of the file in bytes")
    return b"".join(blocks)


def _check_text_form(
    stream: BinaryIO, first: bytes, header: dict[str, int], options: Options, keep: bool
) -> list[Judged]:
    """Stream it through the checker; read it again only to explain a fault, or if it is not exact."""
    n, g, start = header["n"], header["g"], stream.tell()
    size = stream.seek(0, os.SEEK_END) - start
    least, most = text_form.size_bounds(n, g)
    with suppress(BadInput, NotTheTextForm):
        if least <= size <= most and not keep:
            stream.seek(start)
            result = _streamed(header, read_classes(stream, n, g), options, text_form.FORMAT)
            if result.valid or size > limits.FILE_BYTES:
                return [(replace(result, line=2), None)]
        stream.seek(start)
        batches = read_classes(stream, n, g)
        if size <= limits.FILE_BYTES and (
            partition := text_form.partition_of(batches, n, g, header["distance"])
        ):
            return [decompositions.judge([partition], options.best_possible)]
    stream.seek(start)
    return _check_bytes(first + _rest(stream), options, [])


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
