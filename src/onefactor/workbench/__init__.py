"""This package works on single designs: it reads, makes, shows and compares them."""

from collections.abc import Iterator
from contextlib import contextmanager

from onefactor.core.errors import BadInput, LimitExceeded


@contextmanager
def about(source: str) -> Iterator[None]:
    """Say in an error which of the user's sources is meant."""
    try:
        yield
    except BadInput as error:
        kind = LimitExceeded if isinstance(error, LimitExceeded) else BadInput
        raise kind(f"{source}: {error}") from error
