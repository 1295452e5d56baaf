"""These tests read notes as mathematicians type them, without writing a letter."""

import random
import re

import pytest

from onefactor.render.forms.markdown import as_markdown
from onefactor.render.letters import compose_letter
from onefactor.render.notes.reader import read_notes


def read(typed):
    """Return the notes as Markdown, and the warnings about them."""
    notes = read_notes(typed.encode())
    source = as_markdown(compose_letter("Title", "a test.", [], notes.blocks, []))
    return source.partition("## The referee's own remarks")[2].strip("\n> "), notes.as_typed


@pytest.mark.parametrize("interval", ["[0, n[", "]0, n]", "(0, n]", "[0, n)", r"\{[(0"])
def test_brackets_need_not_be_balanced(interval):
    shown, warnings = read(
        "".join(f"Take ${interval}${after}" for after in (" ", ", ", "’s ", "—", "] ")) * 8
    )
    assert warnings == []
    assert "$" not in shown
    assert shown.count("0") == 40


def test_unbalanced_brackets_outside_formulas_are_kept():
    assert (
        read("Take [0, n[ or (a or {b. " * 200)[0].replace("\\", "").count("Take [0, n[ or (a or {b.") == 200
    )


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        (r"It is \emph{not} true.", "It is <em>not</em> true."),
        (r"It is \textit{so\textbf{me}}.", "It is <em>so</em><strong><em>me</em></strong>."),
        (r"It is \emph{for $K_{n_{1}}$}.", "It is <em>for </em>*K*<sub>*n*<sub>1</sub></sub>."),
        ("It is ``one'' and ``two $f''$''.", "It is “one” and “two *f*<sup>′′</sup>”."),
        ("It is ``f''(x)`` here.", "It is `f''(x)` here."),
        (r"It is `\ref{a}` in 5\% of them.", r"It is `\ref{a}` in 5% of them."),
    ],
)
def test_emphasis_and_quotations_of_tex_are_understood(typed, shown):
    assert read(typed) == (shown, [])


@pytest.mark.parametrize("command", [r"\ref", r"\cite", r"\begin", r"\LaTeX", r"\H", r"\"", "\\\\"])
@pytest.mark.parametrize("around", ["{}", "# {}", "- a\n  {}", "> a\n> *b {}*", r"\emph{{{}}}", "a\n$n$ {}"])
def test_any_other_command_is_kept_and_reported_with_its_line(command, around):
    typed = "The first paragraph.\n\n" + around.format(f"See {command}{{o}} here")
    shown, warnings = read(typed)
    assert f"See {command}{{o}} here" in shown.replace("\\\\", "\\")
    assert warnings == [f"{command} (line {typed.count(chr(10)) + 1})"]


def test_an_emphasis_that_is_never_closed_is_reported():
    assert read("The proof is \\emph{wrong.\n\nSo} it seems.")[1] == [r"\emph (line 1)"]


def test_one_paragraph_of_thousands_of_pieces_keeps_them_in_order():
    choose = random.Random(3).choice
    pieces = ["Q{}Q ", "*Q{}Q* ", "\\emph{{Q{}Q}}\n", "`Q{}Q`, ", "$n$ Q{}Q ", "[Q{}Q "]
    shown, warnings = read("".join(choose(pieces).format(k) for k in range(3000)))
    assert re.findall(r"Q(\d+)Q", shown) == list(map(str, range(3000)))
    assert warnings == []


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be"])
def test_notes_as_windows_saves_them(encoding):
    notes = "# König\n\n- $n$ and\n  Шапиро\n"
    saved = f"\ufeff{notes}".replace("\n", "\r\n").encode(encoding)
    assert read_notes(saved) == read_notes(notes.encode())


def test_what_pasting_leaves_behind_is_removed():
    assert read("\x1b[31mAn ex\xadam\u200bple\x1b[0m\xa0here.\x1a") == ("An example here.", [])
