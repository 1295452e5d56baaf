"""Builds of the library, kept in the user's cache folder. The cache saves time and decides nothing."""

import hashlib
import os
import shutil
import tempfile
import zipfile
from collections.abc import Callable
from contextlib import ExitStack, suppress
from pathlib import Path

from platformdirs import user_cache_path

from onefactor.checkers.lean.lake import NotJudged
from onefactor.checkers.lean.replay import Replay, products, replay
from onefactor.checkers.lean.sources import Files, digest
from onefactor.core.errors import OnefactorError
from onefactor.lean import challenge
from onefactor.lean.lock import locked
from onefactor.lean.toolchain import Toolchain

BUILDS_KEPT = 3
FULL_BELOW = 50_000_000  # bytes; more than any one file of a build, which Lean may remove when it fails


def replay_with_cache(toolchain: Toolchain, sources: Files, notice: Callable[[str], None]) -> Replay:
    key = hashlib.sha256(digest(sources).encode() + os.fsencode(toolchain.lake.resolve())).hexdigest()
    archive = user_cache_path("onefactor") / "lean" / f"{key[:32]}.zip"
    with ExitStack() as stack:
        with suppress(OSError, NotImplementedError):  # a cache that cannot be locked is still safe
            archive.parent.mkdir(parents=True, exist_ok=True)
            stack.enter_context(locked(archive.parent / "lock", notice))
        if earlier := _load(archive):
            with suppress(OnefactorError):
                result, _ = replay_once(toolchain, sources, earlier, notice)
                if _all_proved(result):
                    return result
            notice("The earlier build did not pass, so it is set aside")
        result, built = replay_once(toolchain, sources, {}, notice)
        if _all_proved(result):
            _save(archive, built)
        return result


def replay_once(
    toolchain: Toolchain, sources: Files, earlier: Files, notice: Callable[[str], None]
) -> tuple[Replay, Files]:
    """The verdicts and the build's products, from a folder that lasts no longer than this call."""
    names = challenge.statement_names(challenge.text_in(sources))
    try:
        with tempfile.TemporaryDirectory(prefix="onefactor-lean-", ignore_cleanup_errors=True) as name:
            folder = Path(name)
            try:
                result = replay(toolchain.lake, sources, names, folder, earlier, notice)
            except (NotJudged, OSError):
                _blame_a_full_disk(folder)
                raise
            if not _all_proved(result):
                _blame_a_full_disk(folder)
            return result, products(folder)
    except (NotJudged, OSError) as error:
        raise OnefactorError(f"the Lean proofs could not be judged: {error}") from error


def _blame_a_full_disk(folder: Path) -> None:
    """On a full disk Lean fails in many ways, and seldom names the cause."""
    if shutil.disk_usage(folder).free < FULL_BELOW:
        raise NotJudged(f"the disk of {folder.parent} is full; TMPDIR can name another folder")


def _all_proved(result: Replay) -> bool:
    return all(map(result.proved, result.reasons))


def _load(archive: Path) -> Files:
    try:
        with zipfile.ZipFile(archive) as opened:
            return {name: opened.read(name) for name in opened.namelist()}
    except Exception:  # a damaged archive raises errors of many kinds
        return {}


def _save(archive: Path, built: Files) -> None:
    partial = archive.with_name("partial")
    with suppress(OSError):
        try:
            with zipfile.ZipFile(partial, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as opened:
                for name, content in built.items():
                    opened.writestr(name, content)
            partial.replace(archive)
        finally:
            partial.unlink(missing_ok=True)
        for old in sorted(archive.parent.glob("*.zip"), key=os.path.getmtime)[:-BUILDS_KEPT]:
            old.unlink()
