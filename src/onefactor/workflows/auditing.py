"""An audit from start to end: plan, run, certify, report."""

import json
import platform
import time
from collections import defaultdict
from contextlib import closing
from dataclasses import replace
from hashlib import sha256
from importlib import metadata, resources
from pathlib import Path
from typing import Any

from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey

from onefactor.claims.settings import Settings
from onefactor.core.errors import OnefactorError
from onefactor.core.files import digest_of
from onefactor.core.limits import require_integer
from onefactor.core.version import code_version
from onefactor.derivation.building import generate
from onefactor.evidence.outcome import Outcome
from onefactor.evidence.subjects import subject_of
from onefactor.render import render_reports
from onefactor.store import envelopes, keys
from onefactor.store.folder import OutputFolder, output_folder
from onefactor.store.journal import Journal
from onefactor.store.statements import INDEX, RESULTS, SCRIPT, SIGNER, SUFFIX, Certificate, Index
from onefactor.sweep.cluster import Cluster
from onefactor.sweep.plan import Task, cost, perform, plan
from onefactor.sweep.pool import LocalPool, Workers, available_cores
from onefactor.sweep.running import run_all, warm_up
from onefactor.workflows.progress import Progress, estimate
from onefactor.workflows.results import results

MAX_JOBS = 1024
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
) -> dict[str, Any]:
    """Write `certificates/` and `reports/` under `out`, and return what `audit.json` holds."""
    started = time.monotonic()
    if jobs is not None:
        require_integer("--jobs", jobs, 1)
    signer = keys.load_private(key) if key else Ed25519PrivateKey.generate()
    with output_folder(out) as folder:
        tasks = plan(settings.bounds, settings.claims, settings.plan)
        workers: Workers = (
            Cluster(scheduler) if scheduler else LocalPool(min(jobs or available_cores(), MAX_JOBS))
        )
        try:
            with closing(workers):
                count = workers.count()
                outcomes = _sweep(tasks, settings, folder, workers, resume, progress)
            found = results(settings, outcomes)
            _publish(found, outcomes, settings, folder, signer, _run_record(signer, count, started))
            folder.commit()
        except OSError as error:
            raise OnefactorError(
                f"cannot write the output folder {out}: {error.strerror}; an earlier audit there is whole, "
                "and --resume continues this one"
            ) from None
    return found


def _sweep(
    tasks: list[Task],
    settings: Settings,
    folder: OutputFolder,
    workers: Workers,
    resume: bool,
    progress: Progress,
) -> dict[Task, Outcome]:
    """Every task's outcome, in the plan's order. The witnesses to keep are written as they come."""
    sources = {task: task.source for task in tasks}
    costs = {source: cost(source.derivation) for source in dict.fromkeys(sources.values())}
    kept = defaultdict(list)
    for task, source in sources.items():
        if task.certificate and settings.keeps(costs[source].size):
            kept[source].append(f"certificates/{task.witness_file}")

    journal = Journal(folder.journal, settings)
    done = {
        source: outcome
        for source, outcome in (journal.trusted() if resume else {}).items()
        if source in costs
        and all(digest_of(folder.staging / name) == outcome.digest for name in kept[source])
    }
    if resume:
        progress.notice(f"Resuming: {len(done):,} of {len(costs):,} tasks are done and can be trusted.")
    folder.keep_only({name for source in done for name in kept[source]})
    todo = {source: costs[source] for source in costs if source not in done}
    disk = sum(len(names) * (_FILE_BYTES + 14 * costs[source].size) for source, names in kept.items())
    progress.notice(
        estimate(
            todo.values(), workers.count(), disk + _FILE_BYTES * sum(bool(task.certificate) for task in tasks)
        )
    )
    with journal.opened(resume) as stream:
        warm_up(detachment=True)
        progress.start(sum(each.edges for each in todo.values()))
        for source, outcome in run_all(
            perform, {source: each.seconds for source, each in todo.items()}, workers
        ):
            if outcome.digest:
                for name in kept[source]:
                    _write_witness(folder, name, source, outcome)
            done[source] = replace(
                outcome,
                text=None,
                witness=outcome.witness or (source.parameters if outcome.status == "error" else {}),
            )
            journal.record(stream, source, done[source])
            progress.advance(todo[source].edges)
    return {task: done[source] for task, source in sources.items()}


def _write_witness(folder: OutputFolder, name: str, source: Task, outcome: Outcome) -> None:
    folder.write(name, outcome.text or b"")
    if outcome.text is None and (node := source.derivation):
        with (folder.staging / name).open("wb") as stream:
            subject_of(node).judge(generate(node), stream.write)
        if digest_of(folder.staging / name) != outcome.digest:
            raise OnefactorError(f"building {source.certificate} twice gave two different witnesses")


def _publish(
    found: dict[str, Any],
    outcomes: dict[Task, Outcome],
    settings: Settings,
    folder: OutputFolder,
    signer: Ed25519PrivateKey,
    run: dict[str, Any],
) -> None:
    keyid, digests = run["fingerprint"], {}
    for task, outcome in outcomes.items():
        if task.certificate and outcome.digest:
            payload = Certificate(task, task.derivation, outcome.digest, outcome.checked).payload()
            digests[task.certificate] = sha256(payload).hexdigest()
            folder.write(f"certificates/{task.certificate}{SUFFIX}", envelopes.seal(payload, signer, keyid))
    script = resources.files("onefactor.store").joinpath(SCRIPT).read_bytes().replace(b"\r\n", b"\n")
    folder.write(f"certificates/{SCRIPT}", script)
    folder.write(f"certificates/{SIGNER}", keys.public_pem(signer.public_key()))
    text = _one_record_a_line(found)
    folder.write(RESULTS, text)
    folder.write("reports/run.json", _one_record_a_line(run))
    for name, data in render_reports(json.loads(text), keyid).items():
        folder.write(f"reports/{name}", data)
    index = Index(settings, digests, sha256(text).hexdigest(), sha256(script).hexdigest())
    folder.write(f"certificates/{INDEX}", envelopes.seal(index.payload(), signer, keyid))


def _one_record_a_line(fields: dict[str, Any]) -> bytes:
    """ASCII JSON that is still small, and whose differences can be read."""

    def shown(value: Any) -> str:
        if isinstance(value, list) and value:
            return "[\n  " + ",\n  ".join(map(json.dumps, value)) + "\n ]"
        return json.dumps(value)

    return (
        "{\n" + ",\n".join(f' "{name}": {shown(value)}' for name, value in fields.items()) + "\n}\n"
    ).encode()


def _run_record(signer: Ed25519PrivateKey, workers: int, started: float) -> dict[str, Any]:
    """It names no person, host or path: referees are anonymous."""
    libraries = {
        name: metadata.version(name)
        for name in ("numpy", "numba", "sympy", "z3-solver", "cryptography", "typst")
    }
    return {
        "fingerprint": keys.fingerprint(signer.public_key()),
        "versions": {"onefactor": code_version(), "python": platform.python_version(), **libraries},
        "workers": workers,
        "seconds": round(time.monotonic() - started, 1),
    }
