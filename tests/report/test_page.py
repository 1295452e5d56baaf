"""audit.html in a real browser."""

import shutil
from contextlib import contextmanager

import pytest

from onefactor.render.drawings import map as draw_map
from onefactor.render.drawings import render_reports
from report.audits import cell_of

sync_api = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")

_QUIET = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"]
_QUIET += ["--disable-component-update", "--disable-sync"]


@pytest.fixture(scope="module")
def browser():
    found = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if found is None:
        pytest.skip("no Chromium on PATH, so audit.html is not tested in a browser")
    with sync_api.sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=found, args=_QUIET)


@contextmanager
def opened(browser, path, width=1200, **options):
    """The page, which must log nothing and ask for nothing but itself."""
    complaints, requests = [], []
    with browser.new_context(viewport={"width": width, "height": 900}, offline=True, **options) as context:
        page = context.new_page()
        page.on("console", lambda message: complaints.append(message.text))
        page.on("pageerror", complaints.append)
        page.on("request", lambda request: requests.append(request.url))
        page.goto(path.as_uri())
        yield page
    assert complaints == []
    assert requests == [path.as_uri()]


def written(results, folder):
    (folder / "audit.html").write_bytes(render_reports(results, None)["audit.html"])
    return folder / "audit.html"


def click(page, n, g):
    """Where the axes' labels say that the cell is."""
    page.locator("#map").scroll_into_view_if_needed()
    column = page.locator(f"#map text[y='{draw_map.TOP - 5}']").get_by_text(str(n), exact=True).bounding_box()
    row = page.locator("#map text[text-anchor=end]").get_by_text(str(g), exact=True).bounding_box()
    page.mouse.click(column["x"] + column["width"] / 2, row["y"] + row["height"] / 2)
    return page.locator("#cell").inner_text()


def test_a_cell_shows_its_derivation_and_its_certificate(browser, whole):
    with opened(browser, whole.path("audit.html")) as page:
        assert "Detachment lifts" in click(page, 6, 4)
        assert "does not divide the 90 edges of K5×3" in click(page, 5, 3)
        shown = click(page, 12, 5)
        assert "OF(12,5). Left open; built by Lemma 4.5" in shown
        assert page.locator("#cell li").all_inner_texts() == cell_of(whole.copy(), 12, 5)["route"]
        assert "certificates/lemma-4.5/n12-g5.dsse.json" in shown
        for link in page.locator("#cell a").all():
            assert (whole.folder / "reports" / link.get_attribute("href")).is_file()


def test_the_keyboard_is_enough(browser, whole):
    with opened(browser, whole.path("audit.html")) as page:
        for _ in range(page.locator("nav a").count() + 1):
            page.keyboard.press("Tab")
        assert page.evaluate("document.activeElement.id") == "map"
        for key in ("Home", "ArrowLeft", *["ArrowUp"] * 5, "ArrowDown", "ArrowRight"):
            page.keyboard.press(key)
        assert page.locator("#cell h4").inner_text() == "ODAR(3,3). Built by Theorem 3.2"
        page.keyboard.press("Tab")
        page.keyboard.type("1")
        assert "The map has n from 2 to 12" in page.locator("#cell").inner_text()
        page.keyboard.type("0")
        assert page.locator("#cell h4").inner_text() == "OF(10,3). Built by Proposition 4.8"


def test_the_design_is_drawn_one_class_at_a_time(browser, whole):
    classes = whole.copy()["sample"]["classes"]
    with opened(browser, whole.path("audit.html")) as page:
        dots = page.locator("#design circle").evaluate_all(
            "all => all.map(c => [c.cx.baseVal.value, c.cy.baseVal.value])"
        )
        g = whole.copy()["sample"]["g"]
        for edges in [*classes, classes[0]]:
            (path,) = page.locator("#design [data-class][display=inline]").all()
            drawn = [
                float(each) for each in path.get_attribute("d").replace("M", " ").replace("L", " ").split()
            ]
            ends = [dots[(x - 1) * g + a - 1] for edge in edges for x, a in (edge[:2], edge[2:])]
            assert drawn == pytest.approx([each for end in ends for each in end], abs=0.1)
            page.get_by_role("button", name="Next class").press("Enter")
        assert page.locator("#design output").inner_text() == f"Class 2 of {len(classes)}"


def test_a_narrow_screen_and_print_lose_nothing_to_the_side(browser, whole):
    with opened(browser, whole.path("audit.html"), width=340) as page:
        assert page.evaluate("document.documentElement.scrollWidth") <= 340
        assert "OF(6,4)" in click(page, 6, 4)
        page.set_viewport_size({"width": 660, "height": 900})
        page.emulate_media(media="print")
        assert not page.locator("#explorer").is_visible()
        assert page.evaluate(
            "[...document.querySelectorAll('html, .scroll')].every(e => e.scrollWidth <= e.clientWidth)"
        )


def test_it_reads_without_javascript(browser, whole):
    with opened(browser, whole.path("audit.html"), java_script_enabled=False) as page:
        assert "24 of 24" in page.locator(".verdict").inner_text()
        assert page.locator("#map svg").is_visible()
        assert page.locator("#design > svg").is_visible()
        assert page.locator("button:visible, input:visible").count() == 0


def test_a_failed_cell_has_no_certificate_and_its_text_stays_text(browser, broken, tmp_path):
    results = broken.copy()
    cell_of(results, 6, 3)["route"] = route = ["</script><!-- <b>bold</b>"]
    with opened(browser, written(results, tmp_path)) as page:
        shown = click(page, 6, 3)
        assert "Tried, and did not pass" in shown
        assert "None in this audit" in shown
        assert page.locator("#cell li").all_inner_texts() == route
        assert page.locator("#cell a, #cell b").count() == 0


def test_the_largest_map_stays_light_and_reaches_its_last_cell(browser, large, tmp_path):
    path = written(large, tmp_path)
    assert path.stat().st_size < 1_500_000
    with opened(browser, path) as page:
        assert page.evaluate("document.querySelectorAll('#map *').length") < 1.1 * len(large["cells"])
        page.fill("#cell-g", "32")
        page.locator("#map").press("End")
        assert page.locator("#cell h4").inner_text() == "OF(132,32). Built by Proposition 4.9"
        assert page.locator("#cursor").bounding_box()["x"] < 1200
        assert page.evaluate("document.documentElement.scrollWidth") <= 1200
