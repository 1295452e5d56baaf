import json

import pytest

import onefactor
from manuscript_samples import NOTE, NOTE_PATH, between, revised

pytestmark = pytest.mark.slow

STATED, REPEATED = r"$g$ with $n\geq 2g-1$ and $n\geq g+3$", r"odd, with $n\geq 2g-1$ and $n\geq g+3$"


def item(result, name):
    return next(each for each in result.items if each.id == name)


def test_the_audited_text_gives_exit_code_0_and_the_promised_json(note_as_audited):
    result = onefactor.manuscript(str(NOTE_PATH))
    answer = json.loads(json.dumps(result.as_json()))
    assert answer == result.as_json() and result["items"] == answer["items"]
    fields = ("id", "number", "line", "text", "statement", "construction", "witness", "hypothesis")
    assert [tuple(each[field] for field in fields) for each in answer["items"]] == [
        ("example-2.2", "2.2", 21, "same", "true", None, None, None),
        ("lemma-4.6", "4.6", 36, "same", "true", "proved", None, "same"),
        ("proposition-4.7", "4.7", 42, "same", "true", "proved", None, "same"),
        ("theorem-4.11", "4.11", 53, "same", "true", None, None, "stronger"),
    ]
    assert [(each["number"], each["line"], each["state"]) for each in answer["findings"]] == [
        (1, 55, "standing"),
        (3, 39, "standing"),
        (23, 48, "standing"),
    ]
    assert answer["findings"][1]["quote"] == "In all, this makes $uv(g-1)$ matchings."
    assert answer["exit_code"] == 0
    assert answer["labels"] == [
        {"problem": "duplicate-label", "label": "small-too", "places": [["note.tex", 33], ["note.tex", 33]]}
    ]


def hypothesis(words):
    return STATED, "$g$ with " + words, REPEATED, "odd, with " + words


@pytest.mark.parametrize(
    ("replacements", "expected"),
    [
        (hypothesis(r"$n\geq 2g-3$ and $n\geq g+3$"), ("true", "refuted", {"n": 9, "g": 6}, 1)),
        (hypothesis(r"$n\geq 2g-1$"), ("true", "proved", None, 2)),
        (hypothesis(r"$n\equiv 1\pmod 4$ and $n>g$"), ("true", "refuted", {"n": 5, "g": 4}, 1)),
        (hypothesis(r"$n>4g$"), ("true", "proved", None, 2)),
        (hypothesis(r"$n\geq g-1$"), ("false", "refuted", {"n": 3, "g": 4}, 1)),
        (hypothesis(r"$n$ large"), ("not-judged", "not-judged", None, 2)),
        ((REPEATED, r"odd, with $n>g$"), ("true", "not-judged", None, 2)),
        (("D_{j+w}", "D_{j-w}"), ("true", "not-judged", None, 2)),
        (("x,x+i", "x,x-i"), ("true", "not-judged", None, 2)),
        (("no matching", "some matching"), ("not-judged", "not-judged", None, 2)),
        (("(n,g)$ for every", "(2n,g)$ for every"), ("true", "not-judged", None, 2)),
        ((r"\in[n+1", r"\subseteq[n+1"), ("true", "proved", None, 0)),
    ],
)
def test_a_statement_and_its_construction_are_judged_apart(judged, replacements, expected):
    result = judged(revised(*replacements))
    odd = item(result, "proposition-4.7")
    assert (odd.statement, odd.construction, odd.witness, result.exit_code) == expected


def test_a_changed_formula_has_its_lines_its_dependents_and_advice(judged):
    result = judged(revised("D_{j+w}", "D_{j-w}"))
    (change,) = item(result, "proposition-4.7").changes
    assert (change.line, change.last_line) == (45, 46)
    assert item(result, "theorem-4.11").rests_on_changed == ("Proposition 4.7",)
    assert "onefactor claims proposition-4.7 --formulas > new.of" in str(result)


def test_a_changed_definition_is_named_with_the_items_that_rest_on_it(judged):
    result = judged(revised("x,x+i", "x,x-i"))
    assert [(each.passage, each.line) for each in result.changes] == [("the shifts", 16)]
    assert [each.id for each in result.items if each.rests_on_changed] == ["proposition-4.7", "theorem-4.11"]


def test_new_and_missing_items_and_a_wrong_table(judged):
    lemma = between(r"\begin{Lemma}", r"\begin{Proposition}")
    new = r"\begin{Theorem}There exists an OF$(n,3)$ for $n>3$.\end{Theorem}"
    result = judged(revised(lemma, new, r"2_2\ 3_1", r"2_1\ 3_1", r"\ref{small}", r"\ref{gone}"))
    assert [(each.id, each.number, each.text, each.statement) for each in result.items] == [
        ("example-2.2", "2.2", "changed", "false"),
        (None, "4.6", "new", "false"),
        ("proposition-4.7", "4.7", "same", "true"),
        ("theorem-4.11", "4.11", "same", "true"),
        ("lemma-4.6", None, "missing", "not-judged"),
    ]
    assert (result.exit_code, result.findings[1].state, result.findings[1].line) == (1, "changed", None)
    assert ("undefined-reference", "gone") in [(each.problem, each.label) for each in result.labels]


def test_hiding_an_item_does_not_change_the_text_that_cites_it(judged):
    odd = between(r"\begin{Proposition}", "Two last")
    result = judged(revised(odd, rf"\iffalse {odd}\fi "))
    main = item(result, "theorem-4.11")
    assert (main.text, result.findings[0].state, result.exit_code) == ("same", "standing", 2)
    assert main.rests_on_changed == ("Proposition 4.7 of the audited version, which is missing",)
    assert "\nProposition 4.7 of the audited version is missing from this version.\n" in str(result)


def test_each_item_is_summed_up_in_sentences(judged):
    printed = str(judged(revised(*hypothesis(r"$n\geq 2g-3$ and $n\geq g+3$"), "uv(g-1)", "g(uv-1)")))
    assert [line for line in printed.split("\n\n")[0].split("\n")[1:] if not line.startswith(" ")] == [
        "Example 2.2 (line 21) is unchanged. Its table is right.",
        "Lemma 4.6 (line 36) has changed only by our own corrections. Its statement is true, and its "
        "construction is proved.",
        "Proposition 4.7 (line 42) has changed. Its statement is true, but its construction is refuted.",
        "Theorem 4.11 (line 53) is unchanged. Its statement is true.",
    ]
    assert "Text is changed on line 42 and line 44." in printed


def test_a_changed_definition_of_an_of_leaves_a_verdict_that_depends_on_it(judged):
    wrong = item(judged(revised("Call a", "We call a", r"2_2\ 3_1", r"2_1\ 3_1")), "example-2.2")
    assert wrong.statement == "not-judged"
    assert "If that change keeps the meaning, this holds: The table is wrong" in wrong.reasons[0]


def test_a_finding_stands_while_one_of_its_places_does(judged):
    finding = judged(revised(r"\{x,y\}\in[n]", r"\{x,y\}\subseteq[n]")).findings[2]
    assert [finding.state, *(place.state for place in finding.places)] == [
        "standing",
        "corrected",
        "standing",
    ]
    assert finding.quote.startswith("In the other half")


def test_a_line_in_another_file_is_given_with_that_file(judged):
    lemma = between(r"\begin{Lemma}", r"\begin{Proposition}", NOTE)
    finding = judged(revised(lemma, r"\input{part}"), part_tex=lemma).findings[1]
    assert (finding.file, finding.line) == ("part.tex", 5)
