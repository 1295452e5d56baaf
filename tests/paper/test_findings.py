"""What the audit says against the paper: which findings, how severe, and with examples that hold."""

import re
import shlex
from functools import cache

import pytest
from typer.testing import CliRunner

from onefactor.checkers.objects.verdict import Undecided
from onefactor.cli import app
from onefactor.core.limits import Bounds
from onefactor.core.mathtext import plain
from onefactor.model.claims import variant
from onefactor.model.numbering import concerns, example_square, on_record
from onefactor.model.outcome import Outcome
from onefactor.model.settings import CONTROLS, Settings
from onefactor.registry import catalogue
from onefactor.render.sections.findings import for_authors, weakenings
from onefactor.sweep.plan import Plan, perform
from onefactor.workflows.findings import findings
from onefactor.workflows.results import results

pytestmark = pytest.mark.slow

ON_RECORD = [
    (1, "gap-in-part-1", "proof-gap", "theorem-4.11"),
    (2, "gap-in-part-2", "proof-gap", "theorem-4.11"),
    (3, "product-count", "wrong-count", "lemma-4.6"),
    (4, "order-of-pair", "notation", "theorem-1.4"),
    (5, "column-number", "notation", "lemma-4.4"),
    (6, "ends-of-crossing-edge", "notation", "lemma-4.5"),
    (7, "second-vertex", "notation", "lemma-4.6"),
    (8, "sign-of-difference", "notation", "proposition-4.8"),
    (9, "missing-prime", "notation", "proposition-4.8"),
    (10, "ends-in-case-2i", "notation", "proposition-4.9"),
    (11, "partition-needs-constraint", "notation", "theorem-1.3"),
    (12, "one-factor-spanning", "notation", "theorem-1.3"),
    (13, "interval-of-one-number", "notation", "theorem-1.3"),
    (14, "property-a-isolated-part", "notation", "theorem-2.3"),
    (15, "difference-sets-odd-n", "notation", "theorem-2.5"),
    (16, "strategy-b-excluded-cases", "notation", "theorem-2.5"),
    (17, "pair-in-a-factor", "notation", "lemma-4.4"),
    (18, "undefined-n-and-g", "notation", "lemma-4.4"),
    (19, "factors-of-complete-graph", "notation", "lemma-4.4"),
    (20, "stray-brace", "notation", "lemma-4.5"),
    (21, "doubled-graph", "notation", "lemma-4.5"),
    (22, "index-set-brackets", "notation", "lemma-4.6"),
    (23, "pair-in-an-interval", "notation", "proposition-4.9"),
    (24, "part-4-at-g-3", "remark", "theorem-4.11"),
    (25, "exception-2g-plus-2", "remark", "theorem-4.11"),
    (26, "closing-the-gap", "remark", "theorem-4.11"),
    (None, "case-2-for-even-g", "remark", "lemma-4.5"),
    (None, "bound-g-plus-3", "remark", "proposition-4.7"),
]
NEW_IN_PLAN_3 = {"partition-needs-constraint", "undefined-n-and-g", "stray-brace"}
OUTCOMES = {}


@cache
def audit(plan=3, claims=None):
    """Only the checks that fail on record are run, each up to its first failure. The rest count as passed."""
    planned = Plan(Settings(Bounds(2, 2), claims or tuple(catalogue(plan)), 0, plan))
    outcomes = {task: Outcome("failed" if task.claim == CONTROLS else "passed") for task in planned.costs}
    failed = set()
    for entry in planned.entries:
        task = entry.task
        if entry.check.known and (task.claim, task.check) not in failed:
            outcomes[task] = OUTCOMES[task] = OUTCOMES.get(task) or perform(planned.settings, task)
            failed |= {(task.claim, task.check)} if outcomes[task].status == "failed" else set()
    return results(planned, outcomes)


def finding(number, check):
    claim = catalogue().find(number).id
    [found] = [each for each in audit(3, (claim,)).findings if each.check == check]
    return found


def test_the_findings_with_their_numbers_keys_and_grades():
    assert [(each.number, each.key, each.kind, each.claim) for each in on_record(catalogue())] == ON_RECORD


def test_the_numbers_on_record_are_those_of_the_report():
    def described(each):
        return each.kind, each.claim, each.check, each.place, each.in_prose, each.printed, each.repair

    listed = on_record(catalogue())
    assert [*map(described, for_authors(audit()) + weakenings(audit()))] == [*map(described, listed)]
    assert len(for_authors(audit())) == max(each.number or 0 for each in listed)


def test_no_two_findings_have_the_same_place():
    assert len({(each.claim, each.place) for each in audit().findings}) == len(ON_RECORD)


def test_a_repeated_error_is_listed_once_with_both_places():
    repeated = [
        (
            "case (2)(i) of the proof",
            [("proposition-4.10", "last sentence, by case (2)(i) of Proposition 4.9")],
        ),
        ("last sentence of Step 2", [("proposition-4.10", "last sentence of Step 2")]),
    ]
    assert [
        (each.place, [(x.claim, x.place) for x in each.also]) for each in audit().findings if each.also
    ] == repeated
    assert [(each.place, list(each.also)) for each in on_record(catalogue()) if each.also] == repeated


def test_the_second_plan_keeps_its_findings():
    earlier = [(kind, claim) for _, key, kind, claim in ON_RECORD if key not in NEW_IN_PLAN_3]
    assert [(each.kind, each.claim) for each in for_authors(audit(2)) + weakenings(audit(2))] == earlier


@pytest.mark.parametrize(
    ("plan", "place", "in_prose"),
    [(2, "property (A)", False), (3, "Section 2, Strategy A, property (A)", True)],
)
def test_property_a_belongs_to_strategy_a_and_not_to_the_theorem(plan, place, in_prose):
    [found] = [each for each in audit(plan).findings if each.claim == "theorem-2.3"]
    assert (found.place, found.in_prose) == (place, in_prose)


@pytest.mark.parametrize(
    ("n", "g", "built_by", "numbers"),
    [
        (6, 4, [], [26]),
        (10, 4, ["lemma-4.1", "lemma-4.5"], [6, 20, 21, 25]),
        (5, 2, ["proposition-4.7"], []),
        (8, 2, ["proposition-4.9"], [1, 10, 23]),
        (18, 4, ["proposition-4.7", "lemma-4.5"], [2, 6, 20, 21]),
        (16, 4, ["proposition-4.9"], [10, 23]),
        (12, 3, ["proposition-4.10"], [10, 23, 24]),
        (32, 15, [], []),
        (4, 4, ["theorem-3.1"], []),
    ],
)
def test_a_case_is_concerned_only_by_its_own_findings(n, g, built_by, numbers):
    found = enumerate(for_authors(audit()), 1)
    assert [number for number, each in found if concerns(catalogue(), each, n, g, built_by)] == numbers


def test_an_example_has_a_square_only_at_distance_three():
    squares = [example_square(catalogue(), each) for each in for_authors(audit())]
    assert squares[:4] == [(6, 2), (18, 4), (9, 2), None] and squares[10] is None
    assert squares[-2:] == [(10, 4), (6, 4)]


def test_the_command_of_a_finding_prints_it_under_its_number(quick):
    numbered = [
        (number, each) for number, each in enumerate(for_authors(audit()), 1) if each.claim == "lemma-4.6"
    ]
    done = CliRunner().invoke(app, shlex.split(numbered[0][1].command)[1:])
    said = " ".join(done.stdout.split())
    assert done.exit_code == 0 and [number for number, _ in numbered] == [3, 7, 22]
    for number, each in numbered:
        assert plain(each.printed) in re.split(r"Finding \d", said.partition(f"Finding {number}")[2])[0]


@pytest.mark.parametrize(
    ("name", "check"), [("lemma-4.5", "case-2-elsewhere"), ("proposition-4.7", "below-g-3")]
)
def test_a_remark_on_a_hypothesis_is_proved_for_all_parameters(name, check):
    claim = catalogue()[name]
    proof = claim.all_checks[claim.all_checks[check].known.proved_by]
    assert (proof.evidence, proof.perform(catalogue(), claim, {}).status) == ("proved", "passed")
    assert proof.says in finding(name, check).detail and finding(name, check).repair_checked
    assert all(proof.says not in each.detail for each in audit(2).findings)


def test_a_remark_whose_proof_fails_is_not_called_proved():
    claim = catalogue(3, (), frozenset())["lemma-4.5"]
    checks = {each.id: each for each in audit().selected[claim.id].checks}
    checks["case-2-for-even-g"] = checks["case-2-for-even-g"].model_copy(update={"result": "error"})
    found = dict(findings(claim, checks, 3))["case-2-for-even-g"]
    assert found.repair_checked is False and "proved" not in found.detail


def test_a_weaker_hypothesis_must_cover_the_cases_that_it_names():
    run = variant("lemma-4.5", "case-2-for-even-g", given="given n, g with g = 2 or g = 6, n > g")
    with pytest.raises(Undecided, match="g = 4"):
        run(catalogue())


def test_the_first_plan_keeps_its_findings():
    found = audit(1).findings
    assert len(found) == 28 and not any(each.also for each in found)
    assert [each.claim for each in found if each.kind == "wrong-formula"] == [
        "proposition-4.8",
        "proposition-4.9",
        "proposition-4.10",
    ]
    assert "LaTeX source" in [each.place for each in found]


def test_an_item_is_called_read_only_if_an_error_was_read_in_it():
    blamed = {
        place.claim
        for each in audit().findings
        if each.evidence == "read" and not each.in_prose
        for place in (each, *each.also)
    }
    assert {claim.id for claim in audit().claims if "read" in claim.evidence} == blamed
    assert not blamed & {"theorem-1.3", "theorem-2.3", "theorem-2.5"}


@pytest.mark.parametrize(("number", "source"), [("3.2", "Theorem 3.1"), ("4.10", "Proposition 4.9")])
def test_a_proof_without_numbered_cases_is_not_cited_as_if_it_had_them(number, source):
    places = [
        check.place for check in catalogue().find(number).all_checks.values() if "case (" in check.place
    ]
    assert places and all(place.endswith(f" of {source}") for place in places)


def test_the_two_errors_of_proposition_4_8_quote_the_text_and_name_the_repair_they_assume():
    start = "Let G_1 = {{2,3}}, G_2 = {{1,3}}, G_3 = {{1,2}}. For the edge "
    printed = " the text gives r = 2 and D_2(1,2) ⊆ C_{3,2}. Even with "
    assert plain(finding("4.8", "case-2-sign").detail) == (
        f"{start}1_1 2_2{printed}D′_r for D_r, it gives r = 2 and D′_2(1,2) ⊆ C_{{3,2}}. "
        "The edge is not in D′_2(1,2); it lies in C_{3,1}."
    )
    assert plain(finding("4.8", "case-2-prime").detail) == (
        f"{start}4_1 5_2{printed}the sign corrected, it gives r = 1 and "
        "D_1(1,2) ⊆ C_{3,1}. The edge is not in D_1(1,2)."
    )


def shown(found):
    """What its command prints: all of it, and the edges of each class."""
    [command] = found.show
    program, *arguments = shlex.split(command)
    done = CliRunner().invoke(app, arguments)
    assert (program, done.exit_code) == ("onefactor", 0), done.output
    classes = re.findall(r"^([A-Z]_\{\S+): (.*)$", done.stdout, re.MULTILINE)
    return done.stdout, {name: edges.split(", ") for name, edges in classes}


def factors_in(text, letter):
    """Those of an example, as `show --ingredients` lists them."""
    found = re.findall(rf"\${letter}_\{{(\d+)\}} = \{{(.*?)\}}\$", text)
    assert found
    return "".join(
        f"  {i}: {', '.join(x.replace(',', ' ') for x in re.findall(r'[0-9]+,[0-9]+', F))}\n"
        for i, F in found
    )


def rows_in(text):
    rows = re.search(r"have the rows (.*?)\. ", text)[1]
    return "".join(f"  {row.replace(',', ' ')}\n" for row in re.findall(r"\((.*?)\)", rows))


def test_every_example_with_sets_has_a_command():
    steps = [each for each in audit().findings if each.check and each.evidence == "exhaustive"]
    assert all(each.show for each in steps if each.kind != "remark")


@pytest.mark.parametrize(
    ("number", "check", "named", "actual"),
    [
        ("4.5", "crossing-edges", "I_{1,1}", "I_{1,2}"),
        ("4.8", "case-2-sign", "C_{3,2}", "C_{3,1}"),
        ("4.8", "case-2-prime", "C_{3,2}", "C_{3,1}"),
        ("4.9", "case-2i", "B_{1,1}", "B_{1,3}"),
        ("4.10", "case-2i", "B_{3,2}", "B_{3,4}"),
    ],
)
def test_the_command_shows_the_edge_outside_the_class_that_the_text_names(number, check, named, actual):
    found = finding(number, check)
    text, classes = shown(found)
    edge = " ".join(sorted(found.witness["edge"].split()))
    assert {name: edge in edges for name, edges in classes.items()} == {named: False, actual: True}
    assert f"{found.witness['edge']} lies in {actual}" in text or f"{edge} lies in {actual}" in text
    assert named in found.detail.split("⊆")[1] and actual in found.detail
    assert re.search(r"^a, b from .*\n" + re.escape(factors_in(found.detail, "G")), text, re.MULTILINE)


def test_the_command_shows_the_class_of_theorem_1_4():
    found = finding("1.4", "order-of-pair")
    text, classes = shown(found)
    assert classes == {"G_{(1,2)}^{1}": ["1_1 2_2"]} and plain(found.detail).endswith("only 1_1 2_2.")
    assert text.endswith(factors_in(found.detail, "F"))


def test_the_command_shows_the_array_of_lemma_4_4():
    found = finding("4.4", "column-number")
    assert f"m from plane(3)\n{rows_in(found.detail)}" in shown(found)[0]


def test_the_commands_show_the_product_and_its_inputs():
    found = finding("4.6", "case-2")
    text, classes = shown(found)
    assert "1_1 7_2" in classes["E_{1}^{1}"] and plain(found.detail).endswith("1_1 7_2 in E_1^1.")
    assert text.endswith(rows_in(found.detail))
    first = re.search(r"OF\(3, 2\)\n  1: (.*)", text)[1].split(", ")
    assert f"B_1 have the edges {', '.join(sorted(first))}." in plain(found.detail)
    found = finding("4.6", "printed-count")
    assert len(shown(found)[1]) == 16 and "there are 16," in found.detail


def test_the_command_shows_a_design_outside_the_hypothesis_of_proposition_4_7():
    classes = shown(finding("4.7", "below-g-3"))[1]
    assert len(classes) == 4 and len({edge for edges in classes.values() for edge in edges}) == 12


@pytest.mark.parametrize("bounds", [(2, 2), (8, 4), (9, 4), (8, 5), (20, 8), (30, 5), (12, 10), (100, 20)])
def test_what_is_left_out_names_only_limits_below_the_bounds(bounds):
    for claim in catalogue().values():
        for name, limit in re.findall(r"\$([ng]) ≤ (\d+)\$", claim.left_out(Bounds(*bounds))):
            assert int(limit) < bounds[name == "g"], claim.id


@pytest.mark.parametrize(
    ("name", "bounds", "start"),
    [
        ("detachment", (30, 5), "Where the paper gives the object, it is built again only for n ≤ 20. The"),
        (
            "detachment",
            (21, 9),
            "Where the paper gives the object, it is built again only for n ≤ 20 and g ≤ 8.",
        ),
        ("detachment", (20, 8), "The proof that the method always works"),
        ("1.1", (9, 5), "We built the codes only for n ≤ 8 and g ≤ 4. We searched"),
        ("1.1", (8, 5), "We built the codes only for g ≤ 4. We searched"),
        ("1.1", (8, 4), "We searched for the largest code only where there are at most 60 possible words."),
        ("1.1", (3, 2), ""),
        ("1.2", (6, 2), ""),
        ("1.2", (7, 2), "We searched for the largest code only where there are at most 60 possible words."),
        ("2.1", (7, 4), "We compared the distances of edges and of their words only for n ≤ 6."),
        ("2.1", (6, 4), ""),
    ],
)
def test_what_is_left_out(name, bounds, start):
    said = plain(catalogue().find(name).left_out(Bounds(*bounds)))
    assert said.startswith(start) and bool(said) == bool(start)
