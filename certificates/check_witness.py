#!/usr/bin/env python3
"""Check a decomposition against its onefactor certificate, with nothing but Python.

    python3 check_witness.py NAME.dsse.json [NAME.txt]

This checks the mathematics and the digest. It does not check the signature, which says only who
ran the audit. Exit status: 0 if the witness is what the certificate says, 1 if not, 2 if unreadable.

The edge x_a y_b of K_{n x g} is the word of length n with a at x, b at y and zeros elsewhere. An
optimal decomposition puts each such word in exactly one class, and each class is a code of the given
minimum distance and of the largest possible size. That size is at most:

    distance 2: g n(n-1)/2, since words on one support differ in their first entry;
    distance 3: n(n-1)/2, since no two share a support, and gn/2, since no two share an entry;
    distance 4: n/2, since the supports are disjoint.
"""

import base64
import json
import re
import sys
from hashlib import sha256
from itertools import combinations
from pathlib import Path
from typing import Any

OPTIMAL, BEST_POSSIBLE = "optimal-decomposition", "best-possible-partition"


class Wrong(Exception):
    """The witness is not what the certificate says."""


def require(holds: object, otherwise: str) -> None:
    if not holds:
        raise Wrong(otherwise)


def no_duplicates(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(dict(pairs)) != len(pairs):
        raise ValueError("duplicate JSON key")
    return dict(pairs)


def read_statement(data: bytes) -> Any:
    """Fields that are not named in this file are ignored, as DSSE and in-toto ask."""
    envelope = json.loads(data, object_pairs_hook=no_duplicates)
    if envelope["payloadType"] != "application/vnd.in-toto+json":
        raise ValueError("the payload type is not application/vnd.in-toto+json")
    text = envelope["payload"].replace("-", "+").replace("_", "/")
    payload = base64.b64decode(text + "=" * (-len(text) % 4), validate=True)
    statement = json.loads(payload, object_pairs_hook=no_duplicates)
    if statement["_type"] != "https://in-toto.io/Statement/v1":
        raise ValueError("the statement type is not https://in-toto.io/Statement/v1")
    kind, predicate = statement["predicateType"], statement.get("predicate")
    if kind != "urn:onefactor:certificate" or repr(predicate["format"]) not in ("1", "2"):
        raise ValueError("not a onefactor certificate of format 1 or 2")
    built = predicate.get("derivation") and len(statement["subject"]) == 1
    if not built or predicate["checked"]["object"] not in (OPTIMAL, BEST_POSSIBLE):
        raise ValueError("not the certificate of a decomposition; `onefactor verify` checks the others")
    return statement


def read_word(text: str, n: int, g: int) -> dict[int, int]:
    """A word, as its nonzero entries."""
    found = re.fullmatch(r" *([0-9]+)_([0-9]+) +([0-9]+)_([0-9]+)", text)
    if not found:
        raise Wrong(f"{text[:40]!r} is not an edge")
    x, a, y, b = map(int, found.groups())
    require(1 <= x < y <= n and 1 <= a <= g and 1 <= b <= g, f"{text.strip()} is not an edge of the graph")
    return {x: a, y: b}


def check_class(number: int, words: list[dict[int, int]], distance: int) -> None:
    """Words with disjoint supports are at distance 4, so only those that meet are compared."""
    meeting: dict[int, list[dict[int, int]]] = {}
    for word in words:
        for x in word:
            meeting.setdefault(x, []).append(word)
    for group in meeting.values():
        for one, other in combinations(group, 2):
            found = sum(one.get(x, 0) != other.get(x, 0) for x in one.keys() | other.keys())
            if found < distance:
                raise Wrong(f"class {number}: {one} and {other} are at distance {found}")


def check(statement: dict[str, Any], witness: bytes) -> str:
    predicate = statement["predicate"]
    checked = predicate["checked"]
    n, g, distance = checked["n"], checked["g"], checked["distance"]
    require(type(n) is type(g) is type(distance) is int, "n, g or the distance is not an integer")
    require(n >= 2 and g >= 1 and distance in (2, 3, 4), "n, g or the distance is out of range")
    require([n, g] == [predicate["parameters"][name] for name in "ng"], "it is for other parameters")
    claimed = {"theorem-1.3": 2, "theorem-1.4": 4}.get(predicate["claim"], 3)
    from_a_user = predicate["format"] == 2 and predicate["claim"].startswith("with-")  # at any distance
    require(from_a_user or distance == claimed, "it is for another distance than its claim")
    digest = statement["subject"][0]["digest"]["sha256"]
    require(sha256(witness).hexdigest() == digest, "the witness does not have the certificate's digest")
    header, *lines = witness.decode("ascii").removesuffix("\n").split("\n")
    require(header == f"# n={n} g={g} distance={distance}", "the witness is for other parameters")

    pairs = n * (n - 1) // 2
    largest = {2: g * pairs, 3: min(pairs, g * n // 2), 4: n // 2}[distance]
    seen = set()
    short = 0
    for number, line in enumerate(lines, 1):
        words = [read_word(text, n, g) for text in line.split(",")]
        check_class(number, words, distance)
        short += len(words) != largest
        for word in words:
            require(tuple(word.items()) not in seen, f"class {number}: {word} has occurred before")
            seen.add(tuple(word.items()))
    require(len(seen) == g * g * pairs, f"there are {len(seen)} edges, not {g * g * pairs}")
    counts = checked["classes"], checked["edges"]
    require((len(lines), len(seen)) == counts, "the certificate's counts are wrong")
    if checked["object"] == BEST_POSSIBLE:
        require(short == 1, f"{short} classes are short, not one")
        return (
            f"K_{{{n} x {g}}} splits into {len(lines) - 1} optimal codes and one short code; not an optimal "
            "decomposition"
        )
    require(short == 0, f"{short} classes do not have the optimal {largest} edges")
    return f"K_{{{n} x {g}}} splits into {len(lines)} optimal codes of distance {distance}"


def main(arguments: list[str]) -> int:
    if len(arguments) not in (1, 2):
        print("usage: check_witness.py NAME.dsse.json [NAME.txt]", file=sys.stderr)
        return 2
    try:
        statement = read_statement(Path(arguments[0]).read_bytes())
        path = arguments[1] if len(arguments) == 2 else arguments[0].removesuffix(".dsse.json") + ".txt"
        print("valid:", check(statement, Path(path).read_bytes()))
    except Wrong as error:
        print("INVALID:", error)
        return 1
    except Exception as error:  # left to Python, it would exit with 1
        print(f"cannot check: {type(error).__name__}: {error}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
