"""This addition proves Lemma 4.5 with one formula."""

from onefactor.additions.explicit import explicit
from onefactor.evidence.formulas import as_formulas
from onefactor.model.claims import Addition
from onefactor.paper.lemma_4_5.claim import CLAIM as LEMMA

CLAIM = explicit(
    Addition("simple-doubling", "Simple doubling", since=2),
    "One formula doubles any $OF(n,g)$: Lemma 4.5 needs neither Theorem 4.3 nor its two cases.",
    LEMMA.needs,
    LEMMA.hypothesis,
    as_formulas("simple_doubling", LEMMA.hypothesis, supplied={"OF": ""}),
    inputs=lambda n: [n // 2],
    tells="{title}, which is not the paper's, doubles the {inputs} to an {made}.",
)
