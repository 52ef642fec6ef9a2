"""How likely it is that the best phrase is what was said.

Each test turns its signs into a probability by logistic regression, and the confidence is their
product: one bad word is enough. `python -m benchmarks.fitting.verdict` fits the weights.
"""

from collections.abc import Mapping

import numpy as np

from recognizer.arrays import Floats
from recognizer.confidence.evidence import Signs
from recognizer.confidence.weights import WEIGHTS
from recognizer.frontend.sound import Sound
from recognizer.results import Reason
from recognizer.templates.voice import Voice

_ODDS = 7 / 3  # that a phrase is right, at which it is obeyed by default; chosen on real speech
_ODDS_RANGE = 50.0  # from the most lenient setting to the strictest
_CHARGING = 9.0  # likewise, at which a mistake is charged
_FEW_TRIALS = 5  # a speaker's usual doubt is drawn towards none, as if by so many trials


def bar(strictness: float) -> float:
    """What each test must reach in the methods whose confidence is no probability."""
    return 0.2 + 0.6 * strictness


def usual_doubt(voice: Voice) -> float:
    """How far the speaker's own words fall behind their phones, each left out in its turn."""
    doubts = [trial.doubt for trial in voice.trials if trial.left_out and not trial.suspect]
    return float(np.median(doubts)) * len(doubts) / (len(doubts) + _FEW_TRIALS) if doubts else 0.0


def kind_of(voice: Voice) -> str:
    """Each has weights of its own."""
    return "guest" if voice.is_guest else "neural" if voice.space.encoded else "mel"


class Verdict:
    def __init__(self, voice: Voice, strictness: float) -> None:
        self._weights = {test: np.array(own) for test, own in WEIGHTS[kind_of(voice)].items()}
        odds = np.array([_ODDS, _CHARGING]) * _ODDS_RANGE ** (strictness - 0.5)
        self.to_obey, self.to_charge = (odds / (1 + odds)).tolist()

    def chances(self, test: str, signs: Signs) -> Floats:
        """For each of its rows, that nothing is wrong there. The first weight is the constant."""
        weights = self._weights[test]
        return 1 / (1 + np.exp(np.minimum(weights[0] + signs.rows @ weights[1:], 30)))

    def reasons(
        self, tests: Mapping[str, Signs], sound: Sound, needed: float
    ) -> tuple[float, tuple[Reason, ...]]:
        """The confidence, and each test. The worst fail, until the rest would reach `needed`."""
        chances = {test: self.chances(test, signs) for test, signs in tests.items()}
        products = {test: float(own.prod()) for test, own in chances.items()}
        rest, passed = 1.0, {}
        for test in sorted(products, key=lambda test: -products[test]):
            rest *= products[test]
            passed[test] = rest >= needed
        places = {test: tests[test].stretches[int(own.argmin())] for test, own in chances.items()}
        return rest, tuple(
            Reason(test, products[test], passed[test], *(sound.seconds(*place) if place else ()))
            for test, place in places.items()
        )
