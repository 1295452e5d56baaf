"""This module writes and reads DSSE envelopes, signed with Ed25519."""

import base64
import json
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey

from onefactor.core import strict_json
from onefactor.core.errors import BadInput, LimitExceeded

PAYLOAD_TYPE = "application/vnd.in-toto+json"
MAX_BYTES = 1 << 27
MAX_SIGNATURES = 16


def _signed_bytes(payload: bytes) -> bytes:
    """Return DSSE's pre-authentication encoding of the payload."""
    return b"DSSEv1 %d %b %d %b" % (len(PAYLOAD_TYPE), PAYLOAD_TYPE.encode(), len(payload), payload)


def seal(payload: bytes, key: Ed25519PrivateKey, keyid: str) -> bytes:
    signature = {"keyid": keyid, "sig": base64.b64encode(key.sign(_signed_bytes(payload))).decode()}
    envelope = {
        "payloadType": PAYLOAD_TYPE,
        "payload": base64.b64encode(payload).decode(),
        "signatures": [signature],
    }
    return (json.dumps(envelope, indent=1) + "\n").encode()


@dataclass(frozen=True)
class Envelope:
    payload: bytes
    """The payload, which must not be believed until `signed_by` says so."""
    signatures: tuple[bytes, ...]

    def signed_by(self, key: Ed25519PublicKey) -> bool:
        """A `keyid` is only a hint, and is not signed, so every signature is tried."""
        for signature in self.signatures:
            try:
                key.verify(signature, _signed_bytes(self.payload))
            except InvalidSignature:
                continue
            return True
        return False


def _decode(text: object) -> bytes:
    """Decode base64 in the standard or the URL-safe alphabet, with or without padding."""
    try:
        if isinstance(text, str):
            return base64.b64decode(
                text.replace("-", "+").replace("_", "/") + "=" * (-len(text) % 4), validate=True
            )
    except ValueError:
        pass
    raise BadInput("a payload or signature is not in base64")


def read(path: Path) -> Envelope:
    if path.exists() and not path.is_file():
        raise BadInput("it is not a file")
    if path.stat().st_size > MAX_BYTES:
        raise LimitExceeded(f"an envelope is limited to {MAX_BYTES:,} bytes")
    fields = strict_json.loads(path.read_bytes())
    if not isinstance(fields, dict) or not {"payload", "payloadType"} <= fields.keys():
        raise BadInput("not a DSSE envelope, so not a certificate")
    if fields["payloadType"] != PAYLOAD_TYPE:
        raise BadInput(f"the payload type is not {PAYLOAD_TYPE}")
    return Envelope(_decode(fields["payload"]), _signatures(fields.get("signatures", [])))


def _signatures(listed: object) -> tuple[bytes, ...]:
    """Return the readable signatures. Anyone can add to the list, so a malformed one is ignored."""
    if not isinstance(listed, list) or len(listed) > MAX_SIGNATURES:
        raise BadInput(f"`signatures` is not a list of at most {MAX_SIGNATURES} signatures")
    found = []
    for each in listed:
        with suppress(BadInput):
            found.append(_decode(each.get("sig") if isinstance(each, dict) else None))
    if listed and not found:
        raise BadInput("`signatures` has no `sig` in base64")
    return tuple(found)
