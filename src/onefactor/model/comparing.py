"""How a stored `audit.json` differs from one derived now: in its facts, or only in its wording."""

import json
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple, get_args, get_origin

from onefactor.core.strict_json import canonical
from onefactor.model.results import PLAN_2, WORDING, Audit, Record

_ABSENT: Any = object()


@dataclass(frozen=True)
class Difference:
    field: str
    """Such as `claims[lemma-4.1].checks[classes].result`."""
    fact: bool
    stored: str
    now: str
    """Each is a text as it stands, other JSON as it is written, or `nothing`."""

    def __str__(self) -> str:
        if self.fact:
            return f"{self.field} is {self.stored[:150]}, but this run gives {self.now[:150]}"
        return f"{self.field} is not this release's text"


class _Field(NamedTuple):
    wording: bool
    later: bool
    record: type[Record] | None
    listed: bool


@cache
def _fields(record: type[Record]) -> dict[str, _Field]:
    record.model_rebuild()
    found = {}
    for name, info in record.model_fields.items():
        kinds = (info.annotation, *get_args(info.annotation))
        inner = next((kind for kind in kinds if isinstance(kind, type) and issubclass(kind, Record)), None)
        listed = get_origin(info.annotation) is list
        found[name] = _Field(WORDING in info.metadata, PLAN_2 in info.metadata, inner, listed)
    return found


def differences(stored: Any, now: Audit) -> list[Difference]:
    """`stored` is any JSON. Under plan 1 it may lack the fields that came with plan 2."""
    return list(_record("", Audit, stored, now.model_dump(), now.plan))


def _differing(path: str, fact: bool, stored: Any, now: Any) -> Iterator[Difference]:
    if stored is _ABSENT or now is _ABSENT or canonical(stored) != canonical(now):
        shown = [
            "nothing" if each is _ABSENT else each if isinstance(each, str) and not fact else json.dumps(each)
            for each in (stored, now)
        ]
        yield Difference(path or "the whole", fact, *shown)


def _record(path: str, record: type[Record], stored: Any, now: Any, plan: int) -> Iterator[Difference]:
    if not isinstance(stored, dict) or not isinstance(now, dict):
        yield from _differing(path, True, stored, now)
        return
    if canonical(stored) == canonical(now):
        return
    fields = _fields(record)
    # A later release may add fields, and no report shows them.
    for name in sorted(stored.keys() - fields.keys()):
        yield from _differing(f"{path}.{name[:40]}".lstrip("."), False, stored[name], _ABSENT)
    for name, field in fields.items():
        where, old, new = f"{path}.{name}".lstrip("."), stored.get(name, _ABSENT), now[name]
        if old is _ABSENT and field.later and plan == 1:
            continue
        if field.wording or not field.record:
            yield from _differing(where, not field.wording or old is _ABSENT, old, new)
        elif field.listed and isinstance(old, list) and all(isinstance(each, dict) for each in old):
            yield from _list(where, field.record, old, new, plan)
        elif field.listed:
            yield from _differing(where, True, old, new)
        else:
            yield from _record(where, field.record, old, new, plan)


def _list(
    path: str, record: type[Record], stored: list[Any], now: list[Any], plan: int
) -> Iterator[Difference]:
    def keyed(entries: list[Any]) -> dict[str, Any]:
        seen: Counter[str] = Counter()
        found = {}
        for entry in entries:
            name = ",".join(str(entry[field])[:60] for field in record.key if entry.get(field) is not None)
            seen[name] += 1
            found[name + f" #{seen[name]}" * (seen[name] > 1)] = entry
        return found

    old, new = keyed(stored), keyed(now)
    if len(old) < len(stored):  # a name was spelt so as to hide another entry
        yield from _differing(f"the length of {path}", True, len(stored), len(now))
    for name in {**new, **old}:
        yield from _record(f"{path}[{name}]", record, old.get(name, _ABSENT), new.get(name, _ABSENT), plan)
    if record.order != "none" and old.keys() == new.keys():
        yield from _differing(f"the order of {path}", record.order == "fact", list(old), list(new))
