"""What the audit says against the paper: which findings, how severe, and with examples that hold."""

import re
import shlex
from functools import cache

import pytest
from typer.testing import CliRunner

from onefactor.cli import app
from onefactor.core.limits import Bounds
from onefactor.core.mathtext import plain
from onefactor.model.outcome import Outcome
from onefactor.model.settings import CONTROLS, Settings
from onefactor.registry import catalogue
from onefactor.sweep.plan import Plan, perform
from onefactor.workflows.results import results

LATER = [
    ("proof-gap", "theorem-4.11", "proof of part (1)"),
    ("proof-gap", "theorem-4.11", "proof of part (2)"),
    ("wrong-count", "lemma-4.6", "last paragraph"),
    ("notation", "theorem-1.4", "definition of $G_{(i,j)}^{k}$"),
    ("notation", "lemma-4.4", "case (2)"),
    ("notation", "lemma-4.5", "Cases 1 and 2"),
    ("notation", "lemma-4.6", "case (2)"),
    ("notation", "proposition-4.8", "case (2)"),
    ("notation", "proposition-4.8", "case (2)"),
    ("notation", "proposition-4.9", "case (2)(i)"),
    ("notation", "theorem-1.3", "Section 1, definitions"),
    ("notation", "theorem-1.3", "Section 1, definitions"),
    ("notation", "theorem-2.3", "property (A)"),
    ("notation", "theorem-2.5", "Section 2, Strategy B"),
    ("notation", "theorem-2.5", "Section 2, Strategy B"),
    ("notation", "lemma-4.4", "proof"),
    ("notation", "lemma-4.4", "proof"),
    ("notation", "lemma-4.5", "first part"),
    ("notation", "lemma-4.6", "first paragraph"),
    ("notation", "proposition-4.9", "Step 2"),
    ("remark", "lemma-4.5", "Case 2"),
    ("remark", "proposition-4.7", "hypothesis"),
    ("remark", "theorem-4.11", "proof of part (4)"),
    ("remark", "theorem-4.11", "list of exceptions"),
    ("remark", "theorem-4.11", "Section 5"),
]
OUTCOMES = {}


@cache
def audit(plan=2, claims=None):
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
    [found] = [each for each in audit(2, (claim,)).findings if each.check == check]
    return found


def test_the_findings_and_their_grades():
    assert [(each.kind, each.claim, each.place) for each in audit().findings] == LATER


def test_a_repeated_slip_is_listed_once_with_both_places():
    assert [
        (each.place, [(x.claim, x.place) for x in each.also]) for each in audit().findings if each.also
    ] == [
        ("case (2)(i)", [("proposition-4.10", "last sentence, by case (2)(i) of Proposition 4.9")]),
        ("Step 2", [("proposition-4.10", "Step 2")]),
    ]


def test_the_first_plan_keeps_its_findings():
    found = audit(1).findings
    assert len(found) == 28 and not any(each.also for each in found)
    assert [each.claim for each in found if each.kind == "wrong-formula"] == [
        "proposition-4.8",
        "proposition-4.9",
        "proposition-4.10",
    ]
    assert "LaTeX source" in [each.place for each in found]


def test_an_item_is_called_read_only_if_a_slip_was_read_in_it():
    blamed = {
        place.claim
        for each in audit().findings
        if each.evidence == "read" and not each.in_prose
        for place in (each, *each.also)
    }
    assert {claim.id for claim in audit().claims if "read" in claim.evidence} == blamed
    assert not blamed & {"theorem-1.3", "theorem-2.5"}


@pytest.mark.parametrize(("number", "source"), [("3.2", "Theorem 3.1"), ("4.10", "Proposition 4.9")])
def test_a_proof_without_numbered_cases_is_not_cited_as_if_it_had_them(number, source):
    places = [
        check.place for check in catalogue().find(number).all_checks.values() if "case (" in check.place
    ]
    assert places and all(place.endswith(f" of {source}") for place in places)


def test_the_two_slips_of_proposition_4_8_quote_the_text_and_name_the_repair_they_assume():
    start = "Let G_1 = {{2,3}}, G_2 = {{1,3}}, G_3 = {{1,2}}. For the edge "
    printed = " the text gives r = 2 and D_2(1,2) ⊆ C_{3,2}. With "
    assert plain(finding("4.8", "case-2-sign").detail) == (
        f"{start}1_1 2_2{printed}D′_r for D_r, as we assume here, it gives r = 2 and D′_2(1,2) ⊆ C_{{3,2}}. "
        "The edge is not in D′_2(1,2); it lies in C_{3,1}."
    )
    assert plain(finding("4.8", "case-2-prime").detail) == (
        f"{start}4_1 5_2{printed}the sign repaired, as we assume here, it gives r = 1 and "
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
        ("detachment", (30, 5), "Where the paper gives the object, it is built again only for n ≤ 20. That"),
        (
            "detachment",
            (21, 9),
            "Where the paper gives the object, it is built again only for n ≤ 20 and g ≤ 8.",
        ),
        ("detachment", (20, 8), "That every frame list lifts"),
        ("1.1", (9, 5), "Only n ≤ 8 and g ≤ 4 are built, and"),
        ("1.1", (8, 5), "Only g ≤ 4 is built, and"),
        ("1.1", (8, 4), "The exact optimum is found only up to 60 words."),
        ("1.1", (3, 2), ""),
        ("1.2", (6, 2), ""),
        ("1.2", (7, 2), "The exact optimum is found only up to 60 words."),
        ("2.1", (7, 4), "Pairs of edges are compared with their words only for n ≤ 6."),
        ("2.1", (6, 4), ""),
    ],
)
def test_what_is_left_out(name, bounds, start):
    said = plain(catalogue().find(name).left_out(Bounds(*bounds)))
    assert said.startswith(start) and bool(said) == bool(start)
