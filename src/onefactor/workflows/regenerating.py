"""Making a stored set again from its index, and comparing the two."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from onefactor.core.errors import BadInput
from onefactor.core.files import digest_of
from onefactor.store import envelopes, statements
from onefactor.store.folder import certificates_of, files_below
from onefactor.store.statements import INDEX, RESULTS, SIGNER, SUFFIX, Index
from onefactor.workflows.auditing import run_audit
from onefactor.workflows.progress import Progress


@dataclass(frozen=True)
class Comparison:
    differences: list[str]
    certificates: int
    same_key: bool
    exit_code: int
    """Of the new audit."""


def run_regeneration(
    given: Path, out: Path, progress: Progress, key: Path | None, jobs: int | None
) -> Comparison:
    old = (given.parent if given.name == INDEX else certificates_of(given)).resolve()
    if out.resolve() == old.parent or out.resolve().is_relative_to(old):
        raise BadInput(
            f"--out {out} would replace the set that it is to be compared with; choose another folder"
        )
    try:
        index = statements.parse(envelopes.read(old / INDEX).payload)
        if not isinstance(index, Index):
            raise BadInput("it is not an index")
    except BadInput as error:
        raise BadInput(f"{old / INDEX}: {error}") from None
    results = run_audit(index.settings, out, progress, key=key, jobs=jobs)
    new = out / "certificates"
    same_key = digest_of(old / SIGNER) == digest_of(new / SIGNER)
    return Comparison(
        list(_differences(old, new, same_key)),
        results["totals"]["certificates"],
        same_key,
        results["exit_code"],
    )


def _differences(old: Path, new: Path, same_key: bool) -> Iterator[str]:
    before, after = set(files_below(old)), set(files_below(new))
    for name in sorted((before | after) - {SIGNER}):
        if name not in before or name not in after:
            yield f"certificates/{name}: only in the {'stored' if name in before else 'new'} set"
        elif name.endswith(SUFFIX) and _payload(old / name) != _payload(new / name):
            yield f"certificates/{name}: the payload differs"
        elif (same_key or not name.endswith(SUFFIX)) and digest_of(old / name) != digest_of(new / name):
            yield f"certificates/{name}: the {'signature' if name.endswith(SUFFIX) else 'file'} differs"
    stored = digest_of(old.parent / RESULTS)
    if stored != digest_of(new.parent / RESULTS):
        yield f"{RESULTS}: {'the file differs' if stored else 'only in the new set'}"


def _payload(path: Path) -> bytes | None:
    try:
        return envelopes.read(path).payload
    except (BadInput, OSError):
        return None
