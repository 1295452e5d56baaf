"""Record what a release's `audit.json` says was proved, so that later releases still verify its sets.

`make publish` does this for the published set. Texts about users' files are left out.
"""

import argparse
import json
from pathlib import Path

from onefactor.model.comparing import stated_digests
from onefactor.model.settings import USER_FILE_PREFIX
from onefactor.store.stated import RELEASED, released_digests

RECORD = Path(__file__).resolve().parent.parent / "src" / "onefactor" / "store" / RELEASED


def record(path: Path) -> None:
    results = json.loads(path.read_bytes())
    for name, key in (("claims", "id"), ("catalogue", "id"), ("exhibits", "claim")):
        entries = results.get(name, [])
        results[name] = [each for each in entries if not str(each[key]).startswith(USER_FILE_PREFIX)]
    digests = sorted(released_digests() | stated_digests(results))
    RECORD.write_bytes("".join(f"{digest}\n" for digest in digests).encode())


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("results", type=Path, nargs="+", metavar="audit.json")
    for each in parser.parse_args().results:
        record(each)
