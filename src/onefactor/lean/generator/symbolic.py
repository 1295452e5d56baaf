"""This module joins the walk and the pairs of lines into a proof of the claim for all parameters."""

from typing import NamedTuple

from onefactor.checkers.formulas import tree as t
from onefactor.checkers.lean.statement import DEFINITIONS, table_type

from .ingredients import MATCHINGS, LeanIngredient
from .logic import LeanFormula, LeanTerm, all_of, at_most, conjunct, equal, relation, term
from .pairs import compatible, line_definition
from .results import LeanStep
from .walk import ScaleTooSmallError, Walker


class ClaimProof(NamedTuple):
    """This Lean text ends in the theorem `holds`."""

    lines: str
    """The definitions that the rows use."""
    rows: list[str]
    """Theorems that do not depend on each other."""
    holds: str
    doubts: list[LeanStep]
    certified: bool = True
    """False if some step is left to `grind`, which may fail even where z3 confirms the step."""


def table_names(file: t.File) -> dict[str, str]:
    return {name: f"table_{k}" for k, name in enumerate(file.tables)}


def ending(
    claim: t.ClaimStatement, n: LeanTerm, g: LeanTerm, size: LeanTerm, scale: LeanTerm
) -> tuple[str, LeanFormula]:
    """Return the lemma of `Sound.lean` that gives the claim, and what it asks of the size of a class."""
    twice = term(2) * size
    if claim.kind == "OF":
        return "Splits.isOF", equal(twice, scale * (g * n))
    if claim.kind == "ODAR":
        return "Splits.isODAR", all_of(equal(twice, scale * (n * (n - 1))), at_most(n, g))
    if claim.distance == 2:
        return "Splits.isDecomposition2", equal(twice, scale * (n * (n - 1) * g))
    return "Splits.isDecomposition4", at_most(scale * (n - 1), twice)


def prove_claim(file: t.File) -> ClaimProof:
    """Sizes are multiplied by a scale, which grows until every sum has whole coefficients."""
    scale = 2
    while True:
        try:
            return _ClaimWriter(file, scale).write()
        except ScaleTooSmallError as error:
            scale *= error.args[0]


class _ClaimWriter(Walker):
    def _take(self, take: t.Take, proofs: list[str]) -> str:
        """Draw from the statement's hypotheses the one that the lemmas on entries use, and declare it."""
        name, top = f"take_{len(self.ingredients)}", self.top
        tables = tuple(table_names(self.file)[x.name] for x in take.tables)
        orders = self.terms(take.arguments, {}, top)
        m, g, definition, proof = orders[0], orders[-1], DEFINITIONS[take.source], f"{name}_given"
        top.code.append(
            f"have {proof} : {' '.join([definition, *map(str, orders), *tables])} := {proofs.pop(0)}"
        )
        extents: tuple[LeanTerm, ...] = ()
        if take.source in t.DESIGNS:
            classes, ends = ((g, m - 1), (g, m)) if take.source == "OF" else ((g, g), (m, m - 1))
            extents = self.product(*classes, top), self.quotient(self.product(*ends, top), 2, top)
            definition, proof = "ListsCodes", f"{proof}.codes"
        elif take.source in MATCHINGS:
            factors, ends_in_one = (m, m - 1) if take.source.startswith("near") else (m - 1, m)
            extents = factors, self.quotient(ends_in_one, 2, top)
            definition, proof = "AreMatchings", f"{proof}.toAreMatchings"
        kind = " ".join([definition, *map(str, orders), *map(str, extents), *tables])
        top.code.append(f"have {name} : {kind} := {proof}")
        if take.starting:
            even = self.show(LeanStep("order", (take.line,)), equal(term(2) * extents[1], m), top)
            top.code += [f"have {name}_start := {proofs.pop(0)}", f"have {name}_even := {even}"]
        extents = extents or (m,) * t.SOURCES[take.source].indices
        self.ingredients.append(LeanIngredient(take.source, name, orders, extents, tables, take.starting))
        return f" ({' '.join(tables)} : {table_type(take)}) ({name} : {kind})"

    def _claim(self, step: LeanStep) -> None:
        claim, top = self.file.claim, self.top
        n, g = self.n, self.g = self.terms([claim.parts, claim.size], {}, top)
        if claim.sides:
            u, v = self.terms(claim.sides, {}, top)
            top.code.append(f"have grid : {equal(u * v, n)} := {self.equality(step, u * v, n, top)}")
            self.grid = LeanIngredient("grid", "grid", (n,), (u, v), (f"cell {v}",))
        if claim.distance == 4:
            self.class_size = self.scale * self.quotient(n, 2, top)
        else:
            twice = n * (n - 1) * g if claim.distance == 2 else g * n if claim.kind == "OF" else n * (n - 1)
            self.class_size = term(int(self.scale.lean) // 2) * twice

    def _optimal(self, step: LeanStep, goal: LeanFormula) -> str:
        if goal.parts:
            return f"⟨{', '.join(self._optimal(step, x) for x in goal.parts)}⟩"
        if goal.head == "=":
            return self.equality(step, goal.sides[0], goal.sides[1], self.top)
        return self.show(step, goal, self.top)

    def write(self) -> ClaimProof:
        file, top, scale = self.file, self.top, self.scale
        given = len(t.conjuncts(file.given.hypothesis))
        count = given + sum(2 if take.starting else 1 for take in file.takes)
        proofs = [conjunct("given", k, count) for k in range(count)]
        self.assume_given(proofs[:given])
        del proofs[:given]
        step = LeanStep("graph", (file.claim.line,))
        self._claim(step)
        taken = "".join(self._take(take, proofs) for take in file.takes)
        walk, classes = self.walk()

        n, g, size, distance = self.n, self.g, self.class_size, file.claim.distance
        graph = self.show(step, all_of(relation(0, "<", scale), at_most(2, n), at_most(1, g)), top)
        all_edges = scale * scale * (n * (n - 1) * g * g)
        total = self.equality(LeanStep("count", step.lines), term(2) * classes * size, all_edges, top)
        lemma, optimal = ending(file.claim, n, g, size, scale)

        variables = " ".join([*map(str, self.parameters), *top.variables])
        signature = f"({variables} : Int){taken}"
        arguments = " ".join([variables, *(name for x in self.ingredients for name in (*x.tables, x.name))])
        known = "".join(f" ({name} : {kind})" for name, kind in top.hypotheses)
        names = [f"line_{k} {arguments}" for k in range(len(self.lines))]
        lines, rows, uses = "", [], ""
        for k, line in enumerate(self.lines):
            mark = LeanStep("statement", (line.where.line,)).mark
            lines += f"{mark}\ndef line_{k} {signature} : Line := {line_definition(line)}\n\n"
            pairs = "".join(f"\n  {compatible(self, line, other)}," for other in self.lines[k:])
            row = f"Row {distance} ({names[k]}) [{', '.join(names[k:])}]"
            rows.append(
                f"{mark}\ntheorem row_{k} {signature}{known} :\n    {row} := ⟨{pairs}\n  trivial⟩\n\n"
            )
            uses += f"\n  row_{k} {arguments} {' '.join(name for name, _ in top.hypotheses)},"

        chosen = " ".join([*map(str, self.parameters), *table_names(file).values()])
        splits = (
            f"splits (P := classes {chosen}) {distance} {n} {g} {scale} {size} {classes} [{', '.join(names)}]"
            f" (by decide)\n  {graph}\n  {total}\n  {f'⟨{uses} trivial⟩' if uses else 'trivial'}\n  {walk}"
        )
        proof = top.around(f"{lemma} ({splits})\n  {self._optimal(step, optimal)}")
        mark = LeanStep("statement", step.lines).mark
        holds = f"{mark}\ntheorem holds : Claim := fun {chosen} given => {proof}\n\n"
        return ClaimProof(lines, rows, holds, self.doubts, self.certified)
