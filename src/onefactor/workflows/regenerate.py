"""This module makes a stored set again from its index, under its own plan, and compares the two."""

from dataclasses import dataclass, field, replace
from functools import partial
from hashlib import sha256
from pathlib import Path

from onefactor.core import strict_json
from onefactor.core.errors import BadInput
from onefactor.core.files import digest_of
from onefactor.model.comparing import differences
from onefactor.model.evidence import Certificate
from onefactor.model.outcome import guarded
from onefactor.model.results import Audit
from onefactor.store import envelopes, statements
from onefactor.store.folder import certificates_of, files_below
from onefactor.store.stated import earlier_digests
from onefactor.store.statements import INDEX, RESULTS, SCRIPT, SIGNER, SUFFIX, Index
from onefactor.sweep.outcomes import apart
from onefactor.sweep.plan import Plan, PlannedTask
from onefactor.workflows.audit import run_audit
from onefactor.workflows.progress import Progress
from onefactor.workflows.results import results
from onefactor.workflows.verdicts import Remark, incidental


@dataclass
class Regeneration:
    same_key: bool
    exit_code: int
    """The exit code of the new audit."""
    certificates: int = 0
    differences: list[str] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    not_replayed: list[str] = field(default_factory=list)

    def compare_results(self, stored: Path, now: Audit, earlier: set[str]) -> None:
        try:
            found = differences(strict_json.loads(stored.read_bytes()), now, earlier)
        except (BadInput, OSError) as error:
            self.differences.append(f"{RESULTS}: {error if stored.exists() else 'only in the new set'}")
            return
        self.differences += [f"{RESULTS}: {each}" for each in found if each.fact]
        self.remarks += [Remark.of(RESULTS, each) for each in found if not each.fact]


def run_regeneration(
    given: Path, out: Path, progress: Progress, key: Path | None, jobs: int | None, options: frozenset[str]
) -> Regeneration:
    """A kind of evidence whose flag is not among `options` is left out of the new set."""
    old = (given.parent if given.name == INDEX else certificates_of(given)).resolve()
    if out.resolve() == old.parent or out.resolve().is_relative_to(old):
        raise BadInput(
            f"--out {out} would replace the set that it is to be compared with; choose another folder"
        )
    try:
        index = statements.parse(envelopes.read(old / INDEX).payload)
        if not isinstance(index, Index):
            raise BadInput("it is not an index")
        plan = Plan(index.settings)
    except BadInput as error:
        raise BadInput(f"{old / INDEX}: {error}") from None
    settings = replace(index.settings, options=index.settings.options & options)
    audit, outcomes = run_audit(settings, out, progress, key=key, jobs=jobs)
    if settings != index.settings:
        outcomes = apart(plan, (), progress.notice) | outcomes
        audit = results(plan, outcomes)
    new = out / "certificates"
    found = Regeneration(digest_of(old / SIGNER) == digest_of(new / SIGNER), audit.exit_code)
    before, after, settled = set(files_below(old)), set(files_below(new)), {SIGNER, INDEX}
    for name, entry in plan.certified.items():
        fresh, file = entry.certificate(outcomes[entry.source]), name + SUFFIX
        replayed = entry.check.option in {"", *options}
        if fresh and file not in before and not replayed:
            found.differences.append(f"certificates/{file}: it is missing from the stored set")
        elif fresh and file in before:
            same = _compare(found, plan, entry, fresh, old, index.certificates.get(name), replayed)
            found.certificates += replayed
            found.not_replayed += [] if replayed else [name]
            if not (same and replayed and found.same_key):
                settled.add(file)
            if not (same and replayed):
                settled.add(entry.witness_file)
                if entry.witness_file in before and not _is_witness(old / entry.witness_file, old / file):
                    found.differences.append(f"certificates/{entry.witness_file}: the file differs")
    for name in sorted(index.certificates.keys() - plan.certified.keys()):
        found.differences.append(
            f"certificates/{INDEX}: it lists {name[:80]!r}, which its plan does not have"
        )
    for name, path, digest in (
        (RESULTS, old.parent / RESULTS, index.results),
        (f"certificates/{SCRIPT}", old / SCRIPT, index.script),
    ):
        if path.is_file() and digest_of(path) != digest:
            found.differences.append(f"{name}: it does not have the digest that the index signs")
    for name in sorted((before | after) - settled):
        if name not in before or name not in after:
            found.differences.append(
                f"certificates/{name}: only in the {'stored' if name in before else 'new'} set"
            )
        elif digest_of(old / name) == digest_of(new / name):
            continue
        elif name == SCRIPT:
            found.remarks.append(Remark(f"certificates/{name}", "it is not this release's script"))
        else:
            found.differences.append(
                f"certificates/{name}: the {'signature' if name.endswith(SUFFIX) else 'file'} differs"
            )
    found.compare_results(old.parent / RESULTS, audit, earlier_digests(plan, old))
    return found


def _read(path: Path) -> tuple[Certificate | None, bytes]:
    try:
        payload = envelopes.read(path).payload
        statement = statements.parse(payload)
    except (BadInput, OSError):
        return None, b""
    return statement if isinstance(statement, Certificate) else None, payload


def _is_witness(witness: Path, certificate: Path) -> bool:
    stored, _ = _read(certificate)
    return stored is None or digest_of(witness) == stored.digest


def _holds(plan: Plan, entry: PlannedTask, stored: Certificate, witness: Path, replayed: bool) -> bool:
    """Say whether a certificate that has today's statement, but other sources, holds."""
    given = (plan.catalogue, entry.claim, stored)
    if entry.check.option:
        check = partial(entry.check.recheck_sources, *given, witness if witness.is_file() else None, replayed)
        return guarded(check).status == "passed"
    return witness.is_file() and guarded(partial(entry.check.recheck, *given, witness)).status == "passed"


def _compare(
    found: Regeneration,
    plan: Plan,
    entry: PlannedTask,
    fresh: Certificate,
    old: Path,
    listed: str | None,
    replayed: bool,
) -> bool:
    """Compare one certificate, and say whether its stored payload is exactly today's."""
    (stored, payload), file = _read(old / f"{entry.name}{SUFFIX}"), f"certificates/{entry.name}{SUFFIX}"
    same = payload == statements.payload(fresh)
    remark = incidental(file, entry.check, stored, fresh, replayed) if stored and not same else None
    if stored and remark and _holds(plan, entry, stored, old / entry.witness_file, replayed):
        found.remarks.append(remark)
    elif not same:
        found.differences.append(f"{file}: the payload differs")
        return False
    if listed != sha256(payload).hexdigest():
        found.differences.append(f"certificates/{INDEX}: it does not list {entry.name} as it is stored")
    return same
