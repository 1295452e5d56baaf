"""A construction from a user's file, as a claim like any other."""

from functools import lru_cache
from os import PathLike
from pathlib import Path

from onefactor import formulas
from onefactor.additions.explicit import MOST, explicit
from onefactor.core.errors import NoConstructionKnown, OutsideHypothesis
from onefactor.core.files import printable
from onefactor.core.limits import Bounds
from onefactor.evidence.formulas import PROOF, Formulas, parsed
from onefactor.model.claims import Addition, Claim
from onefactor.model.evidence import Parameters
from onefactor.model.settings import UserConstruction


def load_user_file(path: str | PathLike[str]) -> UserConstruction:
    """Raises BadInput, with the line and the column, for a slip in the file."""
    return UserConstruction(printable(Path(path).name), formulas.load(path).text)


def claim_of(user_file: UserConstruction) -> Claim:
    from onefactor.formulas.parameters import cases
    from onefactor.formulas.typesetting import Typesetter

    file, name = parsed(user_file.text, user_file.name), user_file.name.replace("$", "_")
    words = Typesetter(file)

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
    return explicit(
        Addition(user_file.id, name, since=2),
        f"In this file, {words.statement()}.",
        f"parameters with {words.condition(file.given.hypothesis)}",
        lambda n, g: hypothesis(n, g),
        [Formulas(PROOF, PROOF, says, file=name, user_text=user_file.text)],
        distance=file.claim.distance,
        candidates=candidates,
        affordable=has_ingredients,
    )
