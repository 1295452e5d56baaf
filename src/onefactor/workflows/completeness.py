"""Is a set all that its own bounds require, and does `audit.json` say what the certificates show?"""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from onefactor.claims.registry import CLAIMS
from onefactor.claims.settings import Settings
from onefactor.core.strict_json import canonical
from onefactor.sweep.plan import Task
from onefactor.workflows.coverage import cells


def contradictions(results: Any, settings: Settings, tasks: list[Task]) -> Iterator[str]:
    """This supposes that the set is whole. Checks that earn no certificate are left to `regenerate`."""
    counts = Counter((task.claim, task.check) for task in tasks)
    instances = {name: counts[name, next(iter(CLAIMS[name].all_checks))] for name in settings.claims}
    claims = [
        {"id": name, "status": "verified" if count else "unchecked", "instances": count}
        for name, count in instances.items()
    ]
    on_record = [
        {"claim": name, "check": check.id}
        for name in settings.claims
        for check in CLAIMS[name].all_checks.values()
        if check.known and check.since <= settings.plan
    ]
    try:
        if results["problems"] or results["exit_code"]:
            yield "it records that the audit did not pass"
            return
        if results["bounds"] != vars(settings.bounds):
            yield "its bounds are not those of the index"
        if _only(results["claims"], "id", "status", "instances") != _only(
            claims, "id", "status", "instances"
        ):
            yield "its claims, statuses or instance counts are not those that the certificates show"
        computed = [finding for finding in results["findings"] if finding["check"]]
        if sorted(_only(computed, "claim", "check")) != sorted(_only(on_record, "claim", "check")):
            yield "its findings are not those on record for these claims"
        fields = ("n", "g", "paper", "settled_by", "verified")
        if _only(results["cells"], *fields) != _only(
            cells(settings.bounds, dict.fromkeys(tasks, True)), *fields
        ):
            yield "its cells are not those that the certificates show"
    except (KeyError, TypeError):
        yield "it lacks a field of its format"


def _only(records: list[dict[str, Any]], *names: str) -> list[bytes]:
    return [canonical([record[name] for name in names]) for record in records]
