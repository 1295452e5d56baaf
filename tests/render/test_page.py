"""These tests use the map, the panel and the layout of audit.html in a real browser."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from render.audits import cell_of
from render.browsing import click, expect, in_sight, opened, overflowing, panel, selected, written
from support import invoke

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def page(browser, whole):
    """The tests that do not mind where the last one left the page share it."""
    with opened(browser, whole.path("audit.html"), permissions=["clipboard-read"]) as page:
        yield page


def test_the_cell_is_in_the_address_and_survives_going_back(browser, whole):
    files = [whole.folder / "certificates" / "lemma-4.5" / f"n12-g5.{end}" for end in ("dsse.json", "txt")]
    with opened(browser, whole.path("audit.html"), also=files) as page:
        assert selected(page) == ("10", "4", "OF(10,4)")
        assert "OF(12,5). Left open; built by Lemma 4.5" in click(page, 12, 5)
        assert page.url.endswith("#cell-12-5")
        for file in files:
            page.get_by_role("link", name=f"lemma-4.5/{file.name}").click()
            page.wait_for_url(file.as_uri())
            page.go_back()
            assert selected(page) == ("12", "5", "OF(12,5)")
            link = page.get_by_role("link", name=f"lemma-4.5/{file.name}")
            expect(link).to_be_focused()
            expect(link).to_be_in_viewport()


def test_the_panel_says_what_explain_says(page, whole):
    doubled, detached, impossible = panel(page, 6, 2), panel(page, 6, 4), panel(page, 5, 3)
    assert doubled["Answer"] == "An OF(6,2) exists: 10 classes of 6 edges. The paper's own method built it."
    assert doubled["Derivation"].endswith(cell_of(whole.copy(), 6, 2)["route"][-1])
    assert doubled["Findings"].startswith("This case is the example of findings 1, ")
    assert "each of the 60 edges lies in exactly one class" in doubled["Certificate"]
    assert detached["Answer"].endswith(
        "We built it by detachment, a known method that the paper does not use."
    )
    assert detached["In the paper"].endswith("possible exception. So the paper leaves it open.")
    assert detached["Other designs"].count("onefactor show") == 1
    assert "--by even-parts" in detached["Other designs"]
    assert impossible["Answer"] == "It does not exist."
    assert "does not divide the 90 edges" in impossible["Reason"]
    assert "at most 12 optimal codes, since only 6 edges are then left" in impossible["Best possible"]


def test_a_square_cites_only_the_findings_that_concern_it(page):
    def cited(n, g):
        panel(page, n, g)
        return page.locator("#cell a[href^='#finding']").evaluate_all("all => all.map(each => each.hash)")

    def finding(words):
        return "#" + page.locator("[id^=finding-]", has_text=words).first.get_attribute("id")

    doubling, gap = finding("Doubling settles"), finding("proof of part (1)")
    assert [n for n in (6, 8, 10, 12) if doubling in cited(n, 4)] == [10]
    assert [n for n in range(3, 9) if gap in cited(n, 2)] == [6, 8]
    assert finding("Proposition 4.8, case (2)") in set(cited(10, 3)) - set(cited(7, 2))
    assert cited(5, 3) == []


def test_the_command_of_a_finding_prints_it_under_its_number(page, quick):
    findings = page.locator("[id^=finding-]", has_text="onefactor claims lemma-4.6 --run")
    (command,) = {each for each in findings.locator(".command").all_inner_texts() if "claims" in each}
    printed = invoke(*shlex.split(command)[1:]).stdout
    numbers = [each.get_attribute("id").removeprefix("finding-") for each in findings.all()]
    assert len(numbers) == 2
    assert all(re.search(rf"Finding {number}\b", printed) for number in numbers)


def test_a_template_has_no_copy_button(page):
    commands = page.locator("code:has(+ .copy)").all_inner_texts()
    assert [each for each in commands if re.search(r"\b(ID|DIR|NEW|FILE|SOURCE)\b", each)] == []
    for template in ("onefactor claims ID --formulas", "onefactor report DIR"):
        assert page.locator("code", has_text=template).count() == 1


def test_every_link_of_every_panel_leads_somewhere(page, whole):
    cells = [[cell["n"], cell["g"]] for cell in whole.copy()["cells"]]
    links = page.evaluate(
        """cells => cells.flatMap(([n, g]) => {
            const [boxN, boxG] = document.querySelectorAll("#explorer input");
            [boxN.value, boxG.value] = [n, g];
            boxN.dispatchEvent(new Event("input"));
            return [...document.links].map(link => link.getAttribute("href"));
        }).filter((link, index, all) => all.indexOf(link) === index)""",
        cells,
    )
    anchors = page.locator("[id]").evaluate_all("all => all.map(each => '#' + each.id)")
    files = [link for link in links if not link.startswith(("#", "https://"))]
    assert len(set(anchors)) == len(anchors)
    assert {link for link in links if link.startswith("#")} <= set(anchors)
    assert len(files) > 2 * len(cells)
    assert [link for link in files if not whole.path(link).is_file()] == []


@pytest.mark.parametrize("cell", [(10, 4), (5, 3)])
def test_the_commands_of_the_panel_work(page, whole, cell, monkeypatch):
    panel(page, *cell)
    monkeypatch.chdir(whole.folder)
    commands = [shlex.split(each)[1:] for each in page.locator("#cell .command").all_inner_texts()]
    assert {each[0] for each in commands} == {"verify", "show"}
    done = [invoke(*each) for each in commands]
    assert [each.returncode for each in done] == [0] * len(commands)
    stored = whole.path(page.locator("#cell a[href$='.txt']").get_attribute("href")).read_text()
    shown = next(each.stdout for each in done if each.args[0] == "show")
    assert classes_in(stored) == classes_in(shown) != []


def classes_in(listing):
    lines = (re.findall(r"(\d+_\d+) +(\d+_\d+)", line) for line in listing.splitlines())
    return sorted(sorted(edges) for edges in lines if len(edges) > 1)


def test_a_page_sent_without_its_folder_says_so_and_links_to_no_file(browser, page, whole, tmp_path):
    assert "ask the sender" in page.inner_text("#explorer")
    assert "not in its audit’s folder" not in page.inner_text("#explorer")
    with opened(browser, Path(shutil.copy(whole.path("audit.html"), tmp_path))) as sent:
        assert "not in its audit’s folder" in sent.inner_text("#explorer")
        assert "onefactor show 10 4" in sent.inner_text("#cell")
        assert sent.locator("#cell a:not([href^='#'])").count() == 0


def test_numbers_and_names_are_links_and_the_contents_stay_at_hand(page):
    page.locator("td a[href='#finding-3']").first.click()
    in_sight(page.locator("#finding-3 h4"))
    page.locator("#finding-3").get_by_role("link", name="Lemma 2.1").click()
    in_sight(page.locator("[id='item-lemma-2.1']"))
    expect(page.locator("nav > ul [aria-current]")).to_have_text("The 24 items")
    in_sight(page.locator("nav > ul"))
    page.locator("header").get_by_role("link", name="how to get it").click()
    in_sight(page.get_by_text("To get onefactor"))


def test_what_is_copied_can_be_pasted(page):
    def pasted():
        return page.evaluate("navigator.clipboard.readText()")

    assert page.locator(".command").count() == page.locator(".command + button").count() > 20
    finding = page.locator("li[id^=finding]", has_text='--edge "1_1 2_2"')
    finding.get_by_role("button").first.click()
    expect(finding.get_by_role("button").first).to_have_text("Copied")
    assert pasted() == 'onefactor show 6 3 --by 4.8 C_3,2 C_3,1 --edge "1_1 2_2" --ingredients'
    finding.select_text()
    page.keyboard.press("ControlOrMeta+c")
    assert "For the edge 1_1 2_2 the text gives r = 2 and D_2(1,2) ⊆ C_{3,2}." in " ".join(pasted().split())
    assert "Cop" not in pasted()


def test_the_keyboard_is_enough_and_a_box_keeps_what_is_typed(page):
    page.locator(".legend a").last.focus()
    page.keyboard.press("Tab")
    assert page.evaluate("document.activeElement.id") == "map"
    for key in ("Home", "ArrowLeft", *["ArrowUp"] * 5, "ArrowDown", "ArrowRight"):
        page.keyboard.press(key)
    assert page.inner_text("#cell h4") == "ODAR(3,3). Built by Theorem 3.2"
    page.keyboard.press("Tab")
    page.keyboard.type("4.5")
    assert page.input_value("#cell-n") == "4.5"
    assert page.inner_text("#cell") == "Type a whole number n from 2 to 12, and g from 2 to 5."
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.type("10")
    assert page.inner_text("#cell h4") == "OF(10,3). Built by Proposition 4.8"


def test_the_design_is_drawn_one_class_at_a_time(page, whole):
    sample = whole.copy()["sample"]
    classes, g = sample["classes"], sample["g"]
    dots = page.locator("#design circle").evaluate_all(
        "all => all.map(c => [c.cx.baseVal.value, c.cy.baseVal.value])"
    )
    page.get_by_role("button", name="Next class").focus()
    for edges in [*classes, classes[0]]:
        path = page.locator("#design [data-class][display=inline]").get_attribute("d")
        drawn = [float(each) for each in path.replace("M", " ").replace("L", " ").split()]
        ends = [dots[(x - 1) * g + a - 1] for edge in edges for x, a in (edge[:2], edge[2:])]
        assert drawn == pytest.approx([each for end in ends for each in end], abs=0.1)
        page.keyboard.press("Enter")
    assert page.inner_text("#design output") == f"Class 2 of {len(classes)}"


def test_a_phone_a_tablet_and_print_lose_nothing_to_the_side(browser, whole):
    with opened(browser, whole.path("audit.html"), width=340) as page:
        assert overflowing(page) == []
        assert "OF(6,4)" in click(page, 6, 4)
        page.locator("#stepper").evaluate("buttons => buttons.scrollIntoView(false)")
        in_sight(page.locator("#design svg"))
        page.locator("nav summary").click()
        page.get_by_role("link", name="Findings", exact=True).click()
        in_sight(page.locator("#findings"))
        expect(page.locator("nav details ul")).to_be_hidden()
        assert page.locator(".option").evaluate_all("all => all.every(e => e.getClientRects().length === 1)")
        for width in (768, 1000):
            page.set_viewport_size({"width": width, "height": 900})
            assert overflowing(page) == []
        page.set_viewport_size({"width": 660, "height": 900})
        page.emulate_media(media="print")
        assert not page.locator("#explorer").is_visible()
        assert overflowing(page, "html, .scroll, table, td, dd") == []
        # These letters are wider than those of any usual font.
        page.add_style_tag(content="body { font-family: monospace; letter-spacing: 0.1em; }")
        assert overflowing(page, "html, .scroll, table, td, dd") == []
        page.emulate_media(media="screen")
        for width in (340, 768, 1000, 1280):
            page.set_viewport_size({"width": width, "height": 900})
            assert overflowing(page) == [], width


def test_in_forced_colours_the_drawings_keep_their_ground(page):
    page.emulate_media(forced_colors="active", color_scheme="dark")
    try:
        expect(page.locator("body")).to_have_css("color", "rgb(255, 255, 255)")
        grounds = page.locator("svg").evaluate_all("all => all.map(e => getComputedStyle(e).backgroundColor)")
        inks = page.locator("svg text").evaluate_all("all => all.map(e => getComputedStyle(e).fill)")
        assert set(grounds) == {"rgb(255, 255, 255)"}
        on_dark_squares = page.locator("svg text").get_by_text("+", exact=True).count()
        assert inks.count("rgb(255, 255, 255)") == on_dark_squares
    finally:
        page.emulate_media(forced_colors="none", color_scheme="light")


def test_it_reads_without_javascript(browser, whole):
    with opened(browser, whole.path("audit.html"), java_script_enabled=False) as page:
        assert "24 of 24" in page.inner_text(".verdict")
        assert page.locator("#map svg:visible, #design svg:visible").count() == 3
        assert page.locator("button:visible, input:visible").count() == 0


def test_a_failed_cell_has_no_certificate_and_its_text_stays_text(browser, broken, tmp_path):
    results = broken.copy()
    cell_of(results, 6, 3)["route"] = route = ["</script><!-- <b>bold</b> <0> $& <1>"]
    with opened(browser, written(results, tmp_path)) as page:
        rows = panel(page, 6, 3)
        assert page.inner_text("#cell h4") == "OF(6,3). Tried, and did not pass"
        assert rows["Answer"].startswith("This audit built no OF(6,3) that passed.")
        assert rows["Certificate"] == "None in this audit."
        assert [rows["Not confirmed"]] == route
        assert page.locator("#cell b, #cell .command").count() == 0


def test_the_name_of_a_users_file_runs_nothing(browser, user_files):
    with opened(browser, user_files.path("audit.html")) as page:
        assert "The file “<img src=x onerror=alert(1)> *S* [L](x)" in page.inner_text("main")
        assert page.locator("img").count() == 0
        assert "The file “Lemma 4.5" in page.inner_text("main")


def test_a_page_about_files_alone_works_without_a_map(browser, files_alone):
    with opened(browser, files_alone.path("audit.html"), at="#cell-6-4") as page:
        page.locator("header").get_by_role("link", name="how to get it").click()
        in_sight(page.locator("#verifying"))
        expect(page.locator("nav > ul [aria-current]")).to_have_count(1)


def test_the_widest_map_stays_light_and_keeps_its_axis_on_a_phone(browser, large, whole, tmp_path):
    path = written(large, tmp_path)
    assert path.stat().st_size - len(whole.read("audit.html")) < 300 * len(large["cells"])
    with opened(browser, path, width=375, at="#cell-18-4") as page:
        assert page.evaluate("document.querySelectorAll('#map *').length") < 1.3 * len(large["cells"])
        page.locator("#map").press("End")
        assert page.inner_text("#cell h4") == "OF(132,4). Built by Proposition 4.9"
        in_sight(page.locator("#cursor"))
        for label in ("n→", "g", "4"):
            in_sight(page.locator("#axis").get_by_text(label, exact=True))
        assert panel(page, 132, 6)["Answer"].startswith("An OF(132,6) exists: 786 classes of 396 edges")
        assert "each of the 311,256 edges" in page.inner_text("#cell")
        assert overflowing(page) == []
