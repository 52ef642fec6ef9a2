"""What the synthetic voices say for the prior: words in a random order, which covers the joints."""

import random
from pathlib import Path

_LITTLE = """a all an and are as at be but by can did do for from had has have he her him his how
i if in is it its may me more my no not now of off on or our out over said shall she so some than
that the their them then there these they this those to up upon us very was we were what when
where which who will with yet you your"""
_NUMBERS = """zero one two three four five six seven eight nine niner oh ten eleven twelve
thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty
seventy eighty ninety hundred thousand decimal point double triple"""
_RADIO = """alfa bravo charlie delta echo foxtrot golf hotel india juliett kilo lima mike
november oscar papa quebec romeo sierra tango uniform victor whiskey yankee zulu climb descend
maintain flight level altitude feet turn left right heading degrees direct proceed speed knots
reduce increase contact tower radar approach ground runway cleared land take squawk report
continue hold taxi line wait traffic miles wind roger standby negative affirm correction expect
passing final downwind base established identified resume expedite vacate orbit extend say go
good stop cross minute until"""
_HESITATIONS = "uh um ah er"
PACES = (0.8, 0.95, 1.1, 1.3)


def sentences(count: int, seed: int) -> list[tuple[str, float]]:
    """Each with the pace at which to say it. The ordinary words take turns, so all are said."""
    chance = random.Random(seed)
    ordinary = (Path(__file__).parent / "words.txt").read_text(encoding="utf-8").split()
    pools = [[], _LITTLE.split(), _NUMBERS.split(), _RADIO.split(), _HESITATIONS.split()]
    said = []
    for number in range(count):
        shares = (6, 4, 0.5, 0.5, 0.1) if number % 4 else (0.5, 1, 6, 5, 0.3)
        words = []
        for pool in chance.choices(pools, shares, k=chance.choice((1, 3, 5, 6, 7, 8, 9, 10, 11))):
            if pool is pools[0] and not pool:
                pool += chance.sample(ordinary, len(ordinary))
            words.append(pool.pop() if pool is pools[0] else chance.choice(pool))
        said.append((" ".join(words), chance.choice(PACES)))
    return said
