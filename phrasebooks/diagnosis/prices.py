"""Edits priced so that the cheapest repair is the mistake that trainees are known to make."""

from collections.abc import Sequence

import numpy as np

from phrasebooks.diagnosis.nearest import Prices
from phrasebooks.diagnosis.numerals import value_of
from phrasebooks.text import fold

HEADING = frozenset({"heading", "курс"})
FLIGHT_LEVEL = frozenset({"flight", "level", "эшелон"})
SPEED = frozenset({"speed", "скорость"})

LEADING_ZERO = 0.5
REUSE = 0.55
OTHER_NUMBER = 0.6  # one number word for another; up to 0.1 more, the further apart they are
NUMBER_WORD = 0.75  # left out or added, like the next
ANY_WORD = 1.0
OTHER_WORD = 1.3
NUMBER_FOR_WORD = 1.6
NAMES_ITS_NUMBER = 2.5  # more, to lose "speed": the number after it is no squawk or heading
CUT_SHORT = 0.2  # of the price, for words that would finish a phrase which breaks off
_LEFT_OUT = {"heading": 0.55, "курс": 0.55, "flight": 0.3, "level": 0.3, "эшелон": 0.6}
# A correction makes almost anything legal, and is never what the speaker left out.
_LEFT_OUT |= dict.fromkeys(("correction", "disregard", "поправку", "внимание"), 9.0)


def price_edits(said: Sequence[str], vocabulary: Sequence[str]) -> Prices:
    folded = np.array([fold(word) for word in vocabulary])
    values = np.array([value_of(word) for word in vocabulary], float)  # NaN where there is none
    numeric = ~np.isnan(values)
    insert = np.tile(np.where(numeric, NUMBER_WORD, ANY_WORD), (len(said) + 1, 1))
    replace = np.tile(np.where(numeric, NUMBER_FOR_WORD, OTHER_WORD), (len(said), 1))
    for index in np.flatnonzero(np.isin(folded, list(_LEFT_OUT))):
        price = _LEFT_OUT[folded[index]]
        insert[:, index] = price
        replace[:, index] = np.maximum(replace[:, index], price)
    delete = np.full(len(said), ANY_WORD)
    said_values = [value_of(word) for word in said]
    for place, value in enumerate(said_values):
        if value is not None:
            leads = place == 0 or said_values[place - 1] is None
            gap = np.abs(values - value) * 10 ** _digits_in(said_values[place + 1 : place + 4])
            nearby = OTHER_NUMBER + 0.1 * gap / (gap + 100)
            replace[place] = np.where(numeric, nearby, replace[place] + 0.3)
            delete[place] = LEADING_ZERO if leads and value == 0 else NUMBER_WORD
            if leads:
                insert[place, values == 0] = LEADING_ZERO
        elif said[place] in SPEED and said[place] in vocabulary:
            replace[place] += NAMES_ITS_NUMBER
            delete[place] += NAMES_ITS_NUMBER
        replace[place, folded == fold(said[place])] = 0
    if said and said_values[-1] is None:
        insert[-1] *= CUT_SHORT
    return Prices(replace, insert, delete, REUSE)


def _digits_in(values: Sequence[int | None]) -> int:
    """How many single digits open these values: each makes the digit before it worth tenfold."""
    return next((i for i, value in enumerate(values) if value is None or value > 9), len(values))
