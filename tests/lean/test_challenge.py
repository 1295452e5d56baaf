"""The text by which a stored certificate is matched with the statements of a later release."""

import pytest

from onefactor import lean
from onefactor.core.errors import OnefactorError
from onefactor.lean.challenge import statement_names, statement_text

CHALLENGE = """/-! A title, with theorem ghost : False := sorry -/
namespace OneFactor

/-- Twice n. -/
def double (n : Nat) : Nat := n + n
def Even (n : Nat) : Prop := ∃ k, n = double k
def unused : String := "-- /-"
structure Pair where
  left : Nat
def Pair.first (p : Pair) (l : List Nat) := l[p.left]?

theorem even (n : Nat) : 2 ≤ n → Even (2 * n) := sorry
theorem first (p : Pair) : (id p).first [] = none := by sorry

end OneFactor
"""


def changed(old, new):
    """The statements whose text is changed."""
    assert old in CHALLENGE
    edited = CHALLENGE.replace(old, new)
    names = ["even", "first"]
    return [name for name in names if statement_text(edited, [name]) != statement_text(CHALLENGE, [name])]


def test_the_form_that_certificates_hold():
    assert statement_names(CHALLENGE) == ["even", "first"]
    assert statement_text(CHALLENGE, ["first", "even"]).splitlines() == [
        "def Even ( n : Nat ) : Prop := ∃ k , n = double k -- uses double",
        "structure Pair where left : Nat",
        "def Pair.first ( p : Pair ) ( l : List Nat ) := l[ p.left ] ? -- uses Pair",
        "def double ( n : Nat ) : Nat := n + n",
        "theorem even ( n : Nat ) : 2 ≤ n → Even ( 2 * n ) -- uses Even",
        "theorem first ( p : Pair ) : ( id p ).first [ ] = none -- uses Pair, Pair.first",
    ]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Twice n.", "A /- nested -/ def double := 0"),
        ("n + n", "n + -- plus\n    /- itself -/ n"),
        ("n + n", "n+n"),
        (" := ", " :=\n    "),
        ("\n", "\r\n"),
        ("[]", "[ ]"),
        (":= sorry\n", ":= by\n  sorry\n"),
        ('"-- /-"', '""'),
        ("theorem even", "def more := 1\ntheorem other : more = 1 := sorry\ntheorem even"),
        ("end OneFactor", "def n := 1\nend OneFactor"),
        ("structure Pair where\n  left : Nat\n", "section S\nstructure Pair where\n  left : Nat\nend S\n"),
    ],
)
def test_comments_layout_and_other_declarations_do_not_count(old, new):
    assert changed(old, new) == []


def test_the_order_of_independent_definitions_does_not_count():
    one, other = "def a := 1\n", "def b := 2\n"
    statement = "theorem t : a < b := sorry"
    assert statement_text(one + other + statement, ["t"]) == statement_text(other + one + statement, ["t"])


@pytest.mark.parametrize(
    ("old", "new", "name"),
    [
        ("2 ≤ n", "3 ≤ n", "even"),
        ("2 ≤ n", "2 < n", "even"),
        ("∃ k", "∀ k", "even"),
        ("n + n", "n * n", "even"),
        ("left : Nat", "left : Fin 2", "first"),
        ("]?", "]!", "first"),
        ("l[p", "l [p", "first"),
        (").first", ") .first", "first"),
        ("def unused", "def id (p : Nat) := 0\ndef unused", "first"),
    ],
)
def test_a_statement_and_the_definitions_behind_it_count(old, new, name):
    assert changed(old, new) == [name]


@pytest.mark.parametrize(
    ("template", "one", "other"),
    [
        ("namespace A {} end A namespace B {} end B theorem t : A.f = 1", "def f := 1", "def f := 2"),
        ("{} {} theorem t : f = min 1 2", "def f := min 1 2", "def min (a b : Nat) := 7"),
    ],
)
def test_what_a_name_refers_to_counts(template, one, other):
    texts = [f"{template.format(*pair)} := sorry" for pair in [(one, other), (other, one)]]
    assert statement_text(texts[0], ["t"]) != statement_text(texts[1], ["t"])


@pytest.mark.parametrize(
    "command",
    [
        "instance : Add Nat := ⟨Nat.mul⟩",
        'infixl:65 " + " => Nat.mul',
        "macro_rules | `($a + $b) => `($a * $b)",
        "@[instance] def plus : Add Nat := ⟨Nat.mul⟩",
        "variable (h : False)",
        "open Int",
        "mutual",
    ],
)
def test_what_could_act_unnamed_is_refused(command):
    with pytest.raises(OnefactorError, match="only plain declarations"):
        statement_text(CHALLENGE.replace("/-- Twice n. -/", command), ["even"])


@pytest.mark.parametrize("name", ["ghost", "double"])
def test_an_unknown_statement_is_refused(name):
    with pytest.raises(OnefactorError, match=f"no statement {name}"):
        statement_text(CHALLENGE, [name])


def test_the_shipped_existence_theorem_rests_on_the_definitions_of_an_of():
    declared = {line.split()[1] for line in lean.statement_text(["existence"]).splitlines()}
    assert declared >= {"existence", "OF", "IsOF", "IsPartition", "IsOneFactor", "distance", "weight"}
    assert not declared & {"IsLatin", "best_possible"}
