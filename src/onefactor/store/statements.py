"""The payloads: in-toto statements for a certificate and for the index.

Each is read by taking out its few free values and writing it again. Unless that gives the same JSON,
it is refused, so no field goes unread.
"""

from dataclasses import dataclass
from typing import Any

from onefactor.claims.checks import Built
from onefactor.claims.registry import CLAIMS, PAPER, PLAN_VERSION
from onefactor.claims.settings import Settings
from onefactor.core import strict_json
from onefactor.core.design import Derivation
from onefactor.core.errors import BadInput, LimitExceeded
from onefactor.core.limits import MAX_AUDIT_G, MAX_AUDIT_N, Bounds, require_integer
from onefactor.sweep.plan import Task

FORMAT_VERSION = 1
STATEMENT = "https://in-toto.io/Statement/v1"
CERTIFICATE_TYPE, INDEX_TYPE = "urn:onefactor:certificate", "urn:onefactor:index"

SUFFIX = ".dsse.json"
INDEX, SIGNER, SCRIPT = f"index{SUFFIX}", "signer.pub", "check_witness.py"
RESULTS = "reports/audit.json"


class NotOurs(BadInput):
    """A statement of somebody else's, or of a later release: it cannot be judged."""


def _statement(kind: str, subjects: dict[str, str], predicate: dict[str, Any]) -> bytes:
    return strict_json.canonical(
        {
            "_type": STATEMENT,
            "subject": [{"name": name, "digest": {"sha256": digest}} for name, digest in subjects.items()],
            "predicateType": kind,
            "predicate": {"format": FORMAT_VERSION, "paper": PAPER, **predicate},
        }
    )


@dataclass(frozen=True)
class Certificate:
    task: Task
    derivation: Derivation | None
    digest: str
    checked: dict[str, Any]

    def payload(self) -> bytes:
        predicate = {
            "claim": self.task.claim,
            "check": self.task.check,
            "parameters": self.task.parameters,
            "derivation": self.derivation and self.derivation.as_json(),
            "checked": self.checked,
        }
        return _statement(
            CERTIFICATE_TYPE, {self.task.witness_file.partition("/")[2]: self.digest}, predicate
        )


@dataclass(frozen=True)
class Index:
    settings: Settings
    certificates: dict[str, str]
    """The digest of each payload, by ID/NAME."""
    results: str
    script: str

    def payload(self) -> bytes:
        subjects = {RESULTS: self.results, f"certificates/{SCRIPT}": self.script}
        return _statement(
            INDEX_TYPE, subjects, {**self.settings.as_json(), "certificates": self.certificates}
        )


def parse(payload: bytes) -> Certificate | Index:
    fields = strict_json.loads(payload)
    if not isinstance(fields, dict) or fields.get("predicateType") not in (CERTIFICATE_TYPE, INDEX_TYPE):
        raise NotOurs("a well-formed envelope, but not a onefactor certificate")
    try:
        predicate = fields["predicate"]
        _require_known("format", predicate["format"], FORMAT_VERSION)
        digests = [_typed(subject["digest"]["sha256"], str) for subject in fields["subject"]]
        read = (_index if fields["predicateType"] == INDEX_TYPE else _certificate)(predicate, *digests)
        if read.payload() == strict_json.canonical(fields):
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


def _claim(name: Any) -> str:
    if _typed(name, str) not in CLAIMS:
        raise BadInput(f"there is no claim {name[:40]!r}")
    return str(name)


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
        _claim(node["by"]), _parameters(node["parameters"]), inputs, _typed(node["revision"], int)
    )


def _certificate(predicate: dict[str, Any], digest: str) -> Certificate:
    claim = CLAIMS[_claim(predicate["claim"])]
    check = claim.all_checks.get(predicate["check"])
    built = isinstance(check, Built)
    given = _parameters(predicate["parameters"])
    task = Task.of(claim.id, predicate["check"], {name: given[name] for name in claim.variables if built})
    if check is None or task.certificate is None:
        raise BadInput(f"{claim.title} has no certified check {str(task.check)[:40]!r}")
    return Certificate(
        task,
        _derivation(predicate["derivation"]) if built else None,
        digest,
        _typed(predicate["checked"], dict),
    )


def _index(predicate: dict[str, Any], results: str, script: str) -> Index:
    _require_known("plan", predicate["plan"], PLAN_VERSION)
    claims = tuple(dict.fromkeys(map(_claim, predicate["claims"])))
    if not claims:
        raise BadInput("the index selects no claim")
    settings = Settings(Bounds(**predicate["bounds"]), claims, predicate["keep_witnesses"], predicate["plan"])
    return Index(
        settings,
        {name: _typed(digest, str) for name, digest in predicate["certificates"].items()},
        results,
        script,
    )
