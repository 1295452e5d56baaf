import gzip
import io
import tarfile
import zipfile

import pytest

from manuscript_samples import NOTE, audited_note, between, differing, document_of, revised
from onefactor import BadInput, LimitExceeded
from onefactor.manuscripts.comparing import VersionComparison
from onefactor.manuscripts.latex import files, pending
from onefactor.manuscripts.latex.document import read_document

PART = between(r"\begin{Lemma}", r"\begin{Proposition}")
SPLIT = {"main.tex": revised(PART, "\\input{parts/product}\n"), "parts/product.tex": PART}
COVER = r"\documentclass{letter}\begin{document}Dear editor\end{document}"


def read(path):
    return read_document(files.open_source(path))


def tar(path, members, mode="w:gz"):
    with tarfile.open(path, mode) as archive:
        for name, text in members.items():
            info = tarfile.TarInfo(name)
            if isinstance(text, tuple):
                info.type, info.linkname, text = tarfile.SYMTYPE, text[0], ""
            info.size = len(text.encode())
            archive.addfile(info, io.BytesIO(text.encode()))
    return path


def folder(path, members):
    for name, text in members.items():
        (path / name).parent.mkdir(parents=True, exist_ok=True)
        (path / name).write_text(text)
    return path


def zipped(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return path


def written(path, data):
    path.write_bytes(data)
    return path


SOURCES = {
    "file": lambda at: folder(at, SPLIT) / "main.tex",
    "folder with a letter": lambda at: folder(at, SPLIT | {"cover.tex": COVER}),
    "tar.gz without a suffix": lambda at: tar(at / "2602.16319v2", SPLIT),
    "tar with a top folder": lambda at: tar(at / "a.tar", {f"./v2/{k}": v for k, v in SPLIT.items()}, "w"),
    "zip": lambda at: zipped(at / "a.zip", SPLIT),
    "gzip": lambda at: written(at / "a.gz", gzip.compress(NOTE.encode())),
    "CRLF": lambda at: written(at / "a.tex", NOTE.replace("\n", "\r\n").encode("utf-8-sig")),
    "UTF-16": lambda at: written(at / "a.tex", NOTE.encode("utf-16")),
    "Windows-1252": lambda at: written(at / "a.tex", revised("The tests", "Les épreuves").encode("cp1252")),
}


@pytest.mark.parametrize("make", SOURCES.values(), ids=SOURCES)
def test_every_form_of_a_source_gives_the_same_text(tmp_path, make):
    comparison = VersionComparison(read(make(tmp_path)), audited_note())
    assert len(comparison.items) == 4 and not differing(comparison)


def test_two_papers_in_one_folder_are_refused(tmp_path):
    with pytest.raises(BadInput, match=r"several documents \(new.tex, old.tex\)"):
        read(folder(tmp_path, {"old.tex": NOTE, "new.tex": NOTE}))


@pytest.mark.parametrize("name", ["../secret", "{here}/secret", "sub/../../secret", "link"])
def test_no_file_outside_the_source_is_read(tmp_path, name):
    (tmp_path / "secret.tex").write_text("A secret.")
    inside = folder(tmp_path / "paper", {"a.tex": revised(PART, rf"\input{{{name.format(here=tmp_path)}}}")})
    (inside / "link.tex").symlink_to(tmp_path / "secret.tex")
    for source in (inside, inside / "a.tex"):
        with pytest.raises(BadInput, match=r"a\.tex, line 35: .* outside the source"):
            read(source)


def test_a_link_in_an_archive_is_not_followed(tmp_path):
    (tmp_path / "real.tex").write_text(PART)
    with pytest.raises(BadInput, match="parts/product is not in the source"):
        read(tar(tmp_path / "a.tgz", SPLIT | {"parts/product.tex": (str(tmp_path / "real.tex"),)}))


def test_an_archive_that_unpacks_beyond_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(files, "MAX_ARCHIVE", 50_000)
    members = {"a.tex": NOTE, "filler": "0" * 60_000}
    for source in (tar(tmp_path / "a.tgz", members), zipped(tmp_path / "a.zip", members)):
        with pytest.raises(LimitExceeded, match="50,000 bytes"):
            read(source)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"%PDF-1.5", "is a PDF"),
        (gzip.compress(NOTE.encode())[:200], "damaged"),
        (b"Only words.", r"no \\begin\{document\}"),
        (revised("Blow up", "{Blow up").encode(), r"line 38: \{ is never closed"),
        (revised("Blow up", "$Blow up").encode(), "closes nothing here"),
        (revised("Blow up", r"\iffalse").encode(), r"line 38: \\iffalse .* never closed"),
        (revised("Blow up", "{" * 200).encode(), "nested more than 100"),
        (revised("Blow up", r"\def\a{\a\a}\a").encode(), "call itself"),
        (b"%" * 1_000_001, "at most 1,000,000 bytes"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_source_that_cannot_be_read_gets_its_cause(tmp_path, monkeypatch, data, cause):
    monkeypatch.setattr(pending, "MAX_TOKENS", 10_000)
    with pytest.raises(BadInput, match=cause):
        read(written(tmp_path / "a.tex", data))


def test_a_file_that_reads_itself_is_refused():
    with pytest.raises(LimitExceeded, match="read itself"):
        document_of(revised(PART, r"\input loop "), loop_tex=r"\input{loop}")
