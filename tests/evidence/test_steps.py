"""Every step of a proof looks at something, and can fail."""

from dataclasses import replace

import pytest

from onefactor.evidence.steps import ProofStep, scene
from onefactor.registry import catalogue

CLAIMS = catalogue()
STEPS = {
    f"{claim.id}-{check.id}": (claim, check)
    for claim in CLAIMS.values()
    for check in claim.all_checks.values()
    if isinstance(check, ProofStep)
}


class Watched(dict):
    asked = False

    def items(self):
        self.asked = True
        return super().items()

    def get(self, *arguments):
        self.asked = True
        return super().get(*arguments)

    def __getitem__(self, name):
        self.asked = True
        return super().__getitem__(name)


@pytest.mark.parametrize("name", [name for name, (_, step) in STEPS.items() if not step.known])
def test_a_step_that_reads_the_classes_notices_wrong_ones(name):
    claim, step = STEPS[name]
    right = scene(CLAIMS, claim, step.instances_in(CLAIMS, claim, None)[-1])
    right.classes = Watched(right.classes)
    seen = list(step.run(right))
    assert seen and all(each.holds for each in seen)
    if right.classes.asked:
        members = list(right.classes.values())
        shifted = replace(right, classes=dict(zip(right.classes, members[::-1], strict=True)))
        assert not all(each.holds for each in step.run(shifted))
