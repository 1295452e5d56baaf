"""What the sections say is what audit.json holds."""

import json
import re
import shlex
from collections import Counter
from itertools import pairwise

import pytest

import onefactor
from onefactor.render.drawings.layers import essential_arrows, layout
from onefactor.render.text import numbers
from render.audits import Page, html_of, markdown_of, markdown_page
from support import ROOT, invoke

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def page(whole):
    return markdown_page(whole.read("audit.md"))


def test_the_sections_come_in_order(whole):
    assert re.findall("^## (.*)", whole.read("audit.md").decode(), re.MULTILINE) == [
        "Verdict",
        "Findings",
        "Coverage of Theorem 4.11",
        "The 24 items",
        "Beyond the paper",
        "Limits, and what must be trusted",
        "Appendix A. Formulas beyond the paper",
        "Appendix B. The paper's constructions, as proved",
        "Appendix C. The checkers, and how they were tested",
    ]


def test_findings_are_numbered_through_the_most_severe_first(whole):
    results = whole.copy()
    faults = [finding for finding in results["findings"] if not finding["about_hypothesis"]]
    results["findings"].reverse()
    source = markdown_of(results).decode()
    section = source.partition("## Findings")[2].partition("## Coverage")[0]
    lines = re.findall(r"^(?:#### )?(\d+)\. (.*)", section, re.MULTILINE)
    assert [int(number) for number, _ in lines] == list(range(1, len(faults) + 1))
    for (_, line), finding in zip(lines, faults, strict=True):
        assert line.endswith("(gap)") == (finding["kind"] == "proof-gap")
        assert line.startswith("†") == (finding["evidence"] == "read")
    for finding in faults:
        assert all(f"`{each}`" in section for each in filter(None, [*finding["show"], finding["command"]]))


def test_a_finding_can_be_followed_by_hand(page):
    finding = page.text.partition("Proposition 4.8, case (2)")[2].partition("Proposition 4.8, case (2)")[0]
    assert "Take 6 parts, g = 3. Let G1 = {{2,3}}" in finding
    assert "r ≡ y − x" in finding
    shown = invoke(*shlex.split(finding.partition("onefactor ")[2].partition(" To reproduce")[0]))
    assert shown.returncode == 0
    assert "1_1 2_2" in shown.stdout


def test_a_partial_audit_says_under_which_number_the_command_prints_a_finding(single, page):
    assert "which calls it finding" not in page.text
    said = markdown_page(single.read("audit.md")).text
    assert re.findall(r"proposition-4.8 --run \(which calls it finding (\d+)", said) == ["8", "9"]


def test_a_gap_says_where_the_design_comes_from_only_if_it_was_built(page):
    assert "The audit built and checked this OF(6,2), using Lemma 4.1 and Lemma 4.5." in page.text
    assert "checked this OF(18,4)" not in page.text


def test_detachment_and_weaker_hypotheses_are_kept_apart(whole, page):
    items = page.between("The 24 items", "Beyond the paper")
    beyond = page.between("Beyond the paper", "Limits, and what")
    for claim in whole.copy()["claims"]:
        assert (f"{claim['title']}. " in items) == claim["of_paper"]
        assert f" {claim['instances']:,} " in (items if claim["of_paper"] else beyond)
    assert "can be dropped" in beyond
    assert "can be dropped" not in page.between("Gaps and errors", "Coverage of")
    assert "We claim no novelty" in beyond
    assert "a question and not a finding" in beyond


def test_proved_is_never_said_of_an_item(page):
    table = page.between("The 24 items", "Verified. It held")
    assert table.count("proved") == table.count("arithmetic proved") > 0


def test_the_map_marks_each_cell_as_the_results_have_it(whole):
    rows = re.search(r"```text\ng \\ n(.*?)```", whole.read("audit.md").decode(), re.DOTALL)[1]
    header, *lines = (line.replace("|", " ").split() for line in rows.splitlines())
    marks = {(int(n), int(g)): mark for g, *row in lines for n, mark in zip(header, row, strict=True)}
    assert [marks[n, 4] for n in range(4, 13)] == ["b", "1", "+", "7", "+", "7", "*5", "7", "+"]
    settlers = Counter(cell["settled_by"] for cell in whole.copy()["cells"])
    assert Counter(marks.values())["+"] == settlers["detachment"]
    assert Counter(marks.values())["×"] == settlers["counting"]


def test_each_part_lists_its_open_cases(page):
    assert "4 6, 8, 10, 12 10 all the others" in page.between("Part (2), here", "Part (3), here")
    assert "5 6, 8, 12 6 (by part 4), 12 all the others" in page.between("Part (3), here", "Part (4), here")
    assert "It leaves none of these cases open" in page.between("Part (1), here", "Part (2), here")


def test_a_map_with_one_claim_shows_nothing_else_as_checked(single):
    text = Page(single.read("audit.html")).text
    assert "Proposition 4.8: 2 cases" in text
    assert "Stated to exist; not checked here" in text
    assert "Impossible, by counting" not in text
    assert "built by" not in text


def test_the_limits_are_spelt_out(whole, page):
    limits = page.text.partition("Limits, and what must be trusted")[2]
    assert json.loads(whole.read("run.json"))["fingerprint"] in limits
    for words in ("transcription", "checkers/", "z3", "model-labelled", "not signed", "onefactor verify"):
        assert words in limits
    assert (whole.folder / re.search(r"check_witness\.py (\S+)", limits)[1]).is_file()
    assert "Machine-generated" in page.text[:200]
    assert b"the signer is unknown" in markdown_of(whole.copy())


def test_the_drawing_keeps_every_dependency_and_overlaps_no_boxes(whole):
    rests_on = {claim["id"]: claim["rests_on"] for claim in whole.copy()["claims"]}
    arrows = essential_arrows(rests_on)

    def reaches(start, goal):
        return start == goal or any(reaches(user, goal) for used, user in arrows if used == start)

    assert all(reaches(used, name) for name, direct in rests_on.items() for used in direct)
    assert all(used in rests_on[user] for used, user in arrows)
    places, routes = layout(rests_on)
    assert [(route[0], route[-1]) for route in routes] == [(places[a], places[b]) for a, b in arrows]
    taken = sorted([*places.values(), *(point for route in routes for point in route[1:-1])])
    assert all(a[0] < b[0] or b[1] - a[1] > 0.999 for a, b in pairwise(taken))


def test_a_shortened_list_of_numbers_loses_none():
    def expanded(shown):
        values, pieces = [], iter(shown.split(", ") if shown else [])
        for piece in pieces:
            if piece == "…":
                step = values[-1] - values[-2]
                values += range(values[-1] + step, int(next(pieces)) + 1, step)
            else:
                values += range(int(piece.split("–")[0]), int(piece.split("–")[-1]) + 1)
        return values

    for mask in range(1 << 15):
        values = [n for n in range(15) if mask >> n & 1]
        assert expanded(numbers(values)) == values


def test_a_file_named_like_a_result_is_not_linked_to_it(whole, user_files):
    results, theirs = whole.copy(), user_files.copy()
    for part, key in (("claims", "id"), ("catalogue", "id"), ("exhibits", "claim")):
        results[part] += [each for each in theirs[part] if (each[key] or "").startswith("with-img")]
    for each in (results["claims"][-1], results["catalogue"][-1]):
        each["title"] = "The file “Theorem 4.11”"
    results["exhibits"][-1]["lines"].append({"indent": 0, "text": "Comment: it costs $5_{1} or $6 <b>"})
    source = html_of(results).decode()
    assert source.count("The file “Theorem 4.11”") == Page(source).text.count("The file “Theorem 4.11”") > 1
    for page in (Page(source), markdown_page(markdown_of(results))):
        assert "Comment: it costs $5_{1} or $6 <b>" in page.text


def test_the_appendices_say_nothing_twice(page):
    assert "Comment: Theorem 1.3" not in page.text and "Comment: Lemma 4.5, Case" not in page.text
    assert "Comment: All that it needs of a prime power" in page.text
    assert page.text.count("At distance 3, a class is too small") == 1
    assert page.text.count("Our prover of formulas") == 1


def test_a_users_file_is_not_called_ours_and_is_refuted_once(quick, tmp_path):
    right = (ROOT / "constructions" / "simple_doubling.of").read_text()
    (wrong := tmp_path / "wrong.of").write_text(right.replace("z+k+c", "z+k"))
    onefactor.audit(3, 2, tmp_path / "audit", claims=["4.1"], with_files=[wrong])
    said = markdown_page((tmp_path / "audit/reports/audit.md").read_bytes()).text
    assert "including those of the user's files." in said and "our own results" not in said
    assert said.count("their distance is 2, not 3.") == 1 and "C_{" not in said
