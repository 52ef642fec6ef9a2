"""BlueSky as a second simulator, in a child process that speaks only to us, over pipes."""

from collections.abc import Callable
from importlib.util import find_spec

from app.bluesky.link import LONGEST_ANSWER, Link
from app.bluesky.scenario import Scenario, read_scenario
from app.bluesky.simulator import BlueSky
from phrasebooks import InputError, load_phrasebook
from training.traffic.plan import Exercise
from training.traffic.simulator import Simulator, SimulatorError

__all__ = ["bluesky_installed", "start_engine"]


def bluesky_installed() -> bool:
    return find_spec("bluesky") is not None


def start_engine(
    exercise: Exercise,
    progress: Callable[[float], None] = lambda share: None,
    patience: float = LONGEST_ANSWER,
) -> Simulator | None:
    """The `engine` for a Session: None for the built-in one. BlueSky takes seconds to start.

    `progress` may raise to cancel. A step is awaited for `patience` seconds at a time.
    """
    if exercise.engine != "bluesky":
        if exercise.scenario:
            raise InputError("a scenario can be flown only by BlueSky", exercise.scenario)
        return None
    if not bluesky_installed():
        raise InputError('BlueSky is not installed; install the "bluesky" extra of ATC Trainer')
    scenario = read_scenario(exercise.scenario) if exercise.scenario else Scenario()
    book = load_phrasebook(exercise.phrasebook)
    link = Link()
    try:
        link.wait_until_ready(progress)
        return BlueSky(link, exercise, scenario, book, patience)
    except BaseException as error:
        link.close()
        if isinstance(error, SimulatorError):
            raise InputError(error.message) from error
        raise
