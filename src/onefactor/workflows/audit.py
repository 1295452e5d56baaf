"""This module plans an audit, runs it, signs the certificates and writes the reports."""

import json
import platform
import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from hashlib import sha256
from importlib import import_module, metadata
from pathlib import Path
from typing import Any

from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey

from onefactor.core.errors import OnefactorError
from onefactor.core.files import digest_of
from onefactor.core.pool import Workers
from onefactor.core.version import code_version
from onefactor.model.outcome import Outcome
from onefactor.model.results import Audit
from onefactor.model.settings import Settings
from onefactor.store import envelopes, keys, statements
from onefactor.store.folder import OutputFolder, output_folder
from onefactor.store.journal import Journal
from onefactor.store.statements import INDEX, RESULTS, SCRIPT, SIGNER, SUFFIX, Index
from onefactor.sweep.cluster import Cluster
from onefactor.sweep.outcomes import apart, local_pool, prepare, swept
from onefactor.sweep.plan import Plan, PlannedTask, Task
from onefactor.workflows.progress import Progress, estimate
from onefactor.workflows.results import results

_FILE_BYTES = 4096


def run_audit(
    settings: Settings,
    out: Path,
    progress: Progress,
    *,
    key: Path | None = None,
    jobs: int | None = None,
    resume: bool = False,
    scheduler: str | None = None,
) -> tuple[Audit, dict[Task, Outcome]]:
    """Write `certificates/` and `reports/` under `out`. Return the results and the outcomes behind them."""
    started, pool = time.monotonic(), local_pool(jobs)
    signer = keys.load_private(key) if key else Ed25519PrivateKey.generate()
    with closing(pool), output_folder(out) as folder:
        plan = Plan(settings)
        workers: Workers = Cluster(scheduler) if scheduler else pool
        try:
            with closing(workers):
                run, count = _Run(plan, folder, signer), workers.count()
                for task, outcome in run.sweep(workers, resume, progress):
                    if not run.outcomes:
                        _get_ready(plan)
                    run.certify(task, outcome)
            found = results(plan, run.outcomes)
            run.publish(found, {"workers": count, "seconds": round(time.monotonic() - started, 1)})
            if aside := folder.commit():
                progress.notice(f"The files compiled from the earlier findings.tex are now in {aside}.")
        except OSError as error:
            raise OnefactorError(
                f"cannot write the output folder {out}: {error.strerror}; an earlier audit there is whole, "
                "and --resume continues this one"
            ) from None
    return found, run.outcomes


def _get_ready(plan: Plan) -> object:
    """Load what the report needs. This is called while the workers are busy, so it costs no time."""
    import_module("onefactor.render")
    return plan.exhibits


class _Run:
    def __init__(self, plan: Plan, folder: OutputFolder, signer: Ed25519PrivateKey) -> None:
        self.plan, self.folder, self.signer = plan, folder, signer
        self.keyid = keys.fingerprint(signer.public_key())
        self.outcomes: dict[Task, Outcome] = {}
        self.digests: dict[str, str] = {}
        self.certified: dict[Task, list[PlannedTask]] = defaultdict(list)
        for entry in plan.certified.values():
            self.certified[entry.source].append(entry)

    def kept(self, task: Task) -> list[str]:
        """Return the files that are to hold the task's witness."""
        cost = self.plan.costs.get(task)
        keeps = self.plan.settings.keeps(cost.size if cost else 0)
        return [f"certificates/{entry.witness_file}" for entry in self.certified[task] if keeps]

    def sweep(self, workers: Workers, resume: bool, progress: Progress) -> Iterator[tuple[Task, Outcome]]:
        """Yield each task with its outcome, once its witnesses are written."""
        plan, folder, costs = self.plan, self.folder, self.plan.costs
        journal = Journal(folder.journal, plan.settings)
        done = {
            task: outcome
            for task, outcome in (journal.trusted() if resume else {}).items()
            if task in costs
            and all(digest_of(folder.staging / name) == outcome.digest for name in self.kept(task))
        }
        if resume:
            progress.notice(f"Resuming: {len(done):,} of {len(costs):,} tasks are done and can be trusted.")
        here = apart(plan, plan.settings.options, progress.notice)
        folder.keep_only({name for task in done for name in self.kept(task)})
        todo = {task: cost for task, cost in costs.items() if task not in done}
        disk = sum(len(self.kept(task)) * (_FILE_BYTES + 14 * cost.size) for task, cost in costs.items())
        progress.notice(estimate(todo.values(), workers.count(), disk + _FILE_BYTES * len(plan.certified)))
        with journal.opened(resume) as stream:
            yield from done.items()
            yield from ((task, self.written(task, outcome)) for task, outcome in here.items())
            prepare(plan, todo, workers)
            progress.start(sum(cost.edges for cost in todo.values()))
            for task, outcome in swept(plan, todo, workers):
                outcome = self.written(task, outcome)
                journal.record(stream, task, outcome)
                yield task, outcome
                progress.advance(todo[task].edges)

    def written(self, task: Task, outcome: Outcome) -> Outcome:
        for name in self.kept(task) if outcome.digest else []:
            self.folder.write(name, outcome.text or b"")
            entry = self.certified[task][0]
            if outcome.text is None and entry.derivation:
                with (self.folder.staging / name).open("wb") as stream:
                    entry.check.write_witness(self.plan.catalogue, entry.derivation, stream)
                if digest_of(self.folder.staging / name) != outcome.digest:
                    raise OnefactorError(f"building {entry.name} twice gave two different witnesses")
        witness = outcome.witness or (task.parameters if outcome.status == "error" else {})
        return replace(outcome, text=None, witness=witness)

    def certify(self, task: Task, outcome: Outcome) -> None:
        self.outcomes[task] = outcome
        for entry in self.certified[task]:
            if entry.name and (certificate := entry.certificate(outcome)):
                payload = statements.payload(certificate)
                self.digests[entry.name] = sha256(payload).hexdigest()
                self.seal(f"{entry.name}{SUFFIX}", payload)

    def seal(self, name: str, payload: bytes) -> None:
        self.folder.write(f"certificates/{name}", envelopes.seal(payload, self.signer, self.keyid))

    def publish(self, found: Audit, figures: dict[str, Any]) -> None:
        """Write the results, the reports and the index.

        They name no person or host: referees are anonymous.
        """
        from onefactor.render import render_reports

        fields, script = found.model_dump(), statements.script()
        text = _one_record_a_line(fields)
        libraries = ("numpy", "numba", "sympy", "z3-solver", "cryptography", "typst")
        versions = {"onefactor": code_version(), "python": platform.python_version()}
        versions |= {name: metadata.version(name) for name in libraries}
        files = {
            f"certificates/{SCRIPT}": script,
            f"certificates/{SIGNER}": keys.public_pem(self.signer.public_key()),
            RESULTS: text,
            "reports/run.json": _one_record_a_line(
                {"fingerprint": self.keyid, "versions": versions, **figures}
            ),
            **{f"reports/{name}": data for name, data in render_reports(fields, self.keyid).items()},
        }
        for name, data in files.items():
            self.folder.write(name, data)
        index = Index(self.plan.settings, self.digests, sha256(text).hexdigest(), sha256(script).hexdigest())
        self.seal(INDEX, statements.payload(index))


def _one_record_a_line(fields: dict[str, Any]) -> bytes:
    """Write aSCII JSON that is still small, and whose differences can be read."""

    def shown(value: Any) -> str:
        if isinstance(value, list) and value:
            return "[\n  " + ",\n  ".join(map(json.dumps, value)) + "\n ]"
        return json.dumps(value)

    return (
        "{\n" + ",\n".join(f' "{name}": {shown(value)}' for name, value in fields.items()) + "\n}\n"
    ).encode()
