"""The reports, from the results alone."""

from typing import Any


def render_reports(results: Any, fingerprint: str | None) -> dict[str, bytes]:
    return {}


def verdict_lines(results: Any) -> list[str]:
    return [str(results["totals"]), *map(str, results["problems"])]
