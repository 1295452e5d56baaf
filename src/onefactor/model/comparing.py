"""This module finds how a stored `audit.json` differs from one derived now, in facts or only in wording."""

import json
from collections import Counter
from collections.abc import Container, Iterator
from dataclasses import dataclass, replace
from functools import cache
from hashlib import sha256
from typing import Any, NamedTuple, get_args, get_origin

from onefactor.core.strict_json import canonical
from onefactor.model.results import PLAN_2, PLAN_3, STATED, WORDING, Audit, Record

_ABSENT: Any = object()


@dataclass(frozen=True)
class Difference:
    field: str
    """The path of the field, such as `claims[lemma-4.1].checks[classes].result`."""
    fact: bool
    stored: str
    now: str
    """The two values, each as a plain text, as JSON, or as the word `nothing`."""
    stated: bool = False
    """True if the field says what was proved."""

    def __str__(self) -> str:
        if self.fact and self.stated:
            return (
                f"{self.field} says what was proved, but it is not what any release writes for these sources"
            )
        if self.fact:
            return f"{self.field} is {self.stored[:150]}, but this run gives {self.now[:150]}"
        return f"{self.field} is not this release's text"


class _Field(NamedTuple):
    wording: bool
    stated: bool
    since: int
    record: type[Record] | None
    listed: bool


@cache
def _fields(record: type[Record]) -> dict[str, _Field]:
    record.model_rebuild()
    found = {}
    for name, info in record.model_fields.items():
        kinds, marks = (info.annotation, *get_args(info.annotation)), info.metadata
        inner = next((kind for kind in kinds if isinstance(kind, type) and issubclass(kind, Record)), None)
        since = 3 if PLAN_3 in marks else 2 if PLAN_2 in marks else 1
        listed = get_origin(info.annotation) is list
        found[name] = _Field(WORDING in marks or STATED in marks, STATED in marks, since, inner, listed)
    return found


def _states(record: type[Record], field: _Field, entry: dict[str, Any]) -> bool:
    return field.stated and (not record.stated_if or entry[record.stated_if])


def _digest(path: str, value: Any) -> str:
    return sha256(canonical([path, value])).hexdigest()[:32]


def stated_digests(results: dict[str, Any]) -> set[str]:
    """Return a digest of each text in these results that says what was proved, tied to its place."""

    def below(path: str, record: type[Record], entry: dict[str, Any]) -> Iterator[str]:
        for name, field in _fields(record).items():
            where = f"{path}.{name}".lstrip(".")
            if name in entry and _states(record, field, entry):
                yield _digest(where, entry[name])
            elif name in entry and field.record and field.listed:
                for key, each in _keyed(field.record, entry[name]).items():
                    yield from below(f"{where}[{key}]", field.record, each)

    return set(below("", Audit, results))


def differences(stored: Any, now: Audit, earlier: Container[str] = ()) -> list[Difference]:
    """Compare any JSON with today's results. It may lack the fields that came after its plan.

    A stated text that differs counts as a fact, unless its digest is among the `earlier` ones.
    """
    return list(_record("", Audit, stored, now.model_dump(), _Rules(now.plan, earlier)))


class _Rules(NamedTuple):
    plan: int
    earlier: Container[str]


def _differing(path: str, fact: bool, stored: Any, now: Any) -> Iterator[Difference]:
    if stored is _ABSENT or now is _ABSENT or canonical(stored) != canonical(now):
        before, after = [
            "nothing" if each is _ABSENT else each if isinstance(each, str) and not fact else json.dumps(each)
            for each in (stored, now)
        ]
        yield Difference(path or "the whole", fact, before, after)


def _record(path: str, record: type[Record], stored: Any, now: Any, rules: _Rules) -> Iterator[Difference]:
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
        if old is _ABSENT and rules.plan < field.since:
            continue
        if old is not _ABSENT and _states(record, field, now):
            found = _differing(where, False, old, new)
            yield from (
                replace(each, fact=_digest(where, old) not in rules.earlier, stated=True) for each in found
            )
        elif field.wording or not field.record:
            yield from _differing(where, not field.wording or old is _ABSENT, old, new)
        elif field.listed and isinstance(old, list) and all(isinstance(each, dict) for each in old):
            yield from _list(where, field.record, old, new, rules)
        elif field.listed:
            yield from _differing(where, True, old, new)
        else:
            yield from _record(where, field.record, old, new, rules)


def _keyed(record: type[Record], entries: list[Any]) -> dict[str, Any]:
    seen: Counter[str] = Counter()
    found = {}
    for entry in entries:
        name = ",".join(str(entry[field])[:80] for field in record.key if entry.get(field) is not None)
        seen[name] += 1
        found[f"{name} #{seen[name]}" if seen[name] > 1 else name] = entry
    return found


def _list(
    path: str, record: type[Record], stored: list[Any], now: list[Any], rules: _Rules
) -> Iterator[Difference]:
    old, new = _keyed(record, stored), _keyed(record, now)
    if len(old) < len(stored):  # a name was spelt so as to hide another entry
        yield from _differing(f"the length of {path}", True, len(stored), len(now))
    for name in {**new, **old}:
        yield from _record(f"{path}[{name}]", record, old.get(name, _ABSENT), new.get(name, _ABSENT), rules)
    if record.order != "none" and old.keys() == new.keys():
        yield from _differing(f"the order of {path}", record.order == "fact", list(old), list(new))
