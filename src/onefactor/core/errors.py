"""These are the errors that a user can meet. Each message is one line that names the cause."""


class OnefactorError(Exception):
    """Something could not be judged or built."""


class BadInput(OnefactorError, ValueError):
    """An argument or a file is unreadable, ambiguous or out of range."""


class LimitExceeded(BadInput):
    """The request passes one of the limits in docs/commands.md."""


class DoesNotExist(OnefactorError):
    """The object asked for is proved not to exist."""


class OutsideHypothesis(OnefactorError):
    """The result named says nothing about these parameters."""


class NoConstructionKnown(OnefactorError):
    """The result named would apply, but the paper's results do not supply the object or its input."""
