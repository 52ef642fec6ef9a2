"""Numbers in English radiotelephony. Each function gives its wordings, the standard one first."""

DIGITS = ("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "niner")
DECIMAL = "decimal"
SIDES = {"L": "left", "C": "centre", "R": "right"}
ALPHABET = (
    "alfa bravo charlie delta echo foxtrot golf hotel india juliett kilo lima mike november oscar "
    "papa quebec romeo sierra tango uniform victor whiskey xray yankee zulu"
)


def digits(text: str) -> list[tuple[str, ...]]:
    return [tuple(DIGITS[int(digit)] for digit in text)]


# English says every string of digits alike.
group = pairs = digits


def plain(number: int) -> list[tuple[str, ...]]:
    return digits(str(number))


speed = miles = plain


def clock(hour: int) -> list[tuple[str, ...]]:
    word = {10: "ten", 11: "eleven", 12: "twelve"}.get(hour)
    return ([(word,)] if word else []) + plain(hour)


def flight_level(level: int) -> list[tuple[str, ...]]:
    return ([] if level % 100 else altitude(level)) + plain(level)


def altitude(height: int) -> list[tuple[str, ...]]:
    if height % 100 or not height:
        return plain(height)
    thousands, hundreds = divmod(height // 100, 10)
    words = (*plain(thousands)[0], "thousand") if thousands else ()
    return [(*words, DIGITS[hundreds], "hundred") if hundreds else words]


to_altitude = altitude


def pressure(hectopascals: int) -> list[tuple[str, ...]]:
    return (altitude(1000) if hectopascals == 1000 else []) + plain(hectopascals)


def squawk(code: str) -> list[tuple[str, ...]]:
    return (altitude(int(code)) if int(code) and not int(code) % 1000 else []) + digits(code)


def agreeing(words: tuple[str, ...]) -> tuple[str, ...]:
    """A unit after a number is always in the plural."""
    return words
