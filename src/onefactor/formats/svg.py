"""This module writes SVG. It uses attributes only, so that a browser, GitHub and Typst show the same."""

from xml.etree.ElementTree import Element, SubElement, tostring

INK, GREY, RULE, BLUE, PALE_BLUE, RED = "#1b1f24", "#59616b", "#c3c9d0", "#1f4e79", "#dbe8f5", "#a31515"
_FONTS = "'Libertinus Serif', Charter, Cambria, 'Times New Roman', serif"


def canvas(width: float, height: float, description: str) -> Element:
    root = Element("svg", xmlns="http://www.w3.org/2000/svg", role="img")
    root.attrib |= _attributes(
        viewBox=f"0 0 {width:g} {height:g}",
        width=width,
        height=height,
        font_family=_FONTS,
        aria_label=description,
    )
    return root


def add(parent: Element, tag: str, content: str | None = None, **attributes: str | float) -> Element:
    """An underscore in the name of an attribute stands for a hyphen."""
    child = SubElement(parent, tag, _attributes(**attributes))
    child.text = content
    return child


def source(root: Element) -> str:
    return tostring(root, encoding="unicode")


def _attributes(**given: str | float) -> dict[str, str]:
    return {
        name.replace("_", "-"): value if isinstance(value, str) else f"{round(value, 1):g}"
        for name, value in given.items()
    }
