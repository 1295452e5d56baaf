"""Telling correctly signed lies."""

import json
import shutil
from hashlib import sha256

from onefactor.core.strict_json import canonical
from onefactor.store import envelopes, keys
from onefactor.workflows.progress import Progress
from onefactor.workflows.verify import verify_paths
from support import results, statement


class Signed:
    """An audit, with its private key."""

    def __init__(self, out, key):
        self.out, self.folder, self.key, self.trust = (
            out,
            out / "certificates",
            key,
            key.with_suffix(".pem.pub"),
        )

    def path(self, name):
        return self.folder / f"{name}.dsse.json"

    def verify(self, name=None, trust=True):
        (found,) = verify_paths(
            [self.path(name) if name else self.out], self.trust if trust else None, Progress()
        )
        return found

    def seal(self, name, payload):
        self.path(name).write_bytes(envelopes.seal(payload, keys.load_private(self.key), ""))

    def sign_again(self, path):
        path.write_bytes(envelopes.seal(envelopes.read(path).payload, keys.load_private(self.key), ""))

    def resign(self, name, change):
        """Change a statement in place, and sign it and the index again."""
        fields = statement(self.path(name))
        change(fields)
        self.seal(name, canonical(fields))
        if name != "index":
            digest = sha256(canonical(fields)).hexdigest()
            self.resign("index", lambda index: index["predicate"]["certificates"].update({name: digest}))

    def witness(self, name, data, suffix=".txt"):
        """Put in another witness, with its digest."""
        (self.folder / f"{name}{suffix}").write_bytes(data)
        self.resign(
            name, lambda fields: fields["subject"][0]["digest"].update(sha256=sha256(data).hexdigest())
        )

    def edit_envelope(self, name, change):
        fields = json.loads(self.path(name).read_bytes())
        change(fields)
        self.path(name).write_text(json.dumps(fields))

    def edit_results(self, change):
        """Change audit.json in place, and sign the index again."""
        fields = results(self.out)
        change(fields)
        self.subject("reports/audit.json", json.dumps(fields).encode())

    def subject(self, name, data):
        """Put in another of the files whose digests the index signs."""
        (self.out / name).write_bytes(data)

        def change(index):
            (subject,) = [each for each in index["subject"] if each["name"] == name]
            subject["digest"]["sha256"] = sha256(data).hexdigest()

        self.resign("index", change)

    def copy(self, out):
        """Without the PDF, which is not typeset again in this process."""
        return Signed(shutil.copytree(self.out, out, ignore=shutil.ignore_patterns("*.pdf")), self.key)


def rejected(found, file, cause, code=1):
    assert found.exit_code == code, found.problems
    assert [each for each in found.problems if file in each.file and cause in each.cause], found.problems
