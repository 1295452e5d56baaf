"""The payloads are in-toto statements, for a certificate or for the index.

A predicate is read by taking out its free values and writing it again. Unless that gives the same JSON,
it is refused, so none of its fields goes unread. Outside it, in-toto has readers ignore unknown fields.
"""

from dataclasses import dataclass
from hashlib import sha256
from importlib import resources
from typing import Any

from onefactor.core import strict_json
from onefactor.core.design import Derivation
from onefactor.core.errors import BadInput, LimitExceeded
from onefactor.core.limits import MAX_AUDIT_G, MAX_AUDIT_N, Bounds, require_integer
from onefactor.model.evidence import Certificate
from onefactor.model.settings import PAPER, Settings, UserConstruction, format_of
from onefactor.registry import PLAN

STATEMENT = "https://in-toto.io/Statement/v1"
CERTIFICATE_TYPE, INDEX_TYPE = "urn:onefactor:certificate", "urn:onefactor:index"

SUFFIX = ".dsse.json"
INDEX, SIGNER, SCRIPT = f"index{SUFFIX}", "signer.pub", "check_witness.py"
RESULTS = "reports/audit.json"

EARLIER_SCRIPTS = ("34a6d16680a24bb653fbe6c9c295668dd1444a657eab42a524b9ede0b5834021",)
"""The SHA-256 of each standalone script that a release shipped, other than today's."""


class NotOurs(BadInput):
    """The statement is somebody else's, or is from a later release, and so it cannot be judged."""


@dataclass(frozen=True)
class Index:
    settings: Settings
    certificates: dict[str, str]
    """The digest of each payload, by ID/NAME."""
    results: str
    script: str


def script() -> bytes:
    return resources.files("onefactor.store").joinpath(SCRIPT).read_bytes().replace(b"\r\n", b"\n")


def released_scripts() -> set[str]:
    return {sha256(script()).hexdigest(), *EARLIER_SCRIPTS}


def payload(statement: Certificate | Index) -> bytes:
    return strict_json.canonical(_as_json(statement))


def _as_json(it: Certificate | Index) -> dict[str, Any]:
    if isinstance(it, Index):
        kind, subjects = INDEX_TYPE, {RESULTS: it.results, f"certificates/{SCRIPT}": it.script}
        fields = {
            **it.settings.as_json(),
            "certificates": it.certificates,
            "format": format_of(it.settings.plan),
        }
    else:
        kind, subjects = CERTIFICATE_TYPE, {it.subject: it.digest}
        fields = {name: getattr(it, name) for name in ("format", "claim", "check", "parameters", "checked")}
        fields["derivation"] = it.derivation and it.derivation.as_json()
    return {
        "_type": STATEMENT,
        "subject": [{"name": name, "digest": {"sha256": digest}} for name, digest in subjects.items()],
        "predicateType": kind,
        "predicate": {"paper": PAPER, **fields},
    }


def parse(data: bytes) -> Certificate | Index:
    """Only the form is checked here, and not that such a claim or check exists."""
    fields = strict_json.loads(data)
    if not isinstance(fields, dict) or fields.get("predicateType") not in (CERTIFICATE_TYPE, INDEX_TYPE):
        raise NotOurs("a well-formed envelope, but not a onefactor certificate")
    try:
        predicate = fields["predicate"]
        _require_known("format", predicate["format"], format_of(PLAN))
        subjects = [
            (_typed(each["name"], str), _typed(each["digest"]["sha256"], str)) for each in fields["subject"]
        ]
        read = (_index if fields["predicateType"] == INDEX_TYPE else _certificate)(predicate, *subjects)
        known = {name: fields[name] for name in ("_type", "predicateType", "predicate")}
        known["subject"] = [{"name": name, "digest": {"sha256": digest}} for name, digest in subjects]
        if payload(read) == strict_json.canonical(known):
            return read
    except (KeyError, TypeError, AttributeError, RecursionError):
        pass
    raise BadInput("the statement's fields are not those of its format")


def _require_known(what: str, version: Any, latest: int) -> None:
    require_integer(f"the {what} version", version, 1)
    if version > latest:
        raise NotOurs(
            f"{what} version {version} is later than this release reads ({latest}); upgrade onefactor"
        )


def _typed(value: Any, kind: type) -> Any:
    if type(value) is not kind:
        raise TypeError
    return value


def _parameters(values: Any) -> dict[str, int]:
    for name, value in values.items():
        if _typed(value, int) > (MAX_AUDIT_G if name in ("g", "q") else MAX_AUDIT_N):
            raise LimitExceeded(
                f"its instance is past the limits of any audit, n <= {MAX_AUDIT_N} and g <= {MAX_AUDIT_G}"
            )
        require_integer("a parameter", value, 1)
    return dict(values)


def _derivation(node: Any) -> Derivation:
    inputs = tuple(map(_derivation, node["inputs"]))
    return Derivation(
        _typed(node["by"], str), _parameters(node["parameters"]), inputs, _typed(node["revision"], int)
    )


def _certificate(predicate: dict[str, Any], subject: tuple[str, str]) -> Certificate:
    return Certificate(
        _typed(predicate["claim"], str),
        _typed(predicate["check"], str),
        _parameters(predicate["parameters"]),
        None if predicate["derivation"] is None else _derivation(predicate["derivation"]),
        *subject,
        _typed(predicate["checked"], dict),
        predicate["format"],
    )


def _index(predicate: dict[str, Any], results: tuple[str, str], script: tuple[str, str]) -> Index:
    _require_known("plan", predicate["plan"], PLAN)
    claims = tuple(dict.fromkeys(_typed(name, str) for name in predicate["claims"]))
    if not claims:
        raise BadInput("the index selects no claim")
    settings = Settings(
        Bounds(**predicate["bounds"]),
        claims,
        predicate["keep_witnesses"],
        predicate["plan"],
        tuple(
            UserConstruction(_typed(each["name"], str), _typed(each["text"], str))
            for each in predicate.get("with", [])
        ),
        frozenset(_typed(name, str) for name in predicate.get("options", [])),
    )
    digests = {name: _typed(digest, str) for name, digest in predicate["certificates"].items()}
    return Index(settings, digests, results[1], script[1])
