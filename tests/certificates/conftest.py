import json
import shutil
from hashlib import sha256

import pytest

import onefactor
from onefactor.core.strict_json import canonical
from onefactor.store import envelopes, keys
from onefactor.workflows.progress import Progress
from onefactor.workflows.verifying import verify_paths
from support import statement


class Signed:
    """A copy of a small audit, with its private key, so that a test can tell correctly signed lies."""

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


@pytest.fixture(scope="session")
def original(tmp_path_factory):
    folder = tmp_path_factory.mktemp("signed")
    keys.create(folder / "key.pem")
    claims = ["1.2", "4.1", "4.2", "4.3", "4.5", "4.11", "detachment"]
    assert onefactor.audit(
        6, 3, folder / "audit", claims=claims, key=folder / "key.pem", keep_witnesses=100
    ).passed
    return Signed(folder / "audit", folder / "key.pem")


@pytest.fixture
def signed(original, tmp_path):
    shutil.copytree(original.out, tmp_path / "audit")
    return Signed(tmp_path / "audit", original.key)
