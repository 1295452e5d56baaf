"""These helpers open audit.html in a real browser, and act on it as a reader does."""

from contextlib import contextmanager

import pytest

from onefactor.render.drawings import map as draw_map
from render.audits import html_of

expect = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed").expect


@contextmanager
def opened(browser, path, width=1280, at="", also=(), **options):
    """Open the page. It must log nothing, and ask for nothing but itself and what the test `also` opens."""
    complaints, requests = [], set()
    with browser.new_context(viewport={"width": width, "height": 740}, offline=True, **options) as context:
        page = context.new_page()
        page.on("console", lambda message: complaints.append(message.text))
        page.on("pageerror", complaints.append)
        page.on("request", lambda request: requests.add(request.url.partition("#")[0]))
        page.goto(path.as_uri() + at)
        yield page
    assert complaints == []
    assert requests == {each.as_uri() for each in (path, *also)}


def written(results, folder):
    (folder / "audit.html").write_bytes(html_of(results))
    return folder / "audit.html"


def panel(page, n, g):
    """Select a square by typing, and return the rows of its panel by their labels."""
    page.fill("#cell-n", str(n))
    page.fill("#cell-g", str(g))
    labels, rows = (page.locator(f"#cell {tag}").all_inner_texts() for tag in ("dt", "dd"))
    return {label: " ".join(row.replace("’", "'").split()) for label, row in zip(labels, rows, strict=True)}


def selected(page):
    return (
        page.input_value("#cell-n"),
        page.input_value("#cell-g"),
        page.inner_text("#cell h4").split(". ")[0],
    )


def in_sight(locator):
    expect(locator).to_be_in_viewport(ratio=0.85)


def click(page, n, g):
    """Click where the labels of the axes say that the square is, and return the text of the panel."""
    page.locator("#map").scroll_into_view_if_needed()
    column = (
        page.locator(f"#squares text[y='{draw_map.TOP - 5}']").get_by_text(str(n), exact=True).bounding_box()
    )
    row = page.locator("#map text[text-anchor=end]").get_by_text(str(g), exact=True).bounding_box()
    page.mouse.click(column["x"] + column["width"] / 2, row["y"] + row["height"] / 2)
    return page.locator("#cell").inner_text()


def overflowing(page, selector="html, table, td, dd, #cell"):
    too_wide = "all => all.filter(e => e.scrollWidth > e.clientWidth + 1).map(e => e.outerHTML.slice(0, 200))"
    return page.locator(selector).evaluate_all(too_wide)
