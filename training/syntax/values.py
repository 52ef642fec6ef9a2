"""The values in an exercise or airspace file, written the way a controller would write them."""

import re
from collections.abc import Callable, Collection

from phrasebooks.errors import InputError, Message
from phrasebooks.instructions import Level
from phrasebooks.instructions.measures import FEET, KNOTS
from phrasebooks.text import fold
from training.syntax.sections import unknown

NUMBER = r"[0-9]{1,9}(?:[.,][0-9]{1,9})?"
UNITS = {"ft": "FT", "feet": "FT", "m": "M", "metres": "M", "meters": "M", "м": "M"}
HIGHEST = 60_000  # feet
LONGEST = 8 * 3600  # seconds


def should_look_like(text: str, example: str) -> InputError:
    return InputError(Message('"{0}" should look like {1}', text[:40], example))


def _expect(pattern: str, text: str, example: str) -> re.Match[str]:
    if found := re.fullmatch(pattern, text.strip(), re.IGNORECASE):
        return found
    raise should_look_like(text, example)


def _within(text: str, low: float, high: float, what: str) -> float:
    value = float(text.replace(",", "."))
    if not low <= value <= high:
        raise InputError(
            Message("{0} must be from {1} to {2}, not {3}", what, f"{low:g}", f"{high:g}", text)
        )
    return value


def _whole(pattern: str, text: str, low: int, high: int, what: str, example: str) -> int:
    return int(_within(_expect(rf"([0-9]{{1,9}}) ?{pattern}", text, example)[1], low, high, what))


def heading(text: str) -> int:
    return _whole("°?", text, 0, 360, Message("a heading"), "090")


def speed(text: str) -> int:
    return _whole("(?:kts?|knots)?", text, 40, 400, Message("a speed in knots"), "250")


def mach(text: str) -> float:
    found = _expect(r"m? ?(0?[.,][0-9]{1,3})", text, "0.78")
    return _within(found[1], 0.2, 0.99, Message("a Mach number"))


def rate(text: str) -> int:
    return _whole("", text, 50, 9000, Message("a rate in feet a minute"), "2000")


def wind(text: str) -> tuple[int, float]:
    """Its direction, and its speed in knots. A METAR's form is read too."""
    if text.strip().lower() in ("calm", "штиль"):
        return 0, 0.0
    pattern = (
        r"([0-9]{1,3})(?:°? ?/ ?|°? |(?<=[0-9]{3}))([0-9]{1,3}) ?(?:kts?|knots|(mps|m/s|м/с))?"
    )
    found = _expect(pattern, text, Message("240/10, degrees and knots"))
    knots = int(found[2]) * (KNOTS["MPS"] if found[3] else 1)
    return heading(found[1]), _within(f"{knots:.1f}", 0, 200, Message("a speed in knots"))


def elevation(text: str) -> float:
    feet = -_feet(text[1:], "400 ft") if text[:1] in ("-", "−") else _feet(text, "400 ft")
    return _within(f"{feet:.0f}", -1500, 15_000, Message("an elevation in feet"))


def variation(text: str) -> float:
    """Degrees to the east."""
    found = _expect(rf"([EW+-]?) ?({NUMBER}) ?°? ?(E|W|east|west)?", text, "2.5 W")
    degrees, side = (
        _within(found[2], 0, 180, Message("a variation")),
        found[1] + (found[3] or "")[:1],
    )
    if len(side) != 1 and degrees:
        raise InputError(Message('"{0}" is ambiguous: give one sign or one hemisphere', text))
    return -degrees if side in ("-", "W", "w") else degrees


def frequency(text: str) -> float:
    found = _expect(r"[0-9]{3}[.,][0-9]{1,3}", text, "118.1")
    return _within(found[0], 118, 136.99, Message("a frequency"))


def side(text: str) -> str:
    return one_of(Message("side"), ("left", "right"))(text)


def runway_length(text: str) -> float:
    """In miles."""
    metres = _feet(text, "3000 m") / FEET["M"]
    return _within(f"{metres:.0f}", 400, 6000, Message("a length in metres")) / 1852


def _feet(text: str, example: str) -> float:
    found = _expect(
        rf"([0-9]{{1,2}}[, ][0-9]{{3}}|[0-9]{{1,9}}) ?({'|'.join(UNITS)})", text, example
    )
    return int(re.sub("[, ]", "", found[1])) * FEET[UNITS.get(found[2].casefold(), "M")]


def taxiway(text: str) -> str:
    return _expect("[A-Z][0-9]?|[0-9]", text, "A, B2")[0].upper()


def pressure(text: str) -> int:
    return _whole("(?:hpa)?", text, 900, 1100, Message("a pressure"), "1013")


def seed(text: str) -> int:
    return _whole("", text, 0, 999_999_999, Message("a seed"), "1")


def squawk(text: str) -> str:
    return _expect("[0-7]{4}", text, Message("4521, four digits from 0 to 7"))[0]


def miles(text: str) -> float:
    found = _expect(rf"({NUMBER}) ?(?:nm)?", text, "40 NM")
    return _within(found[1], 0.5, 300, Message("a distance in NM"))


def share(text: str) -> float:
    found = _expect(rf"({NUMBER}) ?%|0", text, "10%")
    return _within(found[1] or "0", 0, 100, Message("a percentage")) / 100


def time(text: str) -> float:
    found = _expect("([0-9]{1,3}):([0-5][0-9])", text, Message("2:30, minutes and seconds"))
    seconds = int(found[1]) * 60 + int(found[2])
    if seconds > LONGEST:
        raise InputError(Message("an exercise is limited to {0} hours", LONGEST // 3600))
    return float(seconds)


def period(text: str) -> tuple[float, float]:
    found = _expect(r"([0-9:]+) ?(?:-|–|—|to) ?([0-9:]+)", text, "2:30-4:00")
    start, end = time(found[1]), time(found[2])
    if end <= start:
        raise InputError(Message('the period "{0}" must end after it starts', text))
    return start, end


def time_or_period(text: str) -> tuple[float, float]:
    """A time alone begins a period that never ends."""
    return period(text) if text.count(":") > 1 else (time(text), float("inf"))


def level(text: str) -> Level:
    pattern = rf"FL ?([0-9]{{1,3}})|([0-9]{{1,2}}[, ]?[0-9]{{3}}|[0-9]+) ?({'|'.join(UNITS)})"
    found = _expect(pattern, text, Message("FL80, 3000 ft or 900 m"))
    if found[1]:
        result = Level(int(found[1]), "FL")
    else:
        result = Level(int(re.sub("[, ]", "", found[2])[:9]), UNITS.get(found[3].casefold(), "M"))
    if not 0 < result.feet <= HIGHEST:
        raise InputError(
            Message("a level must be above the ground and at most FL600, not {0}", result)
        )
    return result


def separation(text: str) -> tuple[float, float]:
    found = _expect(rf"({NUMBER}) ?nm ?(?:[,;/]|or|and)? ?(.+)", text, "3 NM, 1000 ft")
    return miles(found[1]), level(found[2]).feet


def bearing_and_distance(text: str) -> tuple[int, float]:
    found = _expect(
        rf"([0-9]+) ?/ ?({NUMBER}) ?(?:nm)?", text, Message("045/20, a bearing and miles")
    )
    return heading(found[1]), _within(found[2], 0, 300, Message("a distance in NM"))


def name(text: str) -> str:
    """A callsign, fix, runway or aircraft type."""
    example = Message("BAW121: one word of letters and digits")
    return _expect(r"[^\W_][\w-]{0,19}", text, example)[0].upper()


def words(text: str) -> str:
    """A name as it is said on the radio."""
    example = Message("Big Jet: up to four words of letters")
    return _expect(r"[^\W\d_]{1,30}(?:[ '-][^\W\d_]{1,30}){0,3}", text, example)[0]


def letter(text: str) -> str:
    return _expect("[A-Z]", text, Message("K, one Latin letter"))[0].upper()


def yes_or_no(text: str) -> bool:
    return _expect("(yes|true|on|да)|no|false|off|нет", text, Message("yes or no"))[1] is not None


def items(text: str) -> list[str]:
    """A list with commas or semicolons. The comma of "3,000 ft" does not part it."""
    return [item.strip() for item in re.split(r";|,(?![0-9]{3}\b)", text) if item.strip()]


def one_of(what: str, known: Collection[str]) -> Callable[[str], str]:
    """A reader that takes any of the known names in any case, and gives its proper spelling."""
    spellings = {fold(each.lower()): each for each in known}

    def read(text: str) -> str:
        if fold(text.lower()) not in spellings:
            raise InputError(unknown(what, text, known))
        return spellings[fold(text.lower())]

    return read
