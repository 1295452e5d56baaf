"""A claim has the proof `formulas` exactly when this run has all that it takes."""

import json

import pytest

import onefactor
from onefactor import formulas
from onefactor.checkers.formulas.prover import assumptions
from onefactor.checkers.formulas.statement import stated
from onefactor.constructions import theorem_1_3
from onefactor.constructions.batches import Batch
from onefactor.evidence.formulas import files_of
from onefactor.model.outcome import Outcome
from onefactor.model.settings import CONTROLS
from onefactor.registry import catalogue, choose_settings
from onefactor.sweep.plan import Plan, Task
from onefactor.workflows.results import results
from signing import rejected
from support import invoke

DIRECT = ["lemma-4.1", "lemma-4.4", *(f"proposition-4.{k}" for k in (7, 8, 9, 10))]
PROVED = {
    **{
        name: []
        for name in ("theorem-1.3", "theorem-1.4", "theorem-3.1", "theorem-3.2", "lemma-4.6", *DIRECT)
    },
    "lemma-4.4": ["theorem-4.2"],
    "lemma-4.5": ["theorem-4.3"],
    "theorem-4.11": ["theorem-4.2", "theorem-4.3"],
    **{name: [] for name in ("odd-parts", "even-parts", "simple-doubling", "existence")},
}
"""With what each assumes."""
NEEDED = {
    "theorem-4.11": {"lemma-2.1", "example-2.2", "lemma-4.5", *DIRECT},
    "existence": {
        "lemma-2.1",
        "example-2.2",
        "proposition-4.9",
        "odd-parts",
        "even-parts",
        "simple-doubling",
    },
}


@pytest.fixture
def proved(remembered):
    """What is proved, with its assumptions, if these claims are selected and some tasks end otherwise."""

    def audit(claims=None, changed=()):
        plan = Plan(choose_settings(4, 3, claims, 0))
        outcomes = {task: remembered(plan.settings, task) for task in plan.costs}
        assert set(changed) <= set(outcomes)
        found = results(plan, outcomes | dict(changed)).claims
        assert all(claim.proofs == ["formulas"] or claim.proofs == claim.assumes == [] for claim in found)
        return {claim.id: claim.assumes for claim in found if claim.proofs}

    return audit


def test_what_an_audit_proves_and_assumes(proved):
    assert proved() == PROVED


@pytest.mark.parametrize("name", NEEDED)
def test_a_theorem_needs_each_of_its_premises_selected(proved, name):
    assert name in proved([name, *NEEDED[name]])
    for premise in NEEDED[name]:
        assert name not in proved([name, *NEEDED[name] - {premise}]), premise


@pytest.mark.parametrize("status", ["failed", "error"])
@pytest.mark.parametrize(
    ("task", "lost"),
    [
        (Task("proposition-4.9", "formulas"), {"theorem-4.11", "existence"}),
        (Task("lemma-4.5", "formulas-cover"), {"theorem-4.11"}),
        (Task("even-parts", "formulas-size-2-mod-4"), {"existence"}),
        (Task.of("lemma-4.4", "construction", {"n": 4, "g": 3}), {"theorem-4.11"}),
        (Task.of("example-2.2", "construction", {"n": 4, "g": 2}), {"theorem-4.11", "existence"}),
        (Task("lemma-2.1", "non-divisibility"), {"theorem-4.11", "existence"}),
        (Task("theorem-4.11", "part-3-all-results"), set()),
        (Task("theorem-4.11", "part-2-only-if"), set()),
        (Task("existence", "cases"), set()),
    ],
    ids=lambda value: getattr(value, "label", ""),
)
def test_a_failure_takes_just_the_proofs_that_rest_on_it(proved, task, lost, status):
    left = proved(changed={task: Outcome(status, "No.", {"n": 4, "g": 2})})
    assert left.keys() == PROVED.keys() - lost - {task.claim}


@pytest.mark.parametrize("status", ["passed", "error"])
def test_nothing_is_proved_unless_every_control_is_rejected(proved, status):
    assert proved(["1.3"]) and not proved(["1.3"], {Task(CONTROLS, "formulas-cover"): Outcome(status)})


@pytest.fixture
def theorem(quick, tmp_path):
    """Audits Theorem 1.3, which must then have no proof. Gives the exit code and each problem."""
    quick.update(("theorem-1.3", check) for check in ("formulas", "formulas-as-run"))

    def audit():
        found = onefactor.audit(3, 2, tmp_path, claims=["1.3"]).results
        assert found["claims"][0]["proofs"] == []
        return found["exit_code"], {each["check"]: each for each in found["problems"]}

    return audit


def edit_file(monkeypatch, old, new):
    shipped = formulas.shipped
    assert old in shipped("theorem_1_3")
    monkeypatch.setattr(formulas, "shipped", lambda stem: shipped(stem).replace(old, new))


def test_a_wrong_file(theorem, monkeypatch, tmp_path):
    edit_file(monkeypatch, "m+k mod g", "m+2k mod g")
    code, problems = theorem()
    assert code == 1 and problems["formulas"]["witness"].items() >= {"n": 2, "g": 2}.items()
    assert not (tmp_path / "certificates/theorem-1.3/proof-formulas.dsse.json").exists()


def test_a_file_that_leaves_a_case_out(theorem, monkeypatch):
    edit_file(monkeypatch, "n >= 2", "n >= 2, n != 1000")
    code, problems = theorem()
    assert (code, list(problems)) == (2, ["formulas"]) and "n = 1000" in problems["formulas"]["detail"]


def test_a_file_that_is_right_but_is_not_the_generator(theorem, monkeypatch):
    edit_file(monkeypatch, "m+k mod g", "m-k mod g")
    code, problems = theorem()
    assert (code, list(problems)) == (1, ["formulas-as-run"])


def test_a_generator_that_is_right_but_is_not_the_file(theorem, monkeypatch):
    def generate(n, g, right=theorem_1_3.generate):
        return [Batch(each.family, each.indices, each.edges[::-1]) for each in right(n, g)]

    monkeypatch.setattr(theorem_1_3, "generate", generate)
    assert list(theorem()[1]) == ["formulas-as-run"]


def test_every_shipped_file_is_part_of_a_proof():
    used = [check.file for claim in catalogue().values() for check in files_of(claim)]
    assert sorted(used) == formulas.shipped_names()


TAKING = {
    "lemma_4_4": "For all integers q with q >= 3 and q odd, OF(q + 1, q) exists, if plane(q) exists.",
    "lemma_4_5_case_1": "For all integers g, n with g != 6 and g >= 3 and g*n even and n >= g + 1, "
    "OF(2*n, g) exists, if OF(n, g) and orthogonal-squares(g) exist.",
    "lemma_4_5_case_2": "For all integers g, n with (g = 2 or g = 6) and n >= g + 1, "
    "OF(2*n, g) exists, if OF(n, g) exists.",
    "lemma_4_6": "For all integers g, u, v with g >= 2 and g*u even and g*v even and u >= g + 1 "
    "and v >= g + 1, "
    "OF(u*v, g) exists, if OF(u, g) and OF(v, g) exist.",
    "simple_doubling": "For all integers g, n with g >= 2 and g*n even and n >= g + 1, "
    "OF(2*n, g) exists, if OF(n, g) exists.",
}


def test_what_a_file_takes_is_what_its_result_assumes():
    """The audit trusts that the OF, the squares or the plane that a file takes are those of the paper."""
    files = {name: formulas.parse(formulas.shipped(name)) for name in formulas.shipped_names()}
    assert {name: stated(file).normal_form for name, file in files.items() if assumptions(file)} == TAKING


@pytest.mark.parametrize("name", ["1.3", "odd-parts", "4.5"])
def test_the_formulas_that_are_printed_can_be_proved(name, tmp_path):
    done = invoke("claims", name, "--formulas")
    texts = done.stdout.split("# ---- ")[1:] or [done.stdout]
    assert done.returncode == 0 and len(texts) == len(files_of(catalogue().find(name)))
    for text in texts:
        (tmp_path / "mine.of").write_text(f"# {text}" if texts[1:] else text)
        assert onefactor.prove(tmp_path / "mine.of").verdict == "proved"


NAME = "lemma-4.1/proof-formulas"


def taking_more(stem, source):
    return formulas.shipped(stem).replace("\ntake ", f"\ntake {source}\ntake ", 1).encode()


ASSUMING = taking_more("lemma_4_1", "m1, m2 from orthogonal-squares(3)")


def assuming_openly(signed):
    signed.witness(NAME, ASSUMING, ".of")
    stated = {"takes": ["orthogonal-squares"], "assumes": ["theorem-4.3"]}
    signed.resign(NAME, lambda fields: fields["predicate"]["checked"].update(stated))


FORGERIES = {
    "no formulas": (lambda s: s.witness(NAME, b"\xff trust me", ".of"), "not a file of formulas", 1),
    "wrong": (
        lambda s: s.witness(NAME, formulas.shipped("odd_parts").replace("w+k", "k").encode(), ".of"),
        "refuted",
        1,
    ),
    "another result's": (
        lambda s: s.witness(NAME, formulas.shipped("theorem_1_3").encode(), ".of"),
        "cover",
        2,
    ),
    "a hidden assumption": (lambda s: s.witness(NAME, ASSUMING, ".of"), "another answer", 1),
    "a declared assumption": (assuming_openly, "other ingredients", 1),
    "a wider statement": (
        lambda s: s.resign(NAME, lambda f: f["predicate"]["checked"].update(statement="Every OF exists.")),
        "another answer",
        1,
    ),
}


@pytest.mark.parametrize("case", FORGERIES)
def test_a_forged_file_in_a_stored_set(small, case, tmp_path):
    forge, cause, code = FORGERIES[case]
    forge(small)
    rejected(small.verify(NAME), NAME, cause, code)
    rejected(small.verify(), NAME, cause, code)
    done = invoke("regenerate", small.out, "--out", tmp_path / "again", "--json")
    assert done.returncode == 1 and NAME in json.loads(done.stdout)["differences"][0]


def test_a_certificate_alone_says_what_it_assumes(original):
    done = invoke("verify", original.path("lemma-4.5/proof-formulas-case-1"))
    assert done.returncode == 0 and "(proved), assuming theorem-4.3" in done.stdout


def test_a_stored_file_cannot_take_another_design_than_its_hypothesis_gives(signed):
    name = "lemma-4.5/proof-formulas-case-2"
    signed.witness(name, taking_more("lemma_4_5_case_2", "x1, a1, y1, b1 from OF(n+1, g)"), ".of")
    rejected(signed.verify(name), name, "other ingredients")
    rejected(signed.verify(), name, "other ingredients")
