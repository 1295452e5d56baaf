"""A kind of evidence that the product has never heard of, and a claim that uses it."""

from dataclasses import dataclass

from onefactor.model.claims import Addition, Check, Claim, Control, variant
from onefactor.model.outcome import Outcome, certified


@dataclass(frozen=True, kw_only=True)
class Handshakes(Check):
    people: int
    total: int

    type = "handshakes"
    label = "Counted on fingers"
    trusts = "Ten fingers, for the handshakes."
    suffix = "sum"
    confirmed = "by counting again"

    def perform(self, catalogue, claim, parameters):
        if sum(range(self.people)) != self.total:
            return Outcome("failed", "The count is another.", {"n": self.people})
        return certified("+".join(map(str, range(self.people))), {"object": "sum", "total": self.total})

    @classmethod
    def controls(cls):
        run = variant("toy-kind", "count", total=11)
        yield Control("one-handshake-more", "handshakes", "A handshake is counted twice.", run, since=2)


CLAIM = Claim(
    origin=Addition("toy-kind", "Toy handshakes", since=2),
    statement="Five people shake hands ten times.",
    needs="$n = 5$",
    hypothesis=lambda n, g: n == 5,
    main=Handshakes("count", "statement", "They are counted.", people=5, total=10, about="statement"),
)
