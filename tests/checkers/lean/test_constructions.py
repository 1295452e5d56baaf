"""The challenge for files of formulas has the shipped definitions, and only the statements asked for."""

import re

from onefactor import formulas, lean
from onefactor.checkers.lean import sources
from onefactor.checkers.lean.constructions import challenge_of
from onefactor.checkers.lean.statement import stated


def test_the_challenge_has_every_definition_and_the_very_statement_that_is_to_be_derived():
    file = formulas.parse(formulas.shipped("lemma_4_1"))
    text, statements = challenge_of(sources.read(), {"x": file}, {"lemma_4_1": ["x"]})
    assert statements == ["Formulas.Of_x.holds", "Formulas.Of_x.has_case", "Derived.lemma_4_1"]
    assert len(re.findall(r"(?m)\ssorry$", text)) == 3 and not re.search(r"(?m)^import", text)
    assert stated(file, "x") in text
    definitions = re.findall(r"(?m)^(?:def|abbrev|structure) .*(?:\n .*)*", lean.challenge_text())
    assert len(definitions) > 20 and all(each in text for each in definitions)
    assert (
        "theorem Derived.lemma_4_1 (g : Nat) : 2 ≤ g → 2 ∣ g → OF (g + 1) g :=\n"
        "  have := OneFactor.Formulas.Of_x.holds\n  sorry\n"
    ) in text
