"""What the shipped books make of each phrase, in both languages and at each position."""
# ruff: noqa: E501

import pytest

from phrasebooks import Command, load_phrasebook
from phrasebooks.diagnosis import diagnose
from phrasebooks.grammar.walking import Walker

POSITIONS = {"T": "tower", "L": "landing", "C": "circuit", "A": "approach", "R": "area"}
# Positions | English | Russian | type, value, unit, qualifier, details. The wording is the model's.
MODEL = """
TLCAR | climb flight level 80 | набирайте эшелон 80 | CLIMB 80 FL
TLCAR | descend flight level 410 | снижайтесь эшелон 410 | DESCEND 410 FL
TLCAR | descend to 3000 feet | снижайтесь 3000 футов | DESCEND 3000 FT
TLCAR | | набирайте 1200 метров | CLIMB 1200 M
TLCAR | when ready descend flight level 90 | по готовности снижайтесь эшелон 90 | DESCEND 90 FL when=READY
TLCAR | climb flight level 90 at 1500 feet per minute or greater | набирайте эшелон 90 вертикальная 1500 футов в минуту или больше | CLIMB 90 FL rate=1500 limit=OR_GREATER
TLCAR | | снижайтесь эшелон 90 вертикальная 3 метра в секунду | DESCEND 90 FL rate=3 rate_unit=MPS
TLCAR | descend to reach flight level 90 by cobra | снижайтесь эшелон 90 к кобра | DESCEND 90 FL by=COBRA
TLCAR | climb via SID to 5000 feet | набирайте по схеме выхода 5000 футов | CLIMB 5000 FT via=SID
TLCAR | descend via STAR flight level 70 | снижайтесь по схеме прибытия эшелон 70 | DESCEND 70 FL via=STAR
TLCAR | maintain flight level two hundred | сохраняйте эшелон двести | MAINTAIN 200 FL
AR | stop descent at flight level 60 | прекратите снижение на эшелоне 60 | STOP_LEVEL 60 FL DESCEND
AR | cross tango at or above flight level 110 | пересеките танго на эшелоне 110 или выше | CROSS 110 FL fix=TANGO limit=OR_ABOVE
AR | expedite descent | ускорьте снижение | EXPEDITE - - DESCEND
AR | expedite climb until passing 4000 feet | ускорьте набор до пересечения высоты 4000 футов | EXPEDITE - - CLIMB until=4000 until_unit=FT
TLCAR | turn left heading 080 | левый разворот курс ноль восемьдесят | HEADING 80 DEG LEFT
TLCAR | fly heading 360 | курс 360 | HEADING 360 DEG
TLCAR | avoiding action turn right immediately heading 270 | для предотвращения столкновения немедленно правый разворот курс 270 | HEADING 270 DEG RIGHT urgency=AVOIDING_ACTION
TLCAR | fly heading 100 for spacing | курс 100 для интервала | HEADING 100 DEG reason=SPACING
AR | turn right 20 degrees | выполните правый разворот 20 градусов | TURN_BY 20 DEG RIGHT
TLCAR | continue present heading | сохраняйте текущий курс | KEEP_HEADING
AR | proceed direct TANGO | следуйте прямо на танго | DIRECT TANGO
AR | proceed direct PR511 | следуйте прямо на PR511 | DIRECT PR511
AR | resume own navigation | возобновите собственную навигацию | OWN_NAVIGATION
AR | resume own navigation direct OKL | возобновите собственную навигацию прямо на OKL | OWN_NAVIGATION OKL
TLCAR | cleared cobra one sierra departure | выход кобра один сьерра разрешаю | PROCEDURE COBRA1S - DEPARTURE
AR | proceed to cobra and hold | следуйте на COBRA и ждите | HOLD COBRA
TLCAR | reduce speed 250 knots | уменьшите скорость до двухсот пятидесяти | SPEED 250 KT REDUCE
TLCAR | | уменьшите скорость до 400 километров в час | SPEED 400 KMH REDUCE
TLCAR | maintain 160 knots until 4 miles final | сохраняйте скорость 160 узлов до удаления 4 мили | SPEED 160 KT until_final=4
R | maintain mach decimal 78 or less | сохраняйте число маха ноль запятая 78 или меньше | MACH 78 limit=OR_LESS
AR | reduce to minimum clean speed | уменьшите скорость до минимальной на чистом крыле | MINIMUM_SPEED - - CLEAN
AR | resume normal speed | ограничений по скорости нет | FREE_SPEED
CAR | identified | опознаны | IDENTIFIED
TLCAR | radar service terminated | радиолокационное обслуживание прекращено | SERVICE_TERMINATED
TLCAR | squawk 0421 | код ответчика 0421 | SQUAWK '0421
TLCAR | squawk seven thousand | код ответчика семьдесят ноль ноль | SQUAWK '7000
TLCAR | squawk ident | включите опознавание | IDENT
TLCA | QNH one thousand | QNH тысяча | QNH 1000 HPA
TLCAR | contact tower 122.1 | работайте с вышкой 122,1 | CONTACT 122.1 MHZ TOWER
TLCAR | contact moscow director 121.750 | работайте с москва посадкой 121,750 | CONTACT 121.75 MHZ DIRECTOR station=MOSCOW
TLCAR | report passing orion | доложите пролет орион | REPORT ORION - PASSING
TLCAR | report established | доложите захват курсового | REPORT - - ESTABLISHED
TLCAR | report downwind | доложите траверз | REPORT - - DOWNWIND
TLCAR | report final | доложите четвёртый | REPORT - - FINAL
AR | report leaving flight level 70 | доложите освобождение эшелона 70 | REPORT - - LEAVING level=70
AR | maintain present speed | сохраняйте текущую скорость | KEEP_SPEED
TLCAR | continue runway heading | сохраняйте курс взлёта | KEEP_HEADING - - RUNWAY
CA | intercept the localizer runway 27 | следуйте до захвата курсового ВПП 27 | INTERCEPT '27
TLCAR | negative flight level 70 | нет эшелон 70 | NEGATIVE level=70
TLCAR | negative 3000 feet | нет 3000 футов | NEGATIVE level=3000 level_unit=FT
TLCAR | report heading | доложите курс | REPORT - - HEADING
TLCAR | report ready | доложите готовность | REPORT - - READY
TLCAR | report vacated | доложите освобождение | REPORT - - VACATED
A | expect RNP approach runway 09L | ожидайте заход RNP ВПП 09L | EXPECT '09L - RNP
TLCA | cleared ILS approach runway 27 | заход ИЛС ВПП 27 разрешаю | APPROACH '27 - ILS
TLCAR | traffic ten o'clock 5 miles opposite direction 1000 feet below | | TRAFFIC 10 distance=5 moving=OPPOSITE height=1000 relative=BELOW
TLCAR | | борт на 2 часа удаление 8 километров попутный выше на 300 метров | TRAFFIC 2 distance=8 distance_unit=KM moving=SAME height=300 height_unit=M relative=ABOVE
TLCAR | clear of traffic | разошлись | TRAFFIC - - CLEAR
T | taxi to holding point A1 runway 27 via bravo | рулите на предварительный A1 ВПП 27 по браво | TAXI '27 point=A1 via=B
T | hold position | оставайтесь на месте | HOLD_POSITION
T | hold short of runway 27 | остановитесь перед ВПП 27 | HOLD_POSITION '27
T | line up runway 27 | занимайте исполнительный ВПП 27 | LINE_UP '27
T | behind the landing boeing line up behind | за заходящим боингом занимайте исполнительный за ним | LINE_UP behind=BOEING
T | runway 27 cleared for take-off | ВПП 27 взлёт разрешаю | TAKE_OFF '27
T | runway 27 cleared for immediate take off | ВПП 27 немедленный взлёт разрешаю | TAKE_OFF '27 urgency=IMMEDIATELY
T | hold position, cancel take-off, I say again, cancel take-off | оставайтесь на месте, взлёт отменяю, повторяю, взлёт отменяю | CANCEL_TAKE_OFF
T | stop immediately | немедленно остановитесь | STOP
TC | join left downwind runway 09 | входите в левый круг к третьему ВПП 09 | JOIN '09 - DOWNWIND side=LEFT
TLCA | number 2 follow cessna | номер 2 следуйте за сессной | SEQUENCE 2 follow=CESSNA
TC | extend downwind | задержите третий | EXTEND
TC | orbit left | вираж влево | ORBIT - - LEFT
TL | continue approach | продолжайте заход | CONTINUE
TLC | runway zero nine cleared to land | ВПП 09 посадку разрешаю | LAND '09
TC | runway 09 cleared touch and go | ВПП 09 конвейер разрешаю | TOUCH_AND_GO '09
TLC | go around | уходите на второй круг | GO_AROUND
TL | vacate left | освобождайте влево | VACATE - - LEFT
TL | vacate via bravo | освобождайте по браво | VACATE via=B
TLCA | wind 270 degrees 12 knots gusting 25 | ветер 270 градусов 12 узлов порывы 25 | WIND 270 DEG speed=12 gusts=25
TLCA | | ветер 090 градусов 4 метра в секунду | WIND 90 DEG speed=4 speed_unit=MPS
TLCA | wind calm | ветер тихо | WIND - - CALM
TLCA | caution wake turbulence | осторожно спутный след | CAUTION - - WAKE
TLCAR | roger | вас понял | ROGER
TLCAR | roger mayday | вас понял мэйдэй | ROGER - - MAYDAY
TLCAR | standby | ждите | STANDBY
TLCAR | pass your message | передавайте | PASS_MESSAGE
TLCAR | affirm | подтверждаю | AFFIRM
TLCAR | unable | не могу | UNABLE
TLCAR | approved | одобрено | APPROVED
TLCAR | correct | правильно | CORRECT
TLCAR | confirm flight level 80 | подтвердите эшелон 80 | CONFIRM - - LEVEL level=80
TLCAR | confirm squawk | подтвердите код ответчика | CONFIRM - - SQUAWK
TLCAR | how do you read | как слышите | RADIO_CHECK
TLCAR | say again | повторите | SAY_AGAIN
TLCAR | disregard | не принимайте во внимание | DISREGARD
TLCAR | negative | нет | NEGATIVE
"""
# Book | a standard wording | the model wording of the same commands
STANDARD = """
approach-en | descend altitude 4000 feet QNH 1013 hectopascals | descend to 4000 feet QNH 1013
approach-en | London approach, good morning, radar contact | identified
approach-en | continue heading tree fife zero degrees | fly heading 350
approach-en | turn left heading 250 to avoid traffic | turn left heading 250 due traffic
approach-en | cleared direct to cobra | proceed direct cobra
approach-en | hold at cobra as published | proceed to cobra and hold
approach-en | no ATC speed restrictions | resume normal speed
approach-en | vectoring for ILS approach runway 27 | expect ILS approach runway 27
approach-en | cleared for visual approach runway 27 | cleared visual approach runway 27
approach-en | report established on localizer | report established
approach-en | contact tower on one two one decimal seven five, good day | contact tower 121.750
approach-en | readback correct | correct
approach-en | heavy, descend flight level two zero zero | descend flight level two hundred
approach-en | descend FL80, correction, flight level 90 | descend FL90
approach-en | turn left heading 270, correction, heading 280 | turn left heading 280
approach-en | descend FL80, I say again, descend FL80 | descend FL80
approach-en | negative, I say again, descend FL80 | negative descend FL80
approach-en | for spacing descend FL80, fly heading 100 due traffic | descend FL80 for spacing fly heading 100 due traffic
approach-en | expedite climb to FL120 | climb FL120 expedite climb
approach-en | climb to and maintain FL120 | climb FL120
approach-ru | снижайтесь до трёх тысяч футов | снижайтесь три тысячи футов
approach-ru | набирайте до 1200 метров | набирайте тысяча двести метров
approach-ru | следуйте на орион, ждите | следуйте на орион и ждите
approach-ru | код ответчика четыре семь два один | код ответчика 4721
approach-en | negative, I say again, flight level 70 | negative FL70
approach-en | descend FL80, correction, 4000 feet | descend to 4000 feet
approach-en | descend FL80, correction, I say again, descend FL90 | descend FL90
approach-en | squawk 4321 and ident | squawk 4321 squawk ident
approach-en | turn left 20 degrees immediately to avoid traffic | turn left immediately 20 degrees due traffic
approach-en | do not exceed 250 knots | maintain 250 knots or less
approach-en | traffic 2 o'clock 5 miles descending FL80 | traffic 2 o'clock 5 miles FL80
approach-en | turn left heading 300 to intercept the localizer | turn left heading 300 intercept the localizer
approach-ru | борт на 2 часа удаление 5 миль снижение эшелон 80 | борт на 2 часа удаление 5 миль эшелон 80
approach-ru | разрешаю | одобрено
approach-ru | не разрешаю | не могу
area-en | maintain mach point 78 | maintain mach decimal 78
tower-en | runway 27 line up and wait | line up runway 27
tower-en | stop immediately, AFL311, stop immediately | stop immediately
tower-en | surface wind calm, runway 27 cleared to land | wind calm runway 27 cleared to land
approach-ru | давление один ноль один три | QNH тысяча тринадцать
approach-ru | сохраняйте прежний курс | сохраняйте текущий курс
approach-ru | Москва-Подход, добрый день, влево курс 090 | левый разворот курс 090
approach-ru | уменьшите скорость до двухсот узлов | уменьшите скорость до 200
approach-ru | нет, повторяю, снижайтесь эшелон 80 | нет снижайтесь эшелон 80
"""
# Book | a wording that is clear but not standard | its model wording | its kinds of mistake
LOOSE = """
approach-en | right heading two five zero | turn right heading 250 | word_left_out
approach-en | turn left two seven zero | turn left heading 270 | heading_left_out
approach-en | descend level eight zero | descend FL80 | flight_level_left_out
approach-en | speed one eighty | maintain 180 knots | word_left_out unit_left_out grouped_number
approach-en | heading one eighty | fly heading 180 | word_left_out grouped_number
approach-en | fly heading niner zero | fly heading 090 | leading_zero_dropped
approach-en | squawk triple five one | squawk 5551 | double_or_triple
approach-en | tower one two three decimal eight | contact tower 123.8 | word_left_out
approach-en | call radar one three four five two | contact radar 134.520 | other_words decimal_left_out
approach-en | cleared ils three four | cleared ILS approach runway 34 | word_left_out
approach-en | set course to cobra | proceed direct cobra | other_words
approach-en | turn left heading two oh five | turn left heading 205 | oh_for_zero
approach-en | descend now flight level eight zero please | descend FL80 | padding
approach-en | turn further left heading two one zero thank you | turn left heading 210 | padding
approach-en | descend four thousand | descend to 4000 feet | unit_left_out
tower-en | line up runway two seven after the landing airbus | behind the landing airbus line up runway 27 behind | word_order other_words
tower-en | cleared to land runway two seven | runway 27 cleared to land | word_order
approach-ru | курс два семь ноль | курс 270 | digit_by_digit
approach-ru | курс девяносто | курс 090 | leading_zero_dropped
approach-ru | уменьшите скорость до двести | уменьшите скорость до двухсот | wrong_case
approach-ru | вышка сто восемнадцать точка один | работайте с вышкой 118,1 | word_left_out point_for_decimal
approach-ru | пожалуйста снижение эшелон сто | снижайтесь эшелон 100 | padding other_words
"""
# Book | standard wording that is understood only when it is typed | a wording of the same commands
TYPED = """
approach-en | identified 10 miles north of cobra, descend FL80, no delay expected | identified descend FL80
approach-en | 10 miles from touchdown, maintain 3000 feet until established | maintain 3000 feet
approach-en | descend to 4000 feet QNH 1013 transition level 70 | descend to 4000 feet QNH 1013
approach-en | maintain FL80, expect further descent in 5 miles | maintain FL80
approach-en | cleared ILS zulu approach runway 27 | cleared ILS approach runway 27
approach-en | immediately descend FL80 | descend immediately FL80
area-en | unable FL350 due traffic | unable due traffic
tower-en | go around, runway occupied | go around
tower-en | continue approach, traffic departing | continue approach
tower-en | hold position, traffic on short final | hold position
tower-en | after departure turn left heading 180 | turn left heading 180
tower-en | turn base | join base
tower-en | take first left | vacate left
approach-ru | разрешаю снижение эшелон 80 | снижайтесь эшелон 80
approach-ru | скорость не более 250 | сохраняйте скорость 250 или меньше
tower-ru | уходите на второй круг, ВПП занята | уходите на второй круг
tower-ru | занимайте предварительный ВПП 27 | рулите на предварительный ВПП 27
"""


def rows(table):
    return [[cell.strip() for cell in row.split("|")] for row in table.strip().splitlines()]


def field(text):
    if text[0].isdigit():
        return float(text) if "." in text else int(text)
    return None if text == "-" else text.lstrip("'")


def command_of(meaning):
    pairs = (token.split("=") for token in meaning.split() if "=" in token)
    fields = (field(token) for token in meaning.split() if "=" not in token)
    return Command("AFL311", *fields, details=tuple((name, field(own)) for name, own in pairs))


def understand(name, text):
    book = load_phrasebook(name)
    return book.understand(book.spoken(text))


@pytest.mark.parametrize(("at", "english", "russian", "meaning"), rows(MODEL), ids=ascii)
def test_each_phrase_is_taught_at_its_positions_only(at, english, russian, meaning):
    command = command_of(meaning)
    for language, text in (("en", english), ("ru", russian)):
        for letter, position in POSITIONS.items() if text else ():
            book = load_phrasebook(f"{position}-{language}")
            words = book.spoken(f"AFL311, {text}.")
            if letter in at:
                assert book.parse(words) == (command,)
                assert book.say([command]) == words
            else:
                meant = book.understand(words)
                assert (book.parse(words), meant.wording, meant.commands) == (
                    None,
                    "not_taught",
                    (),
                )


@pytest.mark.parametrize(("name", "text", "model"), rows(STANDARD), ids=ascii)
def test_other_standard_wordings_mean_the_same(name, text, model):
    book, meant = load_phrasebook(name), understand(name, f"AFL311 {text}")
    assert meant.wording == "standard"
    assert book.say(meant.commands) == book.spoken(f"AFL311 {model}")


@pytest.mark.parametrize(("name", "text", "plain"), rows(TYPED), ids=ascii)
def test_standard_wording_that_is_not_listened_for_is_no_mistake(name, text, plain):
    book = load_phrasebook(name)
    words = book.spoken(f"AFL311 {text}")
    assert book.understand(words) == understand(name, f"AFL311 {plain}")
    assert diagnose(words, book) is None


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("approach-en", "turn left 090 degrees"),
        ("approach-en", "expect descend FL80"),
        ("approach-en", "expect turn left heading 270"),
        ("approach-en", "expect descent, at cobra descend FL80"),
        ("approach-en", "maintain FL80 until cobra descend FL60"),
        ("tower-en", "cleared for take-off runway 27 right turn heading 300"),
        ("tower-en", "behind the departing airbus line up runway 27"),
    ],
)
def test_no_correction_chooses_between_two_meanings(name, text):
    book = load_phrasebook(name)
    assert diagnose(book.spoken(f"BAW1 {text}"), book).outcome == "not_taught"


@pytest.mark.parametrize(("name", "text", "model", "kinds"), rows(LOOSE), ids=ascii)
def test_loose_wording_is_heard_understood_and_named(name, text, model, kinds):
    book = load_phrasebook(name)
    words = book.spoken(f"AFL311 {text}")
    meant = book.understand(words)
    assert (book.parse(words), meant.wording) == (None, "not_standard")
    assert book.say(meant.commands) == book.spoken(f"AFL311 {model}")
    assert {deviation.kind for deviation in meant.deviations} == set(kinds.split())
    assert all(deviation.rule for deviation in meant.deviations)
    assert Walker(book.heard_graph).path([[words]])


@pytest.mark.parametrize(
    "text",
    [
        "runway 27 clear to land",
        "runway seven cleared to land",
        "runway 27 clear to take off, traffic 3 and a half miles final",
        "you may line up runway 27, departing traffic ATR",
        "speed 160, one more departure ahead",
        "descent flight level 80",
        "descend FL80 and turn left heading 270",
        "runway 27 cleared to land wind 270 5 knots",
    ],
)
def test_wording_that_sounds_like_the_standard_is_understood_only_when_typed(text):
    book = load_phrasebook("tower-en")
    words = book.spoken(f"BAW1 {text}")
    assert book.understand(words).wording == "not_standard"
    assert Walker(book.heard_graph).path([[words]]) is None


@pytest.mark.parametrize(
    ("text", "model", "kind"),
    [
        ("decend flight level 80", "descend FL80", "misspelled"),
        ("cotnact tower 118.1", "contact tower 118.1", "misspelled"),
        ("maintain 210 kno", "maintain 210 knots", "misspelled"),
        ("descend FL80 descend FL80", "descend FL80", "said_twice"),
        ("descend FL80 FL80", "descend FL80", "said_twice"),
        ("descend FL80 QNH 1013 descend FL80", "QNH 1013 descend FL80", "said_twice"),
    ],
)
def test_typed_slips_and_repetitions(text, model, kind):
    book, meant = load_phrasebook("approach-en"), understand("approach-en", f"BAW1 {text}")
    assert book.say(meant.commands) == book.spoken(f"BAW1 {model}")
    assert [deviation.kind for deviation in meant.deviations] == [kind]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("approach-en", "do not descend flight level 80"),
        ("approach-en", "don't turn left heading 270"),
        ("approach-en", "do not descend below 3000 feet"),
        ("approach-en", "expect descent to flight level 80"),
        ("approach-en", "after passing cobra descend flight level 80"),
        ("approach-en", "if able climb flight level 120"),
        ("approach-ru", "не снижайтесь эшелон 80"),
        ("approach-ru", "после пролёта кобра снижайтесь эшелон 80"),
    ],
)
def test_a_prohibition_or_a_condition_is_heard_and_never_obeyed(name, text):
    book = load_phrasebook(name)
    words = book.spoken(f"AFL1 {text}")
    meant = book.understand(words)
    assert (meant.wording, meant.commands) == ("not_taught", ())
    assert Walker(book.heard_graph).path([[words]])


@pytest.mark.parametrize(
    "text",
    [
        "unable climb flight level 120",
        "unable direct cobra",
        "standby descend flight level 80",
        "confirm descend flight level 80",
        "no descend flight level 80",
        "not cleared ILS approach runway 27",
        "when passing FL100 turn left heading 270",
        "until cobra descend flight level 80",
        "ready descend flight level 80",
        "cancel ILS approach runway 27",
        "descend eight zero",
        "descend three hundred",
        "turn left twenty",
        "turn left two seven zero degrees",
        "fly heading two zero",
        "reduce speed by 20 knots",
        "descend FL80 I say again descend FL90",
        "descend FL80 I say again flight level 90",
        "descend FL80 descend FL90",
        "descend FL80 FL90",
        "descend FL80 descend FL80 correction descend FL90 descend FL70",
        "ascend flight level 80",
        "proceed direct cobr",
        "contact tower one two zero decimal two seven fiv",
        "descend FL80 unt",
        "expect descend FL80",
        "expect to descend FL80",
        "traffic 12 o'clock 5 miles heading 270",
        "descend FL60 expedite descent until passing FL100 correction FL90",
        "descend FL60 at 1500 feet per minute correction 2000 feet",
        "descend FL60 report passing FL100 correction FL90",
        "maintain FL80 until cobra descend FL60",
        "due traffic",
        "please",
        "rock your wings",
    ],
)
def test_what_is_doubtful_gives_no_command(text):
    meant = understand("approach-en", f"BAW1 {text}")
    assert meant is None or not meant.commands


@pytest.mark.parametrize(
    ("name", "text", "callsign"),
    [
        ("area-en", "speedbird one two alfa bravo", "BAW12AB"),
        ("area-en", "BAW12AB heavy", "BAW12AB"),
        ("area-en", "air france 7 super", "AFR7"),
        ("area-en", "KLM1234", "KLM1234"),
        ("area-en", "delta one", "DAL1"),
        ("area-en", "golf alpha bravo charlie delta", "GABCD"),
        ("area-en", "G-ABCD", "GABCD"),
        ("area-en", "GABCD", "GABCD"),
        ("area-en", "golf charlie delta", "GCD"),
        ("area-en", "G-BCD", "GBCD"),
        ("area-en", "C-LXKU", "CLXKU"),  # it begins like the code of an airline
        ("area-ru", "аэрофлот триста одиннадцать", "AFL311"),
        ("area-ru", "сибирь девяносто три двадцать один", "SBI9321"),
        ("area-ru", "гольф чарли дельта", "GCD"),
    ],
)
def test_each_form_of_callsign(name, text, callsign):
    said = "identified" if name.endswith("en") else "опознаны"
    meant = understand(name, f"{text} {said}")
    assert (meant.wording, meant.commands) == ("standard", (Command(callsign, "IDENTIFIED"),))
    book = load_phrasebook(name)
    assert book.parse(book.say(meant.commands)) == meant.commands


def test_break_break_parts_two_aircraft():
    book = load_phrasebook("approach-en")
    words = book.spoken("BAW1 descend FL80 break break DLH2 descend FL90")
    told = (Command("BAW1", "DESCEND", 80, "FL"), Command("DLH2", "DESCEND", 90, "FL"))
    assert (book.parse(words), book.say(told)) == (told, words)


def test_the_second_stop_must_be_for_the_same_aircraft():
    assert understand("tower-en", "BAW1 stop immediately BAW2 stop immediately") is None
