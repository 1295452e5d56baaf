"""This module recognizes what other programs leave in an audit's folder."""

import re
from itertools import count
from pathlib import Path

_LITTER = re.compile(r"(?i)\.DS_Store|\._.+|\.directory|(eh)?thumbs\.db|desktop\.ini|\.[0-9a-f]{12}\.tmp")
_FROM_LATEX = re.compile(r"\.?findings\.(?!tex$)[^/]+|texput\.(log|fls)|missfont\.log")
_EARLIER = "earlier-findings-"


def is_litter(path: Path) -> bool:
    """Say whether a file manager, Python or a killed `atomic_write` left this worthless file."""
    return path.name == "__pycache__" or (bool(_LITTER.fullmatch(path.name)) and not path.is_dir())


def is_from_latex(path: Path) -> bool:
    """Say whether compiling or editing findings.tex left this file.

    It is the user's, and is never deleted.
    """
    return bool(_FROM_LATEX.fullmatch(path.name)) and not path.is_dir()


def was_set_aside(path: Path) -> bool:
    return bool(re.fullmatch(f"{_EARLIER}[0-9]+", path.name))


def set_aside(out: Path, old: Path) -> Path | None:
    """Move what was compiled from the replaced audit, now under `old`, to a new folder in `out`.

    Left in place, a findings.pdf would pass for that of the new audit. Its source goes with it, since the
    user may have edited that. If this is cut short, the next call ends it.
    """
    reports, gathered = old / "reports", old / "gathered"
    # LaTeX writes where it is run, so there may be two sets.
    for place, target in ((reports, gathered / "reports"), (out, gathered)):
        for path in filter(is_from_latex, list(place.glob("*"))):
            target.mkdir(parents=True, exist_ok=True)
            path.rename(target / path.name)
    if not gathered.exists():
        return None
    if (reports / "findings.tex").exists():
        (gathered / "reports").mkdir(exist_ok=True)
        (reports / "findings.tex").rename(gathered / "reports" / "findings.tex")
    taken = {path.name for path in out.iterdir()}
    return gathered.rename(out / next(name for n in count(1) if (name := f"{_EARLIER}{n}") not in taken))
