"""Handle Ctrl-C, `kill` and a closed terminal at the moments when they would do harm.

A signal goes to any thread that does not block it, and libraries start threads of their own. So blocking
it is not enough; a handler covers them all, but only the main thread can set one.
"""

import os
import signal
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress

_NAMES = ("SIGTERM", "SIGHUP", "SIGQUIT", "SIGBREAK", "SIGINT")
_ENDING = [getattr(signal, name) for name in _NAMES if hasattr(signal, name)]


def _on_main_thread() -> bool:
    return threading.current_thread() is threading.main_thread()


@contextmanager
def _handled(numbers: Iterable[int], handler: Callable[[int], object]) -> Iterator[None]:
    with ExitStack() as restore:
        for number in numbers if _on_main_thread() else ():
            if (before := signal.getsignal(number)) is not None:  # None cannot be put back
                restore.callback(signal.signal, number, before)
                signal.signal(number, lambda number, _: handler(number))
        yield


@contextmanager
def signals_held() -> Iterator[None]:
    """On the main thread, a signal that arrives during the block takes effect after it."""
    arrived: set[int] = set()
    try:
        with _handled(_ENDING, arrived.add):
            yield
    finally:
        for number in _ENDING:
            if number in arrived:
                signal.raise_signal(number)


@contextmanager
def interruptible() -> Iterator[None]:
    """Ctrl-C ends the block with no result, even if it is swallowed by one of z3's many finalizers."""
    pressed = []

    def interrupt(number: int) -> None:
        pressed.append(number)
        raise KeyboardInterrupt

    usual = signal.getsignal(signal.SIGINT) is signal.default_int_handler
    with _handled([signal.SIGINT] if usual else [], interrupt):
        yield
    if pressed:
        raise KeyboardInterrupt


@contextmanager
def before_being_killed(tidy: Callable[[], None]) -> Iterator[None]:
    """On the main thread, call `tidy` if a signal is about to end the process, which skips `finally`."""

    def end(number: int) -> None:
        with suppress(OSError):
            tidy()
        signal.signal(number, signal.SIG_DFL)
        signal.raise_signal(number)
        os._exit(128 + number)  # the first process of a container is not ended by its own signal

    with _handled([number for number in _ENDING if signal.getsignal(number) == signal.SIG_DFL], end):
        yield
