"""Text from an edited audit.json stays text, and a damaged one gets one clear line."""

import re
from functools import reduce
from operator import getitem

import pytest

from onefactor.core.errors import BadInput
from onefactor.model.loading import load
from onefactor.render import render_reports, verdict_lines
from onefactor.render.report import report
from render.audits import (
    Page,
    accept_control,
    cell_of,
    claim_of,
    compile_latex,
    markdown_of,
    markdown_page,
    pdf_text,
)

pytestmark = pytest.mark.slow

MARKUP = (
    "</script><b id=x>B</b> &amp; [L](x.html) ![I](x.png) *S* `C` ``` | ~~T~~ "
    '#panic("P") #h(1fr) @ref \\undefined \\end{document} % ^^5c {{ 7*7 }} } _U_ END'
)
TEXTS = {
    "title",
    "statement",
    "left_out",
    "place",
    "printed",
    "detail",
    "repair",
    "command",
    "says",
    "route",
    "names",
}


def with_texts(value, words, key=None):
    if isinstance(value, dict):
        return {name: with_texts(each, words, name) for name, each in value.items()}
    if isinstance(value, list):
        return [with_texts(each, words, key) for each in value]
    return words if key in TEXTS and isinstance(value, str) else value


def tags(page):
    return {tag for tag, _ in page.tags}


def targets(page):
    """Return the addresses of the links that leave the page."""
    return {each["href"] for tag, each in page.tags if tag == "a" and not each["href"].startswith("#")}


@pytest.fixture(scope="module")
def marked_up(single):
    return render_reports({**with_texts(single.copy(), MARKUP), "paper": MARKUP}, MARKUP)


def test_markup_stays_text_in_html_and_markdown(single, marked_up):
    for name, read in (("audit.html", Page), ("audit.md", markdown_page)):
        page, usual = read(marked_up[name]), read(single.read(name))
        assert page.text.count(MARKUP) > 20
        assert tags(page) <= tags(usual)
        assert targets(page) <= targets(usual)
        for tag in ("script", "td", "h4", "pre"):
            assert sum(each == tag for each, _ in page.tags) == sum(each == tag for each, _ in usual.tags)


def test_markup_stays_text_in_the_pdf_and_the_letter(marked_up, tmp_path):
    assert MARKUP.replace(" ", "") in pdf_text(marked_up["audit.pdf"], "-raw").replace(" ", "")
    letter = pdf_text(compile_latex(marked_up["findings.tex"], tmp_path))
    assert letter.count("END") == marked_up["findings.tex"].count(b"END") > 5
    assert "{{ 7*7 }}" in letter


@pytest.mark.parametrize(
    "words",
    [
        f"${MARKUP}$",
        "$x" + "_{x" * 12 + "$ $a^{b}^{c}_{d}_{e}′′′$ $_{}^{$ $x^{}$ $ $ $}{$ $′$ $C(n,w)_{1}$ $a, _{1}$ $",
        "\x1b[2J\x00\n\n# ğ 中 😀 \u202e \ud800 e\u0301 $\u0301 ά ς 😀$",
        "",
    ],
    ids=["markup in a formula", "broken formulas", "odd characters", "nothing"],
)
def test_odd_text_breaks_no_form(broken, single, words, tmp_path):
    rendered = render_reports(with_texts(single.copy(), words), None)
    assert not {"b", "img"} & (tags(Page(rendered["audit.html"])) | tags(markdown_page(rendered["audit.md"])))
    assert "Verdict" in pdf_text(rendered["audit.pdf"])
    assert "partial audit" in pdf_text(compile_latex(rendered["findings.tex"], tmp_path))
    assert all(line.isprintable() for line in verdict_lines(with_texts(broken.copy(), words)))


@pytest.mark.parametrize("words", ["# a", "- a", "+ a", "1. a", "2) a", "> a", "---", "===", "    a"])
def test_text_starts_no_markdown_block(single, words):
    results = single.copy()
    results["controls"][0]["says"] = words
    page = markdown_page(markdown_of(results))
    assert f"must be rejected. {words.strip()} " in page.text


def refusal(results):
    with pytest.raises(BadInput) as caught:
        render_reports(results, None)
    assert str(caught.value).isprintable()
    assert len(str(caught.value)) < 200
    return str(caught.value)


@pytest.mark.parametrize("results", [None, [], "audit", 1, {}])
def test_other_json_is_refused(results):
    assert "results" in refusal(results)


def test_a_later_format_is_refused_before_its_fields_are_read():
    assert "a later format" in refusal({"format": 2})


def test_the_error_names_the_field(single):
    results = single.copy()
    del results["claims"][0]["status"]
    assert refusal(results) == "the results are damaged at claims[0].status: it is missing"


def paths(value, path=()):
    """Yield the path to every field, through the first two members of each list."""
    children = (
        value.items() if isinstance(value, dict) else enumerate(value[:2]) if isinstance(value, list) else ()
    )
    for key, child in children:
        yield (*path, key)
        yield from paths(child, (*path, key))


def shortened(results):
    """Make the results quicker to load, since they are loaded thousands of times."""
    del results["controls"][2:], results["exhibits"][1:], results["exhibits"][0]["lines"][2:]
    del results["trusted_files"][2:]
    return results


def test_damage_to_any_field_is_refused_or_leaves_the_failure_standing(broken):
    results, refused = shortened(broken.copy()), 0
    for *steps, key in list(paths(results)):
        parent = reduce(getitem, steps, results)
        original = parent[key]
        for wrong in (None, True, -1, 10**30, 1.5, "verified", [], {}):
            parent[key] = wrong
            try:
                verdict = next(each for each in report(load(results), None).blocks if each.kind == "verdict")
            except BadInput:
                refused += 1
            else:
                assert verdict.tone == "failed", (steps, key, wrong)
        parent[key] = original
    assert refused > 500


def hide_failure(results):
    results["problems"], results["exit_code"] = [], 0
    for claim in results["claims"]:
        claim["status"] = "verified"


def nest(results):
    node = cell_of(results, 4, 2)["derivation"]
    for _ in range(900):
        inner = {**node, "inputs": []}
        node["inputs"], node = [inner], inner


@pytest.mark.parametrize(
    ("audit", "edit", "cause"),
    [
        ("broken", lambda r: r.update(exit_code=0), "exit_code is 0"),
        ("broken", lambda r: r.update(problems=[], exit_code=0), "problems do not agree"),
        ("broken", hide_failure, "status verified"),
        ("broken", lambda r: r["claims"].pop(), "not those of the catalogue"),
        ("broken", nest, "nested too deeply"),
        ("whole", lambda r: r.update(exit_code=1), "exit_code is 1"),
        ("whole", lambda r: r.update(findings=[]), "not among the findings"),
        ("whole", lambda r: r.update(controls=[]), "controls"),
        ("whole", lambda r: r["controls"][0].update(rejected=False), "has the proof 'formulas'"),
        ("whole", lambda r: accept_control(r).update(problems=[], exit_code=0), "negative control"),
        ("whole", lambda r: claim_of(r, "lemma-4.1")["proofs"].append("lean"), "has the proof 'lean'"),
        ("whole", lambda r: r["claims"][0].update(status="refuted"), "status refuted"),
        ("whole", lambda r: r["claims"][0].update(instances=0), "0 instances"),
        ("whole", lambda r: r["claims"].append(r["claims"][0]), "twice"),
        ("whole", lambda r: claim_of(r, "detachment").update(of_paper=True), "of_paper"),
        ("whole", lambda r: claim_of(r, "theorem-4.3").update(evidence=["proved"]), "evidence proved"),
        ("whole", lambda r: claim_of(r, "lemma-1.2").update(rests_on=["theorem-4.11"]), "rests on itself"),
        ("whole", lambda r: r["findings"][0].update(on_record=False), "does not agree with its checks"),
        ("whole", lambda r: r["findings"][0].update(statement_survives=False), "disagrees with the status"),
        ("whole", lambda r: r["bounds"].update(max_n=52), "cells are not those"),
        ("whole", lambda r: cell_of(r, 6, 4).update(settled_by="paper"), r"\(6,4\)"),
        ("whole", lambda r: cell_of(r, 6, 4).update(verified=False), r"\(6,4\)"),
        ("whole", lambda r: cell_of(r, 6, 4).update(certificate="../../x"), "certificate"),
        ("whole", lambda r: r["sample"]["classes"][0].append([1, 1, 99, 1]), "sample"),
        (
            "single",
            lambda r: cell_of(r, 4, 2).update(verified=True, settled_by="paper", certificate="a/b"),
            "not checked",
        ),
    ],
)
def test_results_that_would_mislead_are_refused(request, audit, edit, cause):
    results = request.getfixturevalue(audit).copy()
    edit(results)
    assert re.search(cause, refusal(results))
