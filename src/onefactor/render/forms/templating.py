"""This module fills in the templates, which are the files in templates/."""

from collections.abc import Callable, Mapping
from importlib import resources
from typing import Any

from jinja2 import Environment, FunctionLoader, StrictUndefined


def template_source(name: str) -> str:
    return resources.files("onefactor.render.forms").joinpath("templates", name).read_text("utf-8")


def fill(name: str, filters: Mapping[str, Callable[..., Any]], **values: Any) -> str:
    """HTML is escaped by Jinja. The other forms escape in their filters, which every value goes through."""
    environment = Environment(
        loader=FunctionLoader(template_source),
        autoescape=".html" in name,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(filters)
    return environment.get_template(name).render(values)
