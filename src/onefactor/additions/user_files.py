"""This module turns the construction in a user's file into a claim like any other."""

from dataclasses import replace
from functools import lru_cache
from os import PathLike
from pathlib import Path

from onefactor import formulas
from onefactor.additions.explicit import MOST, explicit
from onefactor.checkers.formulas.statement import stated
from onefactor.core.errors import NoConstructionKnown, OutsideHypothesis
from onefactor.core.files import printable
from onefactor.core.limits import Bounds
from onefactor.evidence.formulas import PROOF, Formulas, parsed
from onefactor.model.claims import Addition, Claim
from onefactor.model.evidence import Parameters
from onefactor.model.settings import UserConstruction, file_title


def load_user_file(path: str | PathLike[str]) -> UserConstruction:
    """Read a file of formulas. A syntax error raises `BadInput`, with its line and column."""
    return UserConstruction(printable(Path(path).name), formulas.load(path).text)


def claim_of(user_file: UserConstruction, plan: int = 3) -> Claim:
    from onefactor.formulas.parameters import cases

    file = parsed(user_file.text, user_file.name)
    statement = stated(file)

    @lru_cache(maxsize=4096)
    def hypothesis(n: int, g: int) -> bool:
        try:
            formulas.solve(file, n, g)
        except OutsideHypothesis:
            return False
        return True

    def has_ingredients(n: int, g: int) -> bool:
        try:
            formulas.run(file, n, g)
        except NoConstructionKnown:
            return False
        except formulas.Faulty:
            pass  # building it then reports that
        return True

    def candidates(bounds: Bounds) -> list[Parameters]:
        found = cases(file, (2, min(bounds.max_n, MOST.max_n)), (1, min(bounds.max_g, MOST.max_g)))
        return [{"n": n, "g": g} for n, g in dict.fromkeys((case.n, case.g) for case in found)]

    says = "The formulas give the design, for all parameters and every choice of ingredients."
    assumed = "; and that there is ".join(statement.assumptions)
    claim = explicit(
        Addition(user_file.id, file_title(user_file.name), since=2),
        f"It states that {statement.words}." + (f" It assumes that there is {assumed}." if assumed else ""),
        f"parameters with {statement.hypothesis_words}",
        lambda n, g: hypothesis(n, g),
        [Formulas(PROOF, PROOF, says, file=user_file.name, user_text=user_file.text)],
        distance=file.claim.distance,
        candidates=candidates,
        affordable=has_ingredients,
    )
    return replace(claim, needs_instances=plan < 3)
