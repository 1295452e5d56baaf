"""`make publish` renews certificates/ and reports/, and the map in docs/ from a default audit."""

import argparse
import shutil
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from record_statements import record

import onefactor
from onefactor.render import render_map

ROOT = Path(__file__).resolve().parent.parent
PARTS = ("certificates", "reports")


def publish(key: Path | None) -> None:
    with TemporaryDirectory() as name:
        work = Path(name)
        # The audit replaces a copy of the old set, and so refuses if that holds anything else.
        for part in PARTS:
            if (ROOT / part).exists():
                shutil.copytree(ROOT / part, work / "small" / part)
        small = onefactor.audit(20, 5, work / "small", key=key, lean=True)
        default = onefactor.audit(out=work / "default")
        if not (small and default):
            sys.exit("The audit did not pass, so nothing was published. `make audit` says why.")
        for part in PARTS:
            shutil.rmtree(ROOT / part, ignore_errors=True)
            shutil.move(small.folder / part, ROOT / part)
        record(ROOT / "reports" / "audit.json")
        (ROOT / "docs" / "map.svg").write_bytes(render_map(default.results))
    print(f"Published {small.results['totals']['certificates']:,} certificates, the reports and the map.")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--key", type=Path, help="sign with this key, and not with a fresh one")
    try:
        publish(parser.parse_args().key)
    except onefactor.OnefactorError as error:
        sys.exit(str(error))
