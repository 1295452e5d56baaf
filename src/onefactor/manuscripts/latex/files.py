"""The files of a manuscript come from a folder or an archive. Nothing outside that source is opened."""

import codecs
import gzip
import io
import os
import posixpath
import re
import tarfile
import zipfile
import zlib
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial
from itertools import islice
from pathlib import Path
from typing import IO, NamedTuple

from onefactor.core.errors import BadInput, LimitExceeded
from onefactor.core.text import text_of

MAX_LATEX = 1_000_000
"""The most bytes of LaTeX that are read, over all files."""
MAX_ARCHIVE = 100_000_000
"""The most bytes that an archive may have, packed or unpacked."""
MAX_FILES = 5_000

NOTE_ENVIRONMENT = "onefactornote"
"""The environment that holds our notes in an annotated paper."""

_LINE = re.compile(rb"([^\r\n]*)(\r\r?\n|\r|\n|\Z)")


class SourceEdit(NamedTuple):
    """An edit replaces the characters from `start` up to `end` of a file's text."""

    start: int
    end: int
    text: str | bytes


@dataclass(frozen=True, eq=False)
class SourceFile:
    name: str
    """The path within the source, with forward slashes."""
    data: bytes = field(repr=False)
    text: str = field(repr=False)

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(match.end() for match in re.finditer("\n", self.text))]

    def line(self, offset: int) -> int:
        return bisect_right(self._line_starts, offset)

    @cached_property
    def encoding(self) -> str | None:
        """Return the encoding in which the text gives back the file's bytes, unless TeX cannot read it."""
        plain = b"\n".join(line[1] for line in _LINE.finditer(self.data.removeprefix(codecs.BOM_UTF8)))
        return next(
            (
                name
                for name in ("utf-8", "cp1252")
                if self.text.encode(name, "replace").rstrip(b"\n") == plain.rstrip(b"\n")
            ),
            None,
        )

    def edited(self, edits: Iterable[SourceEdit]) -> bytes:
        """Return the file's bytes with the edits made. Its encoding and its line ends stay as they are."""
        if not (encoding := self.encoding):
            raise BadInput(f"{self.name} is in an encoding that LaTeX does not read; save it in UTF-8")
        mark = len(self.data) - len(self.data.removeprefix(codecs.BOM_UTF8))
        lines = list(_LINE.finditer(self.data, mark))

        def byte(offset: int) -> int:
            index = self.line(offset) - 1
            return lines[index].start() + len(self.text[self._line_starts[index] : offset].encode(encoding))

        pieces, done = [], 0
        for edit in sorted(edits, key=lambda each: (each.start, each.end)):
            new = edit.text
            if isinstance(new, str):
                new = new.encode(encoding).replace(b"\n", lines[0][2] or b"\n")
            pieces += [self.data[done : byte(edit.start)], new]
            done = byte(edit.end)
        return b"".join([*pieces, self.data[done:]])


class LatexSource:
    """A source gives out its files by name. It decodes each when it is first asked for."""

    def __init__(
        self,
        path: Path,
        fetch: Callable[[str], bytes | None],
        candidates: list[str],
        folder: Path | None = None,
    ) -> None:
        self.path, self.folder, self._fetch = path, folder, fetch
        self.candidates = candidates
        """The files that may be the main one."""
        self.opened: dict[str, SourceFile] = {}

    def file(self, name: str) -> SourceFile | None:
        name = posixpath.normpath(name)
        if name not in self.opened:
            if _leaves_source(name):
                raise BadInput(f"{name} lies outside the source, so it is not read")
            if (data := self._fetch(name)) is None:
                return None
            if len(data) + sum(len(each.data) for each in self.opened.values()) > MAX_LATEX:
                raise LimitExceeded(f"a manuscript may have at most {MAX_LATEX:,} bytes of LaTeX")
            try:
                text = text_of(data) if data else ""
            except BadInput as error:
                raise BadInput(f"{name}: {error}") from None
            self.opened[name] = SourceFile(name, data, text.removeprefix("\ufeff"))
        return self.opened[name]

    def with_files(self, main: str, replaced: Mapping[str, bytes]) -> "LatexSource":
        """Return the same source, as it would be if these files had other contents."""
        return LatexSource(self.path, lambda name: replaced.get(name) or self._fetch(name), [main])

    def require_apart(self, output: Path) -> None:
        """Refuse an output that would replace the source or one of the files that were read from it."""
        read = [self.folder / name for name in self.opened] if self.folder else []
        if output.exists() and any(output.samefile(each) for each in (self.path, *read)):
            raise BadInput(f"{output} is part of the manuscript; give the output another name")


def open_source(path: Path) -> LatexSource:
    """Open a .tex file, a folder, a gzipped file, or a tar or zip archive. Its content decides which."""
    try:
        return _open(path)
    except (EOFError, zlib.error, gzip.BadGzipFile, tarfile.TarError, zipfile.BadZipFile) as error:
        raise BadInput(f"{path}: the archive is damaged ({error})") from None
    except OSError as error:
        raise BadInput(f"{path}: {error.strerror or error}") from None


def _open(path: Path) -> LatexSource:
    if path.is_dir():
        fetch = partial(_from_folder, path.resolve())
        return LatexSource(path, fetch, _with_document_class(path, _names_in(path), fetch), path)
    with path.open("rb") as stream:
        data = _whole(stream, path)
    if packed := data.startswith(b"\x1f\x8b"):
        data = _whole(gzip.GzipFile(fileobj=io.BytesIO(data)), path)
    if data.startswith(b"%PDF-"):
        raise BadInput(f"{path} is a PDF; give the paper's LaTeX source")
    if data[257:262] == b"ustar" or data.startswith(b"PK\x03\x04"):
        members = _from_zip(data, path) if data.startswith(b"PK\x03\x04") else _from_tar(data, path)
        return LatexSource(path, members.get, _with_document_class(path, members, members.get))
    if packed:
        name = Path(path.name.removesuffix(".gz").removesuffix(".tex") + ".tex").name
        return LatexSource(path, {name: data}.get, [name])
    beside = partial(_from_folder, path.parent.resolve())
    return LatexSource(
        path, lambda name: data if name == path.name else beside(name), [path.name], path.parent
    )


def _whole(stream: IO[bytes] | gzip.GzipFile, path: Path) -> bytes:
    data = stream.read(MAX_ARCHIVE + 1)
    _require_small(path, 1, len(data))
    return data


def _require_small(path: Path, count: int, size: int) -> None:
    if count > MAX_FILES or size > MAX_ARCHIVE:
        raise LimitExceeded(
            f"{path}: a source may have at most {MAX_FILES:,} files and {MAX_ARCHIVE:,} bytes"
        )


def _from_tar(data: bytes, path: Path) -> dict[str, bytes]:
    """Return the regular files. Links and devices are passed over, and nothing is written to disk."""
    with tarfile.open(fileobj=io.BytesIO(data), mode="r:") as archive:
        members = list(islice(archive, MAX_FILES + 1))
        _require_small(path, len(members), sum(member.size for member in members))
        streams = {member.name: archive.extractfile(member) for member in members if member.isreg()}
        return {posixpath.normpath(name): stream.read() for name, stream in streams.items() if stream}


def _from_zip(data: bytes, path: Path) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
        _require_small(path, len(members), sum(member.file_size for member in members))
        usual = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
        if any(member.flag_bits & 1 or member.compress_type not in usual for member in members):
            raise BadInput(f"{path} is encrypted or packed in an unusual way; unpack it and give the folder")
        return {
            posixpath.normpath(member.filename): archive.open(member).read(member.file_size)
            for member in members
            if not member.is_dir()
        }


def _names_in(folder: Path) -> Iterator[str]:
    seen = 0
    for place, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(".")]
        seen += len(folders) + len(names)
        _require_small(folder, seen, 0)
        paths = (Path(place, name) for name in names)
        inside = (path for path in paths if Path(os.path.realpath(path)).is_relative_to(folder.resolve()))
        yield from (path.relative_to(folder).as_posix() for path in inside)


def _from_folder(folder: Path, name: str) -> bytes | None:
    path = Path(os.path.realpath(folder / name))
    if not path.is_relative_to(folder):
        raise BadInput(f"{name} is a link that leads outside the source, so it is not read")
    try:
        if not path.is_file():
            return None
        with path.open("rb") as stream:
            return stream.read(MAX_LATEX + 1)
    except OSError as error:
        raise BadInput(f"{name}: {error.strerror}") from None


def _leaves_source(name: str) -> bool:
    return bool(re.match(r"/|~|\||[A-Za-z]:|\.\.(/|$)", name))


def _with_document_class(path: Path, names: Iterable[str], fetch: Callable[[str], bytes | None]) -> list[str]:
    found = [
        name
        for name in sorted(names)
        if name.lower().endswith((".tex", ".ltx"))
        and not (_leaves_source(name) or posixpath.basename(name).startswith("."))
        and _is_document(fetch(name) or b"")
    ]
    if not found:
        raise BadInput(f"{path} has no .tex file with \\documentclass")
    return found


def _is_document(data: bytes) -> bool:
    """A paper that we annotated may lie beside the source, but it is not the authors'."""
    data = data.replace(b"\0", b"")  # so that UTF-16 is found too
    has_class = re.search(rb"(?:^|[\r\n])[^%\r\n]*\\documentclass", data)
    return bool(has_class) and rf"\newenvironment{{{NOTE_ENVIRONMENT}}}".encode() not in data
