"""A negative control passes only if the gate rejects it for its own fault."""

import pytest

from lean_support import comparison
from onefactor import lean
from onefactor.core.errors import OnefactorError
from onefactor.lean import controls


def verdicts(**changes):
    reasons = {fault.namespace: fault.reason for fault in controls.FAULTS.values()}
    return comparison(
        {f"{name}.claim": why for name, why in ({"Unaltered": None} | reasons | changes).items()}
    )


def test_a_control_tells_when_a_false_proof_is_accepted(scripted):
    scripted.steps["compare"] = verdicts(Sorry=None)
    accepted = [name for name in controls.FAULTS if lean.CONTROLS[name](scripted.toolchain) is None]
    assert accepted == ["lean-sorry"] and len(scripted.calls("compare")) == 1
    scripted.steps["compare"] = comparison({"absurd": None})
    assert lean.CONTROLS["lean-forged-primitive"](scripted.toolchain) is None


@pytest.mark.parametrize(
    ("changes", "cause"),
    [({"Unaltered": "no"}, "true proof is rejected"), ({"Sorry": "no"}, "another reason")],
)
def test_a_control_does_not_pass_by_accident(scripted, changes, cause):
    scripted.steps["compare"] = verdicts(**changes)
    with pytest.raises(OnefactorError, match=cause):
        lean.CONTROLS["lean-sorry"](scripted.toolchain)
