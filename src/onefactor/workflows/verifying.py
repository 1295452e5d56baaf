"""`verify`: one path for a single certificate and for a whole set."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import closing
from hashlib import sha256
from pathlib import Path

from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey

from onefactor.claims.registry import CLAIMS
from onefactor.core import strict_json
from onefactor.core.errors import BadInput, LimitExceeded
from onefactor.core.files import digest_of
from onefactor.evidence.outcome import Outcome
from onefactor.store import envelopes, keys, statements
from onefactor.store.folder import certificates_of, files_below
from onefactor.store.statements import INDEX, RESULTS, SCRIPT, SIGNER, SUFFIX, Certificate, Index, NotOurs
from onefactor.sweep.plan import cost, plan
from onefactor.sweep.pool import LocalPool, available_cores
from onefactor.sweep.running import run_all, warm_up
from onefactor.workflows.completeness import contradictions
from onefactor.workflows.progress import Progress
from onefactor.workflows.recheck import Job, disagreement, misstated, recheck
from onefactor.workflows.verification import Verification

_CERTIFICATE_NAME = re.compile(r"(proof-.+|[a-z]+\d+(-[a-z]+\d+)*)\.dsse\.json")


def verify_paths(paths: Iterable[Path], trust: Path | None, progress: Progress) -> list[Verification]:
    trusted = keys.load_public(trust) if trust else None
    return [_Verifier(path, trusted, progress).run() for path in paths]


class _Verifier:
    def __init__(self, path: Path, trusted: Ed25519PublicKey | None, progress: Progress) -> None:
        self.path, self.trusted, self.progress = path, trusted, progress
        self.found = Verification(str(path), trusted is not None)
        self.keys = [trusted] if trusted else []
        """Those that may have signed. After the first file, the one that did."""

    def run(self) -> Verification:
        try:
            first = certificates_of(self.path) / INDEX if self.path.is_dir() else self.path
            self._find_signer(first)
            statement, _ = self._open(first)
            if statement and self.trusted:
                self.found.trusted = self.keys[0] == self.trusted
                if not self.found.trusted:
                    self.found.add(
                        first, "signer", "it is signed with another key than the one named by --trust"
                    )
            if isinstance(statement, Index):
                self._mathematics(self._set(first, statement))
            elif statement:
                self._mathematics(self._single(first, statement))
        except BadInput as error:
            self.found.add(self.path, "contents", error, judged=False)
        except OSError as error:
            self.found.add(error.filename or self.path, "contents", error.strerror, judged=False)
        return self.found

    def _find_signer(self, first: Path) -> None:
        for folder in first.absolute().parents[:2]:
            if (folder / SIGNER).is_file():
                self.keys.append(keys.load_public(folder / SIGNER))
                return

    def _open(self, path: Path, listed: bool = False) -> tuple[Certificate | Index | None, bytes]:
        """The statement in a file and its payload, if it is ours and its signature is sound."""
        statement = None
        try:
            envelope = envelopes.read(path)
        except BadInput as error:
            self.found.add(path, "contents", error, judged=listed)
            return None, b""
        signer = next((key for key in self.keys if envelope.signed_by(key)), None)
        try:
            statement = statements.parse(envelope.payload)
        except BadInput as error:
            self.found.add(path, "contents", error, judged=not isinstance(error, NotOurs | LimitExceeded))
            if isinstance(error, NotOurs) and not self.keys:
                return None, b""
        if not envelope.signatures:
            self.found.add(path, "signature", "it has no signature")
        elif not self.keys:
            self.found.add(
                path,
                "signature",
                f"there is no {SIGNER} beside it: name the public key with --trust",
                judged=False,
            )
        elif signer is None:
            self.found.add(
                path,
                "signature",
                "the signature does not match: the payload was changed, or the key is the wrong one",
            )
        else:
            self.keys, self.found.fingerprint = [signer], keys.fingerprint(signer)
            return statement, envelope.payload
        return None, b""

    def _single(self, path: Path, certificate: Certificate) -> dict[Path, Certificate]:
        task = certificate.task
        shown = ", ".join(f"{name} = {value}" for name, value in task.values) or task.check
        kind = certificate.checked.get("result", certificate.checked.get("object"))
        self.found.about = f"{CLAIMS[task.claim].title}, {shown} ({str(kind)[:40].replace('-', ' ')})"
        name = Path(f"{task.certificate}{SUFFIX}").name
        if path.name == INDEX or (_CERTIFICATE_NAME.fullmatch(path.name) and path.name != name):
            self.found.add(path, "contents", f"it was renamed: it is the certificate {task.certificate}")
        return {path: certificate}

    def _set(self, path: Path, index: Index) -> dict[Path, Certificate]:
        """Every name that is opened comes from the plan, and none from a file."""
        folder, settings = path.parent, index.settings
        bounds, count = settings.bounds, len(settings.claims)
        self.found.about = (
            f"an audit of {count} claim{'s' * (count != 1)} for n <= {bounds.max_n}, g <= {bounds.max_g}"
        )
        tasks = plan(bounds, settings.claims, settings.plan)
        required = {task.certificate: task for task in tasks if task.certificate}
        present = set(files_below(folder))
        if missing := [name for name in required if name not in index.certificates]:
            self.found.add(
                path, "contents", f"it omits {len(missing):,} that its bounds require, such as {missing[0]}"
            )
        for name in sorted(index.certificates.keys() - required.keys()):
            self.found.add(path, "contents", f"it lists {name[:80]!r}, which its bounds do not call for")
        listed = {name: task for name, task in required.items() if name in index.certificates}
        allowed = {
            path.name,
            SIGNER,
            SCRIPT,
            *(name + SUFFIX for name in listed),
            *(task.witness_file for task in listed.values()),
        }
        for name in sorted(present - allowed):
            self.found.add(folder / name, "contents", "it is not in the index: it was added or renamed")
        if (
            self._regular(folder / SIGNER, SIGNER in present)
            and keys.load_public(folder / SIGNER) != self.keys[0]
        ):
            self.found.add(folder / SIGNER, "contents", "it is not the key that signed the index")
        self._unchanged(folder / SCRIPT, index.script)
        results = (folder.parent if folder.name not in ("", "..") else folder / "..") / RESULTS
        if self._unchanged(results, index.results):
            for cause in contradictions(strict_json.loads(results.read_bytes()), settings, tasks):
                self.found.add(results, "contents", cause)
        certificates = {}
        for name, task in listed.items():
            file = folder / (name + SUFFIX)
            certificate, payload = (
                self._open(file, listed=True)
                if self._regular(file, name + SUFFIX in present)
                else (None, b"")
            )
            if not certificate:
                continue
            if not isinstance(certificate, Certificate) or certificate.task != task:
                self.found.add(
                    file, "contents", "it was renamed: it is about something else than its name says"
                )
            elif sha256(payload).hexdigest() != index.certificates[name]:
                self.found.add(file, "contents", "it is not the certificate that the index lists")
            else:
                certificates[file] = certificate
        return certificates

    def _regular(self, path: Path, present: bool) -> bool:
        if not present:
            self.found.add(path, "contents", "it is missing")
        elif path.is_symlink() or not path.is_file():
            self.found.add(path, "contents", "it is a link or a device, not a file")
        else:
            return True
        return False

    def _unchanged(self, path: Path, digest: str) -> bool:
        if not self._regular(path, path.exists() or path.is_symlink()):
            return False
        if changed := digest_of(path) != digest:
            self.found.add(
                path, "contents", "it was edited: it does not have the digest that the index signs"
            )
        return not changed

    def _job(self, path: Path, certificate: Certificate) -> Job | None:
        try:
            if cause := misstated(certificate):
                self.found.add(path, "mathematics", cause)
                return None
        except LimitExceeded as error:
            self.found.add(path, "mathematics", error, judged=False)
            return None
        witness = path.with_name(Path(certificate.task.witness_file).name)
        if not witness.exists() and not witness.is_symlink():
            return Job.of(certificate, None)
        if not self._regular(witness, True):
            return None
        if digest_of(witness) != certificate.digest:
            self.found.add(
                witness, "mathematics", "the witness was changed: it does not have its certificate's digest"
            )
            return None
        return Job.of(certificate, witness)

    def _mathematics(self, certificates: dict[Path, Certificate]) -> None:
        jobs = defaultdict(list)
        for path, certificate in certificates.items():
            if job := self._job(path, certificate):
                jobs[job].append(path)
        outcomes = dict(self._outcomes(list(jobs)))
        for job, paths in jobs.items():
            for path in paths:
                if outcomes[job].status == "error":
                    self.found.add(path, "mathematics", outcomes[job].message, judged=False)
                elif cause := disagreement(certificates[path], job, outcomes[job]):
                    self.found.add(path, "mathematics", cause)
                else:
                    self.found.methods[job.method] += 1
        self.found.finished = True

    def _outcomes(self, jobs: list[Job]) -> Iterator[tuple[Job, Outcome]]:
        if len(jobs) <= 1:
            yield from ((job, recheck(job)) for job in jobs)
            return
        costs = {job: cost(job.derivation) for job in jobs}
        warm_up(detachment=any(job.task.claim == "detachment" and not job.witness for job in jobs))
        self.progress.start(sum(each.edges for each in costs.values()))
        with closing(LocalPool(available_cores())) as workers:
            for job, outcome in run_all(recheck, {job: each.seconds for job, each in costs.items()}, workers):
                self.progress.advance(costs[job].edges)
                yield job, outcome
