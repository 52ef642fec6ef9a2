"""Somebody who speaks without having enrolled."""

from collections import deque
from collections.abc import Sequence

from phrasebooks.errors import InputError
from recognizer.results import Recognition
from training.enrollment.adaptation import MOST_ADAPTED
from training.recordings.audio import Samples
from training.store import Store

# At one refusal in ten, as for a voice that suits the prior, this seldom happens by chance.
REFUSALS, AMONG_THE_LAST = 4, 8


class GuestObstacle(InputError):
    """What somebody who has not enrolled lacks: the speech model, or a prior for the language."""


def check_guest(store: Store, language: str) -> None:
    """Call it on a worker: the recognizer is slow to import."""
    from training.speakers import guest_obstacle

    if obstacle := guest_obstacle(store, language):
        raise GuestObstacle(obstacle)


class GuestVisit:
    """What is remembered of a guest. None of it is stored unless they give their name."""

    def __init__(self) -> None:
        self._confirmed: dict[int, tuple[Samples, Sequence[str]]] = {}
        self._refused: deque[bool] = deque(maxlen=AMONG_THE_LAST)

    @property
    def confirmed(self) -> list[tuple[Samples, Sequence[str]]]:
        return list(self._confirmed.values())[-MOST_ADAPTED:]

    def confirm(self, samples: Samples, words: Sequence[str]) -> None:
        """A transmission that is confirmed twice keeps the later words."""
        if not words:
            raise InputError("the words of the transmission are needed to learn from it")
        self._confirmed[id(samples)] = samples, words

    def take_back(self, samples: Samples) -> None:
        self._confirmed.pop(id(samples), None)

    def is_refused_often(self, recognition: Recognition) -> bool:
        """Counts this transmission. After a yes, the count starts again."""
        if recognition.status != "no_speech":
            # Wrong wording that was heard clearly is nothing that enrolling would mend.
            self._refused.append(not (recognition.sure or recognition.heard_clearly))
        often = sum(self._refused) >= REFUSALS
        if often:
            self._refused.clear()
        return often
