"""This module finds the changed items and definitions that an item rests on."""

from collections.abc import Iterator

from onefactor.manuscripts.audited import PROSE
from onefactor.manuscripts.comparing import VersionComparison
from onefactor.manuscripts.latex.document import Numbered
from onefactor.registry import catalogue


def changed_beneath(comparison: VersionComparison, item: Numbered) -> tuple[str, ...]:
    """An item rests on those that it cites or that the audit lists for it, and on what they rest on."""
    reached = [item]
    for each in reached:
        reached += [other for other in dict.fromkeys(_used_by(comparison, each)) if other not in reached]
    ids = {comparison.ids[each] for each in reached if each in comparison.ids}
    listed = {name for each in ids for name in catalogue()[each].rests_on}
    listed |= {comparison.referents.get(symbol.refers_to, "") for each in reached for symbol in each.symbols}
    definitions = (
        each.name
        for each in comparison.changed_definitions
        if ids & set(each.supports) and (each.passage == PROSE or each.passage not in ids)
    )
    changed = (
        each.title
        for each in comparison.document.items
        if each in reached[1:]
        and (each not in comparison.ids or comparison.passages[comparison.ids[each]].differences)
    )
    missing = (
        f"{each.word} {each.number} of the audited version, which is missing"
        for each in comparison.audited.items
        if each.id in listed - comparison.items.keys()
    )
    return tuple(dict.fromkeys([*definitions, *changed, *missing]))


def _used_by(comparison: VersionComparison, item: Numbered) -> Iterator[Numbered]:
    if name := comparison.ids.get(item):
        yield from (comparison.items[each] for each in catalogue()[name].rests_on if each in comparison.items)
    for symbol in item.symbols:
        target = comparison.document.targets.get(symbol.refers_to) if symbol.refers_to else None
        if target and target in comparison.document.items:
            yield target
