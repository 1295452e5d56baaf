"""This module reads headers, which are lines of settings that the data must meet."""

import re
from collections.abc import Iterable

from onefactor.core.errors import BadInput
from onefactor.reading import limits
from onefactor.reading.options import KINDS
from onefactor.reading.tracing import Role

_SHORT = {"d": "distance", "w": "weight", "t": "strength"}
_KEYS = ("distance", "weight", "strength", "order", "squares", "columns", "symbols", "index", *"ngqdwt")
_MEANINGFUL = dict.fromkeys(["decomposition", "code"], "n g q distance weight")
_MEANINGFUL |= {"latin": "n order squares", "oa": "n q strength columns symbols index"}
_GAP = r'[ \t\xa0,;"$\x1f]*+'
_SETTING = rf"({'|'.join(_KEYS)})[ \t\xa0]*+[=:][ \t\xa0]*+(-?[0-9]++(?:(?:\^|e\+?|\*\*)[0-9]++)?+)"
HEADER = re.compile(
    rf"^{_GAP}[#%/]*+{_GAP}(?:(?P<kind>{'|'.join(KINDS)}):?{_GAP})?(?:{_SETTING}{_GAP})++$",
    re.I | re.M | re.A,
)


def setting(key: str, value: object) -> tuple[str, int] | None:
    """Return a parameter under its full name, or None if the key names none."""
    key = key.strip().lower()
    if key not in _KEYS:
        return None
    text = str(value).strip().removesuffix(".0")
    if not re.fullmatch(r"0*[1-9][0-9]*((\^|e\+?|\*\*)[0-9]+)?", text, re.I):
        raise BadInput(f"the header's {key} must be a positive whole number, not {text[:20]}")
    number = int(text) if text.isdigit() and len(text) < 20 else limits.PARAMETER + 1
    limits.within(number, limits.PARAMETER, f"the header's {key}={text[:20]}")
    return _SHORT.get(key, key), number


def merge(header: dict[str, int], settings: Iterable[tuple[str, object]]) -> dict[str, int]:
    """Add these settings to a header. It may repeat itself, but not contradict itself."""
    merged = dict(header)
    for key, value in filter(None, (setting(*item) for item in settings)):
        if merged.setdefault(key, value) != value:
            raise BadInput(f"the header gives {key} twice, as {merged[key]} and as {value}")
    return merged


def settings_of(line: str) -> list[tuple[str, object]]:
    return re.findall(_SETTING, line, re.I | re.A)


def role_of(keys: Iterable[str], kind: str | None) -> Role:
    """Settings count as ignored text if one of them means nothing for this kind of object."""
    known = _MEANINGFUL[kind or "decomposition"].split()
    return Role.HEADING if all(_SHORT.get(k.lower(), k.lower()) in known for k in keys) else Role.IGNORED
