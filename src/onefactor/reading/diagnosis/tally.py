"""Keeping the first few faults of each rule, and counting the rest."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import islice

from onefactor.checkers.objects.verdict import Verdict
from onefactor.reading.diagnosis.results import Fault

SHOWN = 5


@dataclass
class Tally:
    faults: list[Fault] = field(default_factory=list)
    omitted: Counter[str] = field(default_factory=Counter)

    def add(self, rule: str, count: int, faults: Iterable[Fault]) -> None:
        """Record `count` faults. Only those that are shown are taken from `faults`."""
        room = SHOWN - sum(fault.rule == rule for fault in self.faults)
        shown = list(islice(faults, room))
        self.faults += shown
        if count > len(shown):
            self.omitted[rule] += count - len(shown)

    def drop(self, rule: str) -> None:
        self.faults = [fault for fault in self.faults if fault.rule != rule]
        del self.omitted[rule]

    def fall_back_on(self, verdict: Verdict) -> None:
        """A rejection always has a fault: the checker's own, if nothing here explains it better."""
        if verdict.fault and not self.faults:
            self.faults.append(Fault(verdict.fault.rule, verdict.fault.message))
