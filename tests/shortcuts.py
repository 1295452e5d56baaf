"""What keeps the many audits of the tests cheap. Each task is really run, but only once in a session."""

import os
import pickle
from concurrent.futures import Executor, Future
from functools import partial
from hashlib import sha256
from pathlib import Path

from jinja2 import Environment, FileSystemBytecodeCache

from onefactor import lean
from onefactor.model.settings import USER_FILE_PREFIX
from onefactor.registry import catalogue
from onefactor.render.forms import templating
from onefactor.sweep.plan import perform

FOLDER = "ONEFACTOR_TEST_OUTCOMES"
"""The variable that says where the outcomes are, for all the processes of a session."""
AFRESH = set()
"""The claims, or (claim, check), whose code a test has changed. While there are any, nothing is stored."""


def _recalled(about, work):
    path = Path(os.environ[FOLDER]) / sha256(repr(about).encode()).hexdigest()
    if path.exists():
        return pickle.loads(path.read_bytes())
    result = work()
    if not AFRESH:
        (unfinished := path.with_suffix(f".{os.getpid()}")).write_bytes(pickle.dumps(result))
        unfinished.replace(path)
    return result


def remembered(settings, task):
    if AFRESH & {task.claim, (task.claim, task.check)} or task.check in lean.CONTROLS:
        return perform(settings, task)
    # An outcome depends on the plan only through the revisions of the generators.
    recipes = ((claim.id, claim.recipe) for claim in catalogue(settings.plan).values() if claim.recipe)
    revised = [(name, len(recipe.generators)) for name, recipe in recipes if recipe.generators[1:]]
    about = (task, revised, settings.user_files if task.claim.startswith(USER_FILE_PREFIX) else ())
    return _recalled(about, lambda: perform(settings, task))


def with_memory(prove):
    """Give the prover a memory too, for `verify`, which proves the stored texts outside any task."""

    def recalling(file, save=None, **options):
        if save or AFRESH:
            return prove(file, save, **options)
        return _recalled((file, options), lambda: prove(file, **options))

    return recalling


def cheaply(*afresh, pdf=False):
    """A `patch` that gives a real process that memory. The test needs the fixture `remembered`."""
    return (
        f"import sys; sys.path.append({str(Path(__file__).parent)!r})\n"
        "import onefactor.render, onefactor.sweep.outcomes, shortcuts\n"
        "onefactor.sweep.outcomes.perform = onefactor.sweep.plan.perform = shortcuts.remembered\n"
        f"shortcuts.AFRESH.update({afresh}); shortcuts.compile_templates_once(setattr)\n"
    ) + ("" if pdf else "onefactor.render.as_pdf = lambda *_: b'%PDF'\n")


def compile_templates_once(assign):
    cache = FileSystemBytecodeCache(os.environ[FOLDER])
    assign(templating, "Environment", partial(Environment, bytecode_cache=cache))


class Inline(Executor):
    """In place of a pool of processes."""

    def __init__(self, *arguments, **named):
        pass

    def submit(self, work, /, *arguments):
        future = Future()
        try:
            future.set_result(work(*arguments))
        except Exception as error:
            future.set_exception(error)
        return future
