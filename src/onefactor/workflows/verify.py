"""`verify` runs a set's whole plan again, so that nothing in the set is taken on its signer's word."""

import re
from collections import defaultdict
from collections.abc import Iterable
from contextlib import closing, suppress
from dataclasses import dataclass, replace
from hashlib import sha256
from pathlib import Path
from typing import Any

from onefactor.additions.user_files import load_user_file
from onefactor.checkers.formulas.statement import stated
from onefactor.core import strict_json
from onefactor.core.errors import BadInput, LimitExceeded, OnefactorError
from onefactor.core.files import digest_of
from onefactor.core.plurals import counted
from onefactor.core.signals import interruptible
from onefactor.evidence.formulas import PROOF, Formulas, parsed
from onefactor.model.claims import Catalogue, Check
from onefactor.model.comparing import differences
from onefactor.model.evidence import Certificate
from onefactor.model.outcome import Outcome, guarded
from onefactor.model.results import Audit
from onefactor.model.settings import USER_FILE_PREFIX, UserConstruction, format_of
from onefactor.registry import catalogue
from onefactor.store import keys, statements
from onefactor.store.folder import certificates_of, files_below
from onefactor.store.stated import earlier_digests
from onefactor.store.statements import INDEX, RESULTS, SCRIPT, SIGNER, SUFFIX, Index
from onefactor.sweep.outcomes import apart, local_pool, prepare, swept
from onefactor.sweep.plan import Plan, PlannedTask, Task
from onefactor.workflows.opening import Opener
from onefactor.workflows.progress import Progress
from onefactor.workflows.results import results
from onefactor.workflows.verdicts import Remark, Verification, incidental

_CERTIFICATE_NAME = re.compile(r"(proof-.+|[a-z]+\d+(-[a-z]+\d+)*)\.dsse\.json")
_PROOF_NAME = re.compile("[a-z-]{1,40}")


def verify_paths(
    paths: Iterable[Path],
    trust: Path | None,
    progress: Progress,
    jobs: int | None = None,
    options: frozenset[str] = frozenset(),
) -> list[Verification]:
    trusted, found = keys.load_public(trust) if trust else None, []
    local_pool(jobs).close()  # refuses a bad --jobs
    for path in paths:
        found.append(Verification(str(path), trusted is not None))
        with interruptible():
            _Verifier(found[-1], Opener(found[-1], trusted), progress, jobs, options).run(path)
    return found


@dataclass
class _Verifier:
    found: Verification
    opener: Opener
    progress: Progress
    jobs: int | None
    options: frozenset[str]

    def run(self, path: Path) -> None:
        try:
            first = certificates_of(path) / INDEX if path.is_dir() else path
            statement = self.opener.first(first)
            if isinstance(statement, Index):
                self.whole_set(first, statement)
            elif statement:
                self.single(first, statement)
        except OnefactorError as error:
            self.found.add(path, "contents", error, judged=False)
        except OSError as error:
            self.found.add(error.filename or path, "contents", error.strerror, judged=False)

    def single(self, path: Path, certificate: Certificate) -> None:
        user_files: tuple[UserConstruction, ...] = ()
        if certificate.claim.startswith(USER_FILE_PREFIX):  # a user's construction is defined by its witness
            proof = certificate.check if _PROOF_NAME.fullmatch(certificate.check) else PROOF
            sound, witness = self.opener.witness(
                path.with_name(f"proof-{proof}.{Formulas.suffix}"), certificate
            )
            if not sound:
                return
            if witness is None:
                raise BadInput("the file of formulas that it is about is not beside it")
            name = f"{certificate.claim.removeprefix(USER_FILE_PREFIX)}.of"
            user_files = (replace(load_user_file(witness), name=name),)
        claims = catalogue(None, user_files)
        claim = claims.get(certificate.claim)
        check = claim and claim.all_checks.get(certificate.check)
        if not claim or not check or not check.suffix:
            lacking = f"{claim.title} has no certified check {certificate.check[:40]!r}" if claim else None
            # A later release may have added it, if it is in the latest format.
            cause = lacking or f"there is no claim {certificate.claim[:40]!r}"
            self.found.add(path, "contents", cause, judged=certificate.format == 1)
            return
        values = {
            name: certificate.parameters[name] for name in claim.parameters if name in certificate.parameters
        }
        entry = PlannedTask(
            task := Task.of(claim.id, check.id, values), claim, check, certificate.derivation, task
        )
        shown = ", ".join(f"{name} = {value}" for name, value in values.items()) or check.id
        kind = str(certificate.checked.get("result", certificate.checked.get("object")))[:40].replace(
            "-", " "
        )
        claimed = "" if self.replays(check) else "claimed to be "
        self.found.about = f"{claim.title}, {shown} ({claimed}{kind})"
        if user_files:  # its name does not say what it proves, or what it assumes
            self.found.about += f": {_statement(user_files[0])}"
        elif isinstance(assumed := certificate.checked.get("assumes"), list) and assumed:
            self.found.about += f", assuming {', '.join(map(str, assumed))[:200]}"
        name = Path(f"{entry.name}{SUFFIX}").name
        if path.name == INDEX or (_CERTIFICATE_NAME.fullmatch(path.name) and path.name != name):
            self.found.add(path, "contents", f"it was renamed: it is the certificate {entry.name}")
        if check.option:
            tried = self.replays(check)
            [outcome] = check.perform_together([check], self.progress.notice) if tried else [check.presumed()]
            self.confirm(claims, path, entry, certificate, outcome)
        else:
            self.confirm(claims, path, entry, certificate, None)
        self.found.finished = True

    def replays(self, check: Check) -> bool:
        return check.option in {"", *self.options}

    def confirm(
        self, claims: Catalogue, path: Path, entry: PlannedTask, stored: Certificate, outcome: Outcome | None
    ) -> None:
        """Confirm one certificate, given the outcome of its task if that was run."""
        check, name = entry.check, Path(entry.witness_file).name
        stated = (entry.task.parameters, name, format_of(max(entry.claim.since, check.since)))
        if (stored.parameters, stored.subject, stored.format) != stated:
            self.found.add(path, "contents", "the statement's fields are not those of its format")
            return
        sound, witness = self.opener.witness(path.with_name(name), stored)
        if not sound:
            return
        fresh = entry.certificate(outcome) if outcome else None
        same = fresh is not None and statements.payload(fresh) == statements.payload(stored)
        replayed = self.replays(check)
        remark = incidental(path, check, stored, fresh, replayed) if fresh and not same else None
        if same:
            outcome = Outcome("passed", check.confirmed)
        elif remark and check.option:
            outcome = guarded(lambda: check.recheck_sources(claims, entry.claim, stored, witness, replayed))
        elif outcome and check.option:
            outcome = Outcome("failed", "it is not what this release proves") if fresh else outcome
        else:
            outcome = guarded(lambda: check.recheck(claims, entry.claim, stored, witness))
            if outcome.status == "passed" and fresh and not remark:
                outcome = Outcome("failed", "its witness is sound, but is not the one that its plan gives")
        if outcome.status != "passed":
            self.found.add(path, "mathematics", outcome.message, judged=outcome.status == "failed")
            return
        if remark:
            self.found.remarks.append(remark)
        if replayed:
            self.found.methods[outcome.message] += 1
        else:
            self.found.not_replayed.append(str(entry.name))

    def whole_set(self, path: Path, index: Index) -> None:
        """Verify a set. Every name that is opened comes from the plan, and none from a file."""
        folder, bounds, count = path.parent, index.settings.bounds, len(index.settings.claims)
        self.found.about = (
            f"an audit of {counted(count, 'claim')} for n <= {bounds.max_n}, g <= {bounds.max_g}"
        )
        try:
            plan = Plan(index.settings)
        except BadInput as error:
            self.found.add(path, "contents", error)
            return
        self.found.files = {
            plan.catalogue[each.id].title: _statement(each)
            for each in index.settings.user_files
            if each.id in index.settings.claims
        }
        file = (folder.parent if folder.name not in ("", "..") else folder / "..") / RESULTS
        stored = self.stored_results(file, index)
        if not self.complete(path, index, plan):
            return
        certified, outcomes = defaultdict(list), {}
        for entry in plan.certified.values():
            certified[entry.source].append(entry)
        here = apart(plan, self.options, self.progress.notice)
        with closing(local_pool(self.jobs)) as workers:
            prepare(plan, plan.costs, workers)
            self.progress.start(sum(cost.edges for cost in plan.costs.values()))
            rendering = workers.executor.submit(_rendered, stored, self.found.fingerprint)
            for tasks in (here.items(), swept(plan, plan.costs, workers)):
                for task, outcome in tasks:
                    outcomes[task] = replace(outcome, text=None)
                    for entry in certified[task]:
                        self.listed(plan, folder / f"{entry.name}{SUFFIX}", index, entry, outcome)
                    self.progress.advance(plan.costs[task].edges if task in plan.costs else 0)
            reports = None
            with suppress(workers.lost):
                reports = rendering.result()
        self.found.problems.sort(key=lambda problem: problem.file)
        self.found.remarks.sort(key=lambda remark: remark.file)
        if stored is not None:
            self.compare(file, stored, results(plan, outcomes), earlier_digests(plan, folder))
            self.reports(file, _rendered(stored, self.found.fingerprint) if reports is None else reports)
        self.found.finished = True

    def stored_results(self, file: Path, index: Index) -> Any:
        if not self.opener.unchanged(file, index.results):
            return None
        try:
            stored = strict_json.loads(file.read_bytes())
        except BadInput as error:
            self.found.add(file, "contents", error, judged=not isinstance(error, LimitExceeded))
            return None
        if not isinstance(stored, dict):
            self.found.add(file, "contents", "it is not the results of an audit")
        elif stored.get("problems") or stored.get("exit_code"):
            self.found.add(file, "contents", "it records that the audit did not pass")
        return stored

    def complete(self, path: Path, index: Index, plan: Plan) -> bool:
        """Check that the files are those that the plan calls for, and say whether the plan can be run."""
        folder, add = path.parent, self.found.add
        if missing := [name for name in plan.certified if name not in index.certificates]:
            add(path, "contents", f"it omits {len(missing):,} that its bounds require, such as {missing[0]}")
        for name in sorted(index.certificates.keys() - plan.certified.keys()):
            add(path, "contents", f"it lists {name[:80]!r}, which its bounds do not call for")
        listed = [entry for name, entry in plan.certified.items() if name in index.certificates]
        allowed = {path.name, SIGNER, SCRIPT}
        allowed |= {name for entry in listed for name in (f"{entry.name}{SUFFIX}", entry.witness_file)}
        unexpected = sorted(set(files_below(folder)) - allowed)
        for name in unexpected:
            add(folder / name, "contents", "it is not in the index: it was added or renamed")
        if self.opener.regular(folder / SIGNER) and keys.load_public(folder / SIGNER) != self.opener.keys[0]:
            add(folder / SIGNER, "contents", "it is not the key that signed the index")
        if self.opener.unchanged(folder / SCRIPT, index.script):
            if index.script not in statements.released_scripts():
                add(folder / SCRIPT, "contents", "it is not a script that any release shipped: do not run it")
            elif index.script != sha256(statements.script()).hexdigest():
                self.found.remarks.append(Remark(str(folder / SCRIPT), "it is an earlier release's script"))
        return not missing and not any(name in plan.catalogue for name in unexpected)  # a link for a folder

    def listed(self, plan: Plan, file: Path, index: Index, entry: PlannedTask, outcome: Outcome) -> None:
        stored, payload = self.opener.open(file, listed=True) if self.opener.regular(file) else (None, b"")
        if not stored:
            return
        if not isinstance(stored, Certificate) or (stored.claim, stored.check, stored.parameters) != (
            entry.claim.id,
            entry.check.id,
            entry.task.parameters,
        ):
            self.found.add(file, "contents", "it was renamed: it is about something else than its name says")
        elif sha256(payload).hexdigest() != index.certificates[str(entry.name)]:
            self.found.add(file, "contents", "it is not the certificate that the index lists")
        else:
            self.confirm(plan.catalogue, file, entry, stored, outcome)

    def compare(self, file: Path, stored: Any, now: Audit, earlier: set[str]) -> None:
        if now.exit_code == 2:  # our own crash is no evidence against the set
            first = now.problems[0]
            self.found.add(file, "mathematics", f"{first.claim}, {first.check}: {first.detail}", judged=False)
            return
        for difference in differences(stored, now, earlier):
            if difference.fact:
                self.found.add(file, "contents", difference)
            else:
                self.found.remarks.append(Remark.of(file, difference))

    def reports(self, results: Path, digests: dict[str, str] | str) -> None:
        if isinstance(digests, str):
            self.found.remarks.append(Remark(str(results), f"no report can be rendered from it: {digests}"))
            return
        for name, digest in digests.items():
            file = results.with_name(name)
            if file.is_symlink() or (file.exists() and (not file.is_file() or digest_of(file) != digest)):
                cause = "it is not what audit.json renders to: `onefactor report` makes it again"
                self.found.remarks.append(Remark(str(file), cause))


def _statement(user_file: UserConstruction) -> str:
    return stated(parsed(user_file.text)).normal_form


def _rendered(stored: Any, fingerprint: str | None) -> dict[str, str] | str:
    """Return the digest of each report, or the reason why there are none."""
    from onefactor.render import render_reports

    try:
        return {name: sha256(data).hexdigest() for name, data in render_reports(stored, fingerprint).items()}
    except OnefactorError as error:
        return str(error)
    except Exception as error:  # forged results must not end the run before they are rejected
        return f"our code crashed: {type(error).__name__}: {error}"
