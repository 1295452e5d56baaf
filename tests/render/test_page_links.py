"""A reader of audit.html follows a link, sees what it leads to, and comes back to the same place."""

import re
from contextlib import contextmanager

import pytest

from render.browsing import click, expect, in_sight, opened, overflowing, selected

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def page(browser, whole):
    with opened(browser, whole.path("audit.html"), at="#cell-10-3") as page:
        yield page


@pytest.fixture(scope="module")
def phone(browser, with_lean):
    with opened(browser, with_lean.path("audit.html"), width=340, has_touch=True) as page:
        yield page


def top(locator):
    return locator.bounding_box()["y"]


@contextmanager
def round_trip(page, link, back):
    """Follow a link with the keyboard. Afterwards it must have the focus, in the same place."""
    link.evaluate("link => link.scrollIntoView({block: 'center'})")
    before, address = top(link), link.get_attribute("href")
    link.press("Enter")
    page.wait_for_url(f"**/*{address}")
    yield
    back()
    expect(link).to_be_focused()
    assert top(link) == pytest.approx(before, abs=2)


def test_a_shared_address_gives_the_map_the_keyboard(page):
    expect(page.locator("#map")).to_be_focused()
    in_sight(page.locator("#cursor"))
    in_sight(page.locator("#cell dd").first)
    page.keyboard.press("ArrowDown")
    assert selected(page) == ("10", "4", "OF(10,4)")


@pytest.mark.parametrize(
    "selector",
    ["td a[href^='#formulas']", "#finding-3 .mention", "#cell a[href^='#finding']", "a[href='#cell-6-3']"],
)
def test_back_restores_the_place_the_focus_and_the_square(page, selector):
    click(page, 12, 5)
    with round_trip(page, page.locator(selector).first, page.go_back):
        pass
    assert selected(page) == ("12", "5", "OF(12,5)")


def test_back_keeps_the_place_when_timers_are_late(browser, whole):
    """On a busy machine, a timer that was set on following the link fires only after Back."""
    with opened(browser, whole.path("audit.html")) as page:
        click(page, 12, 5)
        page.clock.install(time=0)
        page.clock.pause_at(3600)
        page.evaluate("() => { const set = setTimeout; window.setTimeout = (run) => set(run, 100) }")

        def back():
            page.go_back()
            page.clock.run_for(1000)

        with round_trip(page, page.locator("td a[href^='#formulas']").first, back):
            pass


def test_a_reload_keeps_the_place(page):
    click(page, 6, 4)
    page.locator("#trust").evaluate("heading => heading.scrollIntoView()")
    page.reload()
    expect(page.locator("#map")).to_be_focused()
    in_sight(page.locator("#trust"))
    assert selected(page) == ("6", "4", "OF(6,4)")


def test_an_example_links_to_its_square_if_the_map_has_one(page):
    link = page.locator("#finding-1").get_by_role("link", name="square (6,2)")
    for _ in range(2):  # the second time, the address is already that of the square
        link.click()
        expect(page.locator("#map")).to_be_focused()
        assert selected(page) == ("6", "2", "OF(6,2)")
        in_sight(page.locator("#cursor"))
        in_sight(page.locator("#cell dd").first)
    # The example of finding 2 lies beyond these bounds, and that of finding 4 is at distance 4.
    assert page.locator(":is(#finding-2, #finding-4) a[href^='#cell']").count() == 0


@pytest.mark.parametrize(("item", "theorem"), [("lemma-4.1", "lemma_4_1"), ("example-2.2", "example_2_2")])
def test_a_lean_link_opens_its_own_statement_with_a_way_back(phone, item, theorem):
    link = phone.locator(f"[id='item-{item}']").get_by_role("link", name="Lean", exact=True)
    marked = phone.locator(":target")
    with round_trip(phone, link, marked.get_by_role("link", name="Back").tap):
        assert re.findall(r"theorem (\w+)", marked.inner_text()) == [theorem]
        in_sight(marked)
        expect(marked).to_have_css("outline-style", "solid")
        assert phone.locator(".back:visible").count() == 1
        assert overflowing(phone, "html, .listing, .passage, pre") == []


def test_formulas_that_lean_checked_link_to_their_statement_in_lean(phone):
    link = phone.locator("[id='item-lemma-4.1']").get_by_role("link", name="formulas in Lean")
    with round_trip(phone, link, phone.locator(":target .back").tap):
        assert "Of_lemma_4_1" in phone.inner_text(":target")
        expect(phone.locator(":target")).to_be_in_viewport()
    assert "Lean also checked a proof of its formulas" in click(phone, 3, 2)
    assert "formulas in Lean" not in phone.inner_text("[id='item-example-2.2']")


def test_the_way_back_leads_to_the_square_or_else_to_the_item(phone):
    click(phone, 3, 2)
    back = phone.locator(":target .back")
    with round_trip(phone, phone.locator("#cell").get_by_role("link", name="its statement"), back.tap):
        assert "theorem lemma_4_1" in phone.inner_text(":target")
    phone.goto(phone.url.partition("#")[0] + "#lean-example_2_2")
    back.tap()
    in_sight(phone.locator("[id='item-example-2.2']"))


def test_a_tap_on_a_square_shows_its_answer(phone):
    phone.locator("#map").evaluate("map => map.scrollIntoView(false)")
    expect(phone.locator("#cell")).not_to_be_in_viewport()
    click(phone, 4, 2)
    assert selected(phone) == ("4", "2", "OF(4,2)")
    expect(phone.locator("#cursor")).to_be_in_viewport(ratio=0.5)
    for seen in ("#cell h4", "#cell dd"):
        in_sight(phone.locator(seen).first)
