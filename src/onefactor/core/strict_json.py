"""Read and write JSON so that each text has one meaning, and each value has one text."""

import json
from typing import Any, NoReturn

from onefactor.core.errors import BadInput


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise BadInput(f"duplicate JSON key {key[:40]!r}")
        found[key] = value
    return found


def _no_constant(name: str) -> NoReturn:
    raise BadInput(f"{name} is not JSON")


def loads(data: bytes) -> Any:
    """Parse JSON in UTF-8. A repeated key is refused, since readers differ on which value counts."""
    try:
        return json.loads(data.decode(), object_pairs_hook=_unique, parse_constant=_no_constant)
    except BadInput:
        raise
    except RecursionError:
        raise BadInput("the JSON is nested too deeply") from None
    except ValueError as error:
        raise BadInput(f"not JSON in UTF-8 ({str(error)[:80]})") from None


def canonical(value: Any) -> bytes:
    """Write JSON in ASCII, with sorted keys and no spaces."""
    return json.dumps(value, sort_keys=True, separators=(",", ":")).encode()
