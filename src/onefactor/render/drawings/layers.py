"""This module places an acyclic graph in columns, by the barycentre method, so that few arrows cross."""

from collections.abc import Mapping, Sequence
from graphlib import TopologicalSorter
from itertools import pairwise
from statistics import fmean

Arrow = tuple[str, str]
Point = tuple[int, float]
"""A column and a row."""

_SWEEPS = 8


def essential_arrows(rests_on: Mapping[str, Sequence[str]]) -> list[Arrow]:
    """Return the transitive reduction: the arrows that do not follow from others.

    >>> essential_arrows({"a": [], "b": ["a"], "c": ["a", "b"]})
    [('a', 'b'), ('b', 'c')]
    """
    below: dict[str, set[str]] = {}
    for name in TopologicalSorter(rests_on).static_order():
        below[name] = set(rests_on[name]).union(*(below[used] for used in rests_on[name]))
    return [
        (used, name)
        for name, direct in rests_on.items()
        for used in dict.fromkeys(direct)
        if not any(used in below[other] for other in direct)
    ]


def layout(rests_on: Mapping[str, Sequence[str]]) -> tuple[dict[str, Point], list[list[Point]]]:
    """Return the place of each name, and the point at which each arrow passes each column on its way."""
    arrows = essential_arrows(rests_on)
    column: dict[str, int] = {}
    for name in TopologicalSorter(rests_on).static_order():
        column[name] = max((column[used] + 1 for used in rests_on[name]), default=0)
    for name, direct in rests_on.items():
        if not direct:
            column[name] = min((column[user] - 1 for used, user in arrows if used == name), default=0)
    routes = []
    for used, user in arrows:
        stops = {f"{used} {user} {place}": place for place in range(column[used] + 1, column[user])}
        column |= stops
        routes.append([used, *stops, user])
    row = _rows(column, [step for route in routes for step in pairwise(route)])
    point = {name: (column[name], row[name]) for name in column}
    return {name: point[name] for name in rests_on}, [[point[name] for name in route] for route in routes]


def _rows(column: Mapping[str, int], steps: list[Arrow]) -> dict[str, float]:
    columns = [[name for name in column if column[name] == place] for place in sorted(set(column.values()))]
    row = {name: index - len(names) / 2 for names in columns for index, name in enumerate(names)}
    neighbours: dict[str, list[str]] = {name: [] for name in column}
    for left, right in steps:
        neighbours[left].append(right)
        neighbours[right].append(left)
    for names in (columns + columns[::-1]) * _SWEEPS:
        wish = {name: fmean(row[other] for other in neighbours[name] or [name]) for name in names}
        names.sort(key=lambda name: round(wish[name], 6))
        row |= zip(names, _spread([wish[name] for name in names]), strict=True)
    top = min(row.values())
    return {name: place - top for name, place in row.items()}


def _spread(wishes: list[float]) -> list[float]:
    """Return the nearest places, in the same order, that are at least 1 apart.

    >>> _spread([0, 0, 5])
    [-0.5, 0.5, 5.0]
    """
    groups: list[list[float]] = []
    for index, wish in enumerate(wishes):
        groups.append([wish - index])
        while len(groups) > 1 and fmean(groups[-2]) > fmean(groups[-1]):
            groups[-2:] = [groups[-2] + groups[-1]]
    return [shift + index for index, shift in enumerate(fmean(group) for group in groups for _ in group)]
