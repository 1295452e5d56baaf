"""This is the library. Heavy modules are imported on first use, so that importing `onefactor` is quick."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any, Literal

from onefactor.core.comparison import Comparison
from onefactor.core.design import Design
from onefactor.core.limits import require_cell
from onefactor.explanation import Explanation, explain_cell
from onefactor.registry import catalogue, choose_settings


def build(
    n: int,
    g: int,
    distance: int = 3,
    *,
    by: str | PathLike[str] | None = None,
    best_possible: bool = False,
    inputs: Iterable[Design | str | PathLike[str]] = (),
    ignore_hypothesis: bool = False,
) -> Design:
    """Build an optimal decomposition of K_{n x g}: the paper's if it has one, or else by detachment.

    `by` names the result to use. With `best_possible`, an odd gn with n > g gives g(n-1) optimal codes
    and one short code, in place of DoesNotExist. A result named by `by` raises OutsideHypothesis if it
    says nothing of (n, g), and NoConstructionKnown if it leaves the case open.

    `inputs` are the designs that a recursive result takes; a wrong one raises BadInput. If `by` is the
    path of a `.of` file, or with `ignore_hypothesis`, formulas are only run, and may give a wrong design.

    >>> next(build(3, 2).classes())
    [((2, 2), (3, 1)), ((1, 1), (3, 2)), ((1, 2), (2, 1))]
    >>> build(6, 4).derivation.by
    'detachment'
    >>> len(build(12, 4, by="4.5", inputs=[build(6, 4)]))
    44
    """
    from onefactor.workbench.making import make
    from onefactor.workbench.reading import checked

    sources = [inputs] if isinstance(inputs, Design | str | PathLike) else inputs
    given = [checked(source, f"input {place}") for place, source in enumerate(sources, 1)]
    return make(_whole(n), _whole(g), _whole(distance), by, best_possible, given, ignore_hypothesis).design


def read(
    source: str | PathLike[str] | Iterable[Any],
    *,
    n: int | None = None,
    g: int | None = None,
    distance: int | None = None,
    best_possible: bool = False,
    classes: str | None = None,
    notation: str | None = None,
    develop: int | str | Sequence[int] | None = None,
    lines: int | str | Sequence[int] | None = None,
    strict: bool = False,
) -> Design:
    """Read the one decomposition in a source that `check` reads, with the same arguments. It may be invalid.

    >>> design = read({"A": [("p", "q")], "B": [("p", "r")], "C": [("q", "r")]})
    >>> design.class_of("r p"), design["B"]
    ('B', [((1, 1), (3, 1))])
    """
    from onefactor.reading import read_decomposition
    from onefactor.workbench.reading import design_of

    options = {"n": n, "g": g, "distance": distance, "best_possible": best_possible, "classes": classes}
    found = read_decomposition(
        source, **options, notation=notation, develop=develop, lines=lines, strict=strict
    )
    return design_of(found)


def compare(
    first: Design | str | PathLike[str] | Iterable[Any], second: Design | str | PathLike[str] | Iterable[Any]
) -> Comparison:
    """Does a relabelling of the parts, of each part's labels and of the classes turn one into the other?

    Each is a design, or a source that `check` reads. One that is not valid raises BadInput.

    >>> compare(build(4, 1, 4), [[(1, 2), (3, 4)], [(1, 3), (2, 4)], [(1, 4), (2, 3)]])
    Comparison(isomorphic=True, automorphisms=(24, 24))
    """
    from onefactor.workbench.comparing import comparable, compared

    return compared(comparable(first, "the first design"), comparable(second, "the second design"))


def explain(n: int, g: int, distance: int = 3) -> Explanation:
    """Say what the paper states about K_{n x g}, and which route `build` takes.

    >>> cell = explain(10, 4)
    >>> cell.paper, cell.settled_by, cell.derivation.by
    ('open', 'paper-lemmas', 'lemma-4.5')
    """
    n, g, distance = _whole(n), _whole(g), _whole(distance)
    require_cell(n, g, distance)
    return explain_cell(catalogue(), n, g, distance)


def _whole(value: Any) -> Any:
    """NumPy's and Sage's integers count as whole numbers too."""
    return value.__index__() if hasattr(value, "__index__") and not isinstance(value, bool) else value


@dataclass(frozen=True)
class AuditResult:
    """An audit has `passed` if every check ran and only known findings failed. `results` is `audit.json`."""

    passed: bool
    folder: Path
    results: dict[str, Any] = field(repr=False)

    def __bool__(self) -> bool:
        return self.passed


def audit(
    max_n: int = 52,
    max_g: int = 12,
    out: str | PathLike[str] = "audit",
    *,
    claims: Iterable[str] | None = None,
    jobs: int | None = None,
    key: str | PathLike[str] | None = None,
    keep_witnesses: int | Literal["all"] = 5000,
    resume: bool = False,
    scheduler: str | None = None,
    with_files: Iterable[str | PathLike[str]] = (),
    lean: bool = False,
) -> AuditResult:
    """Check the paper up to the bounds, and write `certificates/` and `reports/` under `out`.

    >>> from tempfile import TemporaryDirectory
    >>> with TemporaryDirectory() as out:
    ...     result = audit(9, 4, out, claims=["4.1"])
    >>> [claim] = result.results["claims"]
    >>> result.passed, claim["id"], claim["status"], claim["instances"]
    (True, 'lemma-4.1', 'verified', 2)
    """
    settings = choose_settings(
        _whole(max_n), _whole(max_g), claims, keep_witnesses, with_files, frozenset(["lean"] if lean else [])
    )
    from onefactor.workflows.audit import run_audit
    from onefactor.workflows.progress import Progress

    signer = None if key is None else Path(key)
    found, _ = run_audit(
        settings, Path(out), Progress(), key=signer, jobs=jobs, resume=resume, scheduler=scheduler
    )
    return AuditResult(found.exit_code == 0, Path(out), found.model_dump())
