"""This module opens signed files for `verify`, and notes what is wrong with each."""

from pathlib import Path

from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey

from onefactor.core.errors import BadInput, LimitExceeded
from onefactor.core.files import digest_of
from onefactor.model.evidence import Certificate
from onefactor.store import envelopes, keys, statements
from onefactor.store.statements import SIGNER, Index, NotOurs
from onefactor.workflows.verdicts import Verification


class Opener:
    def __init__(self, found: Verification, trusted: Ed25519PublicKey | None) -> None:
        self.found, self.trusted = found, trusted
        self.keys = [trusted] if trusted else []
        """The keys that may have signed. After the first file, only the one that did."""

    def first(self, path: Path) -> Certificate | Index | None:
        """Open the file that the user named, or the index. This settles who the signer is."""
        beside = [folder / SIGNER for folder in path.absolute().parents[:2] if (folder / SIGNER).is_file()]
        self.keys += map(keys.load_public, beside[:1])
        statement, _ = self.open(path)
        if statement:
            self.found.trusted = self.keys[0] == self.trusted
            if self.trusted and not self.found.trusted:
                self.found.add(path, "signer", "it is signed with another key than the one named by --trust")
        return statement

    def open(self, path: Path, listed: bool = False) -> tuple[Certificate | Index | None, bytes]:
        """Return the statement in a file and its payload, if it is ours and its signature is sound."""
        statement, add = None, self.found.add
        try:
            envelope = envelopes.read(path)
        except BadInput as error:
            add(path, "contents", error, judged=listed)
            return None, b""
        signer = next((key for key in self.keys if envelope.signed_by(key)), None)
        try:
            statement = statements.parse(envelope.payload)
        except BadInput as error:
            add(path, "contents", error, judged=not isinstance(error, NotOurs | LimitExceeded))
            if isinstance(error, NotOurs) and not self.keys:
                return None, b""
        if not envelope.signatures:
            add(path, "signature", "it has no signature")
        elif not self.keys:
            add(path, "signature", f"there is no {SIGNER} beside it: name the public key with --trust", False)
        elif signer is None:
            add(
                path,
                "signature",
                "the signature does not match: the payload was changed, or the key is the wrong one",
            )
        else:
            self.keys = [signer]
            self.found.fingerprint = self.found.fingerprint or keys.fingerprint(signer)
            return statement, envelope.payload
        return None, b""

    def regular(self, path: Path) -> bool:
        if path.is_symlink() or (path.exists() and not path.is_file()):
            self.found.add(path, "contents", "it is a link or a device, not a file")
        elif not path.exists():
            self.found.add(path, "contents", "it is missing")
        else:
            return True
        return False

    def unchanged(self, path: Path, digest: str) -> bool:
        if not self.regular(path):
            return False
        if changed := digest_of(path) != digest:
            self.found.add(
                path, "contents", "it was edited: it does not have the digest that the index signs"
            )
        return not changed

    def witness(self, path: Path, certificate: Certificate) -> tuple[bool, Path | None]:
        """Say whether the witness is absent or sound, and return its path if it is there."""
        if not path.exists() and not path.is_symlink():
            return True, None
        if not self.regular(path):
            return False, None
        if changed := digest_of(path) != certificate.digest:
            self.found.add(
                path, "mathematics", "the witness was changed: it does not have its certificate's digest"
            )
        return not changed, path
