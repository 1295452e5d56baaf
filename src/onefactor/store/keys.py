"""This module keeps Ed25519 keys in PEM files."""

import os
from hashlib import sha256
from pathlib import Path

from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey

from onefactor.core.errors import BadInput
from onefactor.core.signals import signals_held

_PUBLIC = serialization.PublicFormat.SubjectPublicKeyInfo


def public_pem(key: Ed25519PublicKey) -> bytes:
    return key.public_bytes(serialization.Encoding.PEM, _PUBLIC)


def fingerprint(key: Ed25519PublicKey) -> str:
    """Return the SHA-256 of the key in DER."""
    return sha256(key.public_bytes(serialization.Encoding.DER, _PUBLIC)).hexdigest()


def _read(path: Path) -> bytes:
    try:
        with path.open("rb") as stream:
            return stream.read(1 << 16)
    except OSError as error:
        raise BadInput(f"cannot read the key {path}: {error.strerror}") from None


def load_private(path: Path) -> Ed25519PrivateKey:
    data = _read(path)
    try:
        key = serialization.load_pem_private_key(data, None)
    except (ValueError, TypeError, UnsupportedAlgorithm):
        key = None
    if not isinstance(key, Ed25519PrivateKey):
        raise BadInput(
            f"{path} is not an unencrypted Ed25519 private key in PEM; `onefactor keygen` makes one"
        )
    return key


def load_public(path: Path) -> Ed25519PublicKey:
    data = _read(path)
    try:
        key = serialization.load_pem_public_key(data)
    except (ValueError, UnsupportedAlgorithm):
        key = None
    if not isinstance(key, Ed25519PublicKey):
        raise BadInput(f"{path} is not an Ed25519 public key in PEM, such as signer.pub")
    return key


@signals_held()
def create(path: Path) -> Ed25519PublicKey:
    """Write a new key to `path` and `path.pub`: both or neither, and never over an existing file."""
    key = Ed25519PrivateKey.generate()
    secret = key.private_bytes(
        serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    created = []
    try:
        for target, data, mode in (
            (path, secret, 0o600),
            (Path(f"{path}.pub"), public_pem(key.public_key()), 0o644),
        ):
            descriptor = os.open(
                target, os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0), mode
            )
            created.append(target)
            with os.fdopen(descriptor, "wb") as stream:
                stream.write(data)
    except BaseException as error:
        for target in created:
            target.unlink()
        if isinstance(error, FileExistsError):
            raise BadInput(f"{error.filename} exists, and a key is never overwritten") from None
        raise
    return key.public_key()
