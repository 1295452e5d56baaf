"""This module installs conda-forge's build of Lean in the user's data folder."""

import asyncio
import shutil
from collections.abc import Callable
from pathlib import Path

from onefactor.core.errors import OnefactorError
from onefactor.lean.lock import locked
from onefactor.lean.toolchain import COST, Toolchain, needed_version, own_folder, version_of

BYTES_NEEDED = 4_000_000_000


def install(notice: Callable[[str], None]) -> Toolchain:
    """Install Lean. The installation appears whole or not at all."""
    version = needed_version()
    target = own_folder(version)
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with locked(target.with_name("lean.lock"), notice):
            if version_of(target / "bin" / "lean") != version:
                notice(f"Installing Lean {version} from conda-forge into {target}. This {COST}.")
                _install(version, target)
    except ImportError as error:
        raise OnefactorError("installing Lean needs py-rattler: `pip install 'onefactor[lean]'`") from error
    except Exception as error:  # rattler's errors have no common base
        raise OnefactorError(f"Lean {version} could not be installed: {_cause(error)}") from error
    return Toolchain(target, version)


def _install(version: str, target: Path) -> None:
    staging = target.with_name(f"{target.name}.partial")
    shutil.rmtree(staging, ignore_errors=True)  # left by a run that was killed
    free = shutil.disk_usage(target.parent).free
    if free < BYTES_NEEDED:
        raise OnefactorError(f"the disk of {target.parent} has only {free / 1e9:.1f} GB free")
    try:
        staging.mkdir()
        asyncio.run(_fetch(version, staging / "prefix", staging / "downloads", target))
        if version_of(staging / "prefix" / "bin" / "lean") != version:
            raise OnefactorError("conda-forge's build does not run on this machine")
        if target.exists():
            target.rename(staging / "damaged")
        (staging / "prefix").rename(target)
    finally:
        shutil.rmtree(staging, ignore_errors=True)


async def _fetch(version: str, prefix: Path, downloads: Path, final: Path) -> None:
    """`downloads` is on the same disk as `prefix`, so that files are linked from it and not copied."""
    import rattler

    client = rattler.Client.default_client()
    records = await rattler.solve(
        ["conda-forge"],
        [f"lean4 =={version}"],
        gateway=rattler.Gateway(cache_dir=downloads / "index", client=client),
        virtual_packages=rattler.VirtualPackage.detect(),
    )
    await rattler.install(
        records,
        prefix,
        cache_dir=downloads / "packages",
        client=client,
        alternative_target_prefix=final,
    )


def _cause(error: Exception) -> str:
    text = " ".join(str(error).split())
    if "no space left" in text.lower() or "quota exceeded" in text.lower():
        return "the disk is full"
    if isinstance(error, OnefactorError | OSError):
        return text
    if type(error).__name__ == "SolverError":
        return "conda-forge has no build of it for this machine; elan may have one"
    return f"the download failed ({text[:300]})"
