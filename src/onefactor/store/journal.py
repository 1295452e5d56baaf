"""The journal records the outcomes so far, for `--resume`.

A resumed audit signs what the journal says, so each line carries an HMAC over the outcome, the
settings and the code's version. Its secret stays in the user's own state folder, apart from the audit.
"""

import hmac
import json
import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, BinaryIO

from platformdirs import user_state_path

from onefactor.core.errors import BadInput
from onefactor.core.strict_json import canonical
from onefactor.core.version import code_version
from onefactor.model.outcome import Outcome
from onefactor.model.settings import Settings
from onefactor.sweep.plan import Task


def _secret() -> bytes:
    """Return the user's secret, or a fresh one if none can be kept. Nothing can then be resumed."""
    fresh = secrets.token_bytes(32)
    with suppress(OSError):
        path = user_state_path("onefactor", ensure_exists=True) / "journal-secret"
        with (
            suppress(FileExistsError),
            os.fdopen(os.open(path, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600), "wb") as stream,
        ):
            stream.write(fresh)
        if len(kept := path.read_bytes()) >= len(fresh):
            return kept
    return fresh


class Journal:
    def __init__(self, path: Path, settings: Settings) -> None:
        self._path, self._header = path, canonical(settings.as_json())
        self._key = hmac.digest(_secret(), self._header + code_version().encode(), "sha256")

    def _line(self, record: bytes) -> bytes:
        return hmac.digest(self._key, record, "sha256").hex().encode() + b" " + record

    def trusted(self) -> dict[Task, Outcome]:
        """Return what an interrupted run recorded. A torn, edited or foreign line is ignored."""
        header, *lines = (self._path.read_bytes() if self._path.exists() else b"").split(b"\n")
        if header != self._header and (other := _described(header)):
            raise BadInput(
                f"the interrupted audit had other settings ({other}): give the same, or leave out --resume "
                "to start again"
            )
        found = {}
        for line in lines:
            record = line.partition(b" ")[2]
            if hmac.compare_digest(line, self._line(record)):
                claim, check, parameters, outcome = json.loads(record)
                found[Task.of(claim, check, parameters)] = Outcome(**outcome)
        return found

    @contextmanager
    def opened(self, resume: bool) -> Iterator[BinaryIO]:
        continued = (
            resume and self._path.exists() and self._path.read_bytes().startswith(self._header + b"\n")
        )
        with self._path.open("ab" if continued else "wb", buffering=0) as stream:
            stream.write(b"\n" if continued else self._header + b"\n")
            yield stream

    def record(self, stream: BinaryIO, task: Task, outcome: Outcome) -> None:
        """Record an outcome. An error may be the machine's fault, so it is left for the next run to retry."""
        if outcome.status != "error":
            record = [task.claim, task.check, task.parameters, vars(replace(outcome, text=None))]
            stream.write(self._line(json.dumps(record).encode()) + b"\n")


def _described(header: bytes) -> str | None:
    try:
        other: Any = json.loads(header)
        bounds, claims = other["bounds"], other["claims"]
        chosen = (
            " ".join(f"--claim {claim}" for claim in claims) if len(claims) < 9 else f"{len(claims)} claims"
        )
        kept = f"--keep-witnesses {other['keep_witnesses']}"
        kept += "".join(f" --with {each['name']} as it was then" for each in other.get("with", []))
        kept += "".join(f" --{option}" for option in other.get("options", []))
        return f"--max-n {bounds['max_n']} --max-g {bounds['max_g']} {kept}, {chosen}"
    except (ValueError, KeyError, TypeError, RecursionError):
        return None
