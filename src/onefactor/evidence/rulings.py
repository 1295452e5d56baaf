"""These negative controls test the step from the outcomes of checks to a claim's status and proofs.

Each takes a toy theorem that is proved from a toy lemma, breaks one thing, and asks for the verdict again in
the way that an audit does. It counts as rejected only if the verdict changes to the right one.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from onefactor.checkers.objects.verdict import Undecided
from onefactor.checkers.proofs import Premise, Rulings
from onefactor.core.limits import Bounds
from onefactor.evidence.computation import Computation
from onefactor.model.claims import Addition, Catalogue, Check, Claim, Control
from onefactor.model.findings import KnownFinding
from onefactor.model.outcome import Outcome
from onefactor.model.rulings import rule

_PROOF, _STRONGER = "toy", "stronger"
_PASSED, _FAILED, _ERROR = Outcome("passed"), Outcome("failed"), Outcome("error")
_KNOWN: KnownFinding[Check] = KnownFinding(key="", place="", grade="remark", title="", printed="", repair="")


@dataclass(frozen=True, kw_only=True)
class _Extension(Computation):
    extends = _PROOF


def _giving(*outcomes: Outcome) -> dict[str, Any]:
    """Return the fields of a check that has one instance for each of these outcomes."""
    return {"method": lambda k: outcomes[k], "instances": lambda _: [{"k": k} for k in range(len(outcomes))]}


def _check(
    name: str, outcome: Outcome = _PASSED, kind: type[Computation] = Computation, **role: Any
) -> Check:
    return kind(name, "", "", **_giving(outcome), **role)


def _claim(name: str, *checks: Check, premises: Sequence[Premise] = ()) -> Claim:
    return Claim(
        origin=Addition(name, name, since=3),
        statement="",
        needs="",
        hypothesis=lambda: True,
        main=_check("main", about="construction"),
        checks=checks,
        premises=tuple(premises),
    )


_TOYS = (
    _claim("example"),
    _claim("lemma", _check("part", Outcome("passed", checked={"assumes": ["plane"]}), part_of=_PROOF)),
    _claim(
        "theorem",
        _check("part", Outcome("passed", checked={"assumes": ["OF"]}), part_of=_PROOF),
        _check("other-part", part_of=_PROOF),
        _check("extension", kind=_Extension, part_of=_STRONGER),
        premises=[Premise(_PROOF, "lemma"), Premise(_PROOF, "example", "main")],
    ),
)


def _ruled(claims: Sequence[Claim], control: Outcome = _FAILED) -> Rulings:
    toys = Catalogue(claims)
    outcomes = {
        (claim.id, name): [
            check.perform(toys, claim, instance) for instance in check.instances_in(toys, claim, Bounds(2, 2))
        ]
        for claim in claims
        for name, check in claim.all_checks.items()
    }
    return rule(claims, outcomes, [_FAILED, control])


def _with(name: str, check: str, *outcomes: Outcome, **role: Any) -> Rulings:
    """Judge the toys when one check has these outcomes, and perhaps another role."""

    def changed(each: Check) -> Check:
        return replace(each, **_giving(*outcomes), **role) if each.id == check else each

    return _ruled(
        [
            replace(toy, main=changed(toy.main), checks=tuple(map(changed, toy.checks)))
            if toy.id == name
            else toy
            for toy in _TOYS
        ]
    )


def _without(name: str) -> Rulings:
    return _ruled([toy for toy in _TOYS if toy.id != name])


def _unproved(rulings: Rulings, status: str = "verified") -> bool:
    return rulings.status("theorem") == status and not rulings.proofs("theorem")


_CONTROLS: dict[str, tuple[str, Callable[[], bool]]] = {
    "counterexample": (
        "A statement has a counterexample among cases that pass.",
        lambda: _unproved(_with("theorem", "main", _PASSED, _FAILED, _PASSED, about="statement"), "refuted"),
    ),
    "construction": (
        "A proved construction fails in a case that is run.",
        lambda: _unproved(_with("theorem", "main", _PASSED, _FAILED), "construction-failed"),
    ),
    "error": (
        "One case of a claim cannot be judged.",
        lambda: _unproved(_with("theorem", "main", _PASSED, _ERROR), "error"),
    ),
    "nothing-run": (
        "A claim is called verified though no case was run.",
        lambda: _with("theorem", "main").status("theorem") == "unchecked",
    ),
    "nothing-seen": (
        "A part of a proof looks at nothing.",
        lambda: _unproved(_with("theorem", "part", Outcome("passed", cases=0)), "error"),
    ),
    "part-fails": ("A part of a proof fails.", lambda: _unproved(_with("theorem", "part", _FAILED))),
    "part-not-run": ("A part of a proof is not run.", lambda: _unproved(_with("theorem", "part"))),
    "part-known-to-fail": (
        "A part of a proof is a recorded finding.",
        lambda: _with("theorem", "part", _FAILED, known=_KNOWN).result("theorem", "part") == "finding",
    ),
    "finding-error": (
        "A recorded finding has a case that cannot be judged.",
        lambda: _unproved(_with("theorem", "part", _FAILED, _ERROR, known=_KNOWN), "error"),
    ),
    "finding-gone": (
        "A recorded finding no longer occurs.",
        lambda: _with("theorem", "part", _PASSED, known=_KNOWN).result("theorem", "part") == "not-reproduced",
    ),
    "lemma-fails": (
        "A proof uses a lemma whose proof fails.",
        lambda: _unproved(_with("lemma", "part", _FAILED)),
    ),
    "lemma-unproved": (
        "A proof uses a lemma that has no proof.",
        lambda: _unproved(_with("lemma", "part", _PASSED, part_of="")),
    ),
    "lemma-missing": ("A proof uses a lemma that was not selected.", lambda: _unproved(_without("lemma"))),
    "example-fails": ("A proof uses a wrong example.", lambda: _unproved(_with("example", "main", _FAILED))),
    "example-missing": (
        "A proof uses an example that was not selected.",
        lambda: _unproved(_without("example")),
    ),
    "assumption-hidden": (
        "A proof is said to assume less than its parts and its lemma do.",
        lambda: all(assumed == {"OF", "plane"} for assumed in _ruled(_TOYS).proofs("theorem").values()),
    ),
    "control-accepted": (
        "A proof is claimed though a negative control was accepted.",
        lambda: _unproved(_ruled(_TOYS, _PASSED)),
    ),
    "control-not-run": (
        "A proof is claimed though a negative control could not be run.",
        lambda: _unproved(_ruled(_TOYS, _ERROR)),
    ),
}


def _run(rejected: Callable[[], bool], _: Catalogue) -> Outcome:
    if _ruled(_TOYS).proofs("theorem").keys() != {_PROOF, _STRONGER}:
        raise Undecided("the toy theorem does not have its proofs even when nothing is broken")
    return _FAILED if rejected() else _PASSED


CONTROLS = tuple(
    Control(f"verdict-{name}", "verdict", says, partial(_run, rejected), since=3)
    for name, (says, rejected) in _CONTROLS.items()
)
