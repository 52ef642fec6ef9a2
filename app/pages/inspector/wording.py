"""The Inspector's findings as sentences."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QCoreApplication

from app.services.inspected import Source
from phrasebooks.diagnosis import mark_difference
from recognizer.arrays import FRAME_SECONDS, RATE, Floats
from recognizer.classic.search import duration_limits
from recognizer.inspection import Inspection, Matrix, WhyNot
from recognizer.inspection.inspection import OUTCOMES
from recognizer.inspection.matrix import CUT, KEPT, SKIPPED
from recognizer.inspection.rivals import Rivalry
from recognizer.templates.bank import Origin
from recognizer.templates.phones import UNNAMED

_LAST_WORDS = 5


def moment(inspection: Inspection, frame: int) -> str:
    seconds = inspection.sound.frames[frame] * FRAME_SECONDS
    return QCoreApplication.translate("Inspector", "frame {0} ({1:.2f} s)").format(frame, seconds)


def ending(words: Sequence[str]) -> str:
    return ("… " if len(words) > _LAST_WORDS else "") + " ".join(words[-_LAST_WORDS:])


def differences(words: Sequence[str], winner: Sequence[str]) -> str:
    """Only the words that are not the winner's, in brackets, with a word on each side."""
    spans, parts = mark_difference(words, winner), []
    for place, span in enumerate(spans):
        first = list(span.said[:1]) if place else []
        last = list(span.said[-1:]) if place < len(spans) - 1 else []
        if not span.same:
            parts.append(f"[{' '.join(span.said) or '–'}]")
        else:
            parts += [*first, "…", *last] if len(span.said) > len(first + last) else span.said
    return " ".join(parts)


def origin_name(origin: Origin) -> str:
    if origin.source is None:
        return QCoreApplication.translate("Inspector", "built")
    return QCoreApplication.translate("Inspector", "recorded")


def phones_text(origin: Origin) -> str:
    """A recorded word with no pronunciation has only stand-ins for phones, and `classic` none."""
    return " ".join(phone for phone in origin.phones if not phone.startswith(UNNAMED))


def reason_name(test: str) -> str:
    return {
        "worst_word": QCoreApplication.translate("Inspector", "Worst word"),
        "margin": QCoreApplication.translate("Inspector", "Lead over the next meaning"),
        "free_loop": QCoreApplication.translate("Inspector", "Against words in any order"),
        "unexplained_speech": QCoreApplication.translate("Inspector", "Speech left unexplained"),
        "whole_recording": QCoreApplication.translate("Inspector", "Whole in the recording"),
        "absolute_threshold": QCoreApplication.translate("Inspector", "Absolute threshold"),
    }.get(test, test.replace("_", " ").capitalize())


def outcome_names() -> dict[str, str]:
    return {
        "finished": QCoreApplication.translate("Inspector", "whole phrase"),
        "unfinished": QCoreApplication.translate("Inspector", "input ended"),
        "threshold": QCoreApplication.translate("Inspector", "cut by threshold"),
        "duration": QCoreApplication.translate("Inspector", "cut by duration"),
        "outranked": QCoreApplication.translate("Inspector", "outranked"),
    }


def silence_text(samples: Floats) -> str:
    peak = 20 * np.log10(max(float(np.abs(samples).max(initial=0)), 1e-6))
    return QCoreApplication.translate(
        "Inspector",
        "Nothing in these {0:.1f} s rises and falls as speech does, so no search was run. "
        "The loudest sample is at {1:.0f} dB of full scale. Check the microphone.",
    ).format(len(samples) / RATE, peak)


def verdict(inspection: Inspection) -> tuple[str, str, str]:
    """The status, its colour in the theme, and the phrase or what there is instead."""
    recognition = inspection.recognition
    status, colour = {
        "accepted": (QCoreApplication.translate("Inspector", "Accepted"), "good"),
        "say_again": (QCoreApplication.translate("Inspector", "Say again"), "warning"),
        "no_speech": (QCoreApplication.translate("Inspector", "No speech"), "warning"),
    }[recognition.status]
    nothing = QCoreApplication.translate("Inspector", "No phrase reached the end of the input")
    return status, colour, " ".join(recognition.words) or nothing


def verdict_text(inspection: Inspection) -> str:
    recognition = inspection.recognition
    failed = [reason_name(each.test).lower() for each in recognition.reasons if not each.passed]
    if not recognition.alternatives:
        text = _all_cut_text(inspection)
    elif failed:
        text = QCoreApplication.translate("Inspector", "Refused by: {0}.").format(", ".join(failed))
    else:
        text = {
            "standard": QCoreApplication.translate("Inspector", "Every test was passed."),
            "not_standard": QCoreApplication.translate(
                "Inspector", "Every test was passed, but the wording is not standard."
            ),
            "not_taught": QCoreApplication.translate(
                "Inspector", "Every test was passed, but the book does not teach this phrase."
            ),
        }[recognition.wording]
    if inspection.analysis.network:
        text += " " + QCoreApplication.translate(
            "Inspector",
            "Non-standard wording won at first. This is the search repeated with higher "
            "penalties, in the speaker's favour.",
        )
    if inspection.overturned:
        text += " " + QCoreApplication.translate(
            "Inspector", "The second pass overturned the search, which preferred “{0}”."
        ).format(differences(inspection.words(inspection.overturned.group), recognition.words))
    if len(recognition.alternatives) == 1:
        text += " " + QCoreApplication.translate("Inspector", "A wider cut-off may show rivals.")
    heard = [match.word for match in recognition.heard]
    if heard and tuple(heard) != recognition.words and recognition.status != "accepted":
        free = QCoreApplication.translate("Inspector", "With no grammar it sounds like “{0}”.")
        text += " " + free.format(" ".join(heard[:20]) + (" …" if heard[20:] else ""))
    return text


def _all_cut_text(inspection: Inspection) -> str:
    if not inspection.cells_by_frame.any():
        return QCoreApplication.translate(
            "Inspector",
            "No group was started: no phrase of known words fits the input's length, "
            "or none begins as the input does.",
        )
    counts = np.bincount(inspection.outcomes[1:], minlength=len(OUTCOMES))
    names = outcome_names()
    fates = ", ".join(f"{names[name]} {n:,}" for name, n in zip(OUTCOMES, counts, strict=True) if n)
    last = moment(inspection, int(np.flatnonzero(inspection.cells_by_frame)[-1]))
    return QCoreApplication.translate(
        "Inspector",
        "Every group was cut or left unfinished ({0}). The last one lived until {1}. "
        "Try a wider cut-off.",
    ).format(fates, last)


def cell_text(inspection: Inspection, matrix: Matrix, frame: int, height: int) -> str:
    reading = matrix.read(frame, height)
    state = {
        SKIPPED: QCoreApplication.translate("Inspector", "not computed"),
        KEPT: QCoreApplication.translate("Inspector", "kept"),
        CUT: QCoreApplication.translate("Inspector", "cut off"),
    }[reading.state]
    total = "–" if reading.total is None else f"{reading.total:.1f}"
    text = QCoreApplication.translate(
        "Inspector", "{0} · “{1}” · local {2:.1f} · accumulated {3} · {4}"
    )
    origin = inspection.origin(matrix.templates[matrix.word_at_height(height)])
    cell = text.format(moment(inspection, frame), reading.word, reading.local, total, state)
    return " · ".join(filter(None, (cell, origin_name(origin), phones_text(origin))))


def frame_text(inspection: Inspection, frame: int) -> str:
    groups, cells = inspection.groups_by_frame[frame], inspection.cells_by_frame[frame]
    text = QCoreApplication.translate("Inspector", "{0} · live groups: {1:,} · cells: {2:,}")
    text = text.format(moment(inspection, frame), groups, cells)
    if frame not in range(inspection.frames)[inspection.sound.recorded]:
        text += " · " + QCoreApplication.translate("Inspector", "added beyond the recording")
    return text


def group_text(inspection: Inspection, group: int) -> str:
    groups = inspection.trace.groups
    return QCoreApplication.translate(
        "Inspector", "“{0}” · frames {1} to {2} · branches: {3} · {4}"
    ).format(
        ending(inspection.words(group)),
        groups["born"][group],
        groups["last"][group],
        np.count_nonzero(groups["parent"] == group),
        outcome_names()[OUTCOMES[inspection.outcomes[group]]],
    )


def sharing_text(inspection: Inspection) -> str:
    cells, (phrases, alone) = int(inspection.cells_by_frame.sum()), inspection.unshared
    return QCoreApplication.translate(
        "Inspector",
        "Cells computed: {0:,}. Phrases begun: {1:,}. Matching each of them alone, "
        "in the same corridors, would take {2:,} cells: {3:.1f} times as many.",
    ).format(cells, phrases, alone, alone / max(cells, 1))


def comparison_text(inspection: Inspection, comparison: Rivalry) -> str:
    if comparison.parting == inspection.frames:
        return QCoreApplication.translate("Inspector", "They tie to the end.")
    return QCoreApplication.translate(
        "Inspector",
        "First words in common: {0}. They tie exactly until {1}, and the search ends them "
        "{2:+.1f} apart.",
    ).format(comparison.shared_words, moment(inspection, comparison.parting), comparison.gap[-1])


def why_not_text(inspection: Inspection, answer: WhyNot) -> str:
    text = {
        "unrecorded": QCoreApplication.translate(
            "Inspector", "The speaker has not recorded “{word}”, and it cannot be built."
        ),
        "outside_grammar": QCoreApplication.translate(
            "Inspector", "Outside the grammar: “{word}” cannot stand there."
        )
        if answer.word
        else QCoreApplication.translate(
            "Inspector", "Outside the grammar: a phrase cannot end there."
        ),
        "winner": QCoreApplication.translate("Inspector", "That is the phrase that won."),
        "same_meaning": QCoreApplication.translate("Inspector", "The winner means the same."),
        "duration": _duration_text(inspection, answer),
        "corridor": QCoreApplication.translate(
            "Inspector", "No path of it stays inside a corridor this narrow."
        ),
        "threshold": QCoreApplication.translate(
            "Inspector", "Cut off at {moment} in “{word}”, by {excess:.1f}."
        ),
        "outranked": QCoreApplication.translate(
            "Inspector", "Dropped at {moment} near “{word}”, for better rivals."
        ),
        "not_rescored": QCoreApplication.translate(
            "Inspector", "It reached the end, but too far behind to go to the second pass."
        ),
        "overturned": QCoreApplication.translate(
            "Inspector", "The search had it ahead of the winner; the second pass overturned that."
        ),
        "scored_worse": QCoreApplication.translate(
            "Inspector", "It reached the end, and simply scored worse."
        ),
    }[answer.cause]
    when = "" if answer.frame is None else moment(inspection, answer.frame)
    text = text.format(word=answer.word, moment=when, excess=answer.excess)
    if answer.behind is None or answer.cause == "winner":
        return text
    if answer.behind < 0:
        standing = QCoreApplication.translate(
            "Inspector", "It fits better than the winner, by {0:.1f}."
        )
    else:
        standing = QCoreApplication.translate("Inspector", "It costs {0:.1f} more than the winner.")
    text += " " + standing.format(abs(answer.behind))
    if inspection.is_classic or answer.behind_in_search is None:
        return text
    parts = QCoreApplication.translate(
        "Inspector", "Sound {0:+.1f}, wording {1:+.1f}, second pass {2:+.1f}."
    )
    sound, second = (
        answer.behind_in_search - answer.wording,
        answer.behind - answer.behind_in_search,
    )
    return f"{text} {parts.format(sound, answer.wording, second)}"


def _duration_text(inspection: Inspection, answer: WhyNot) -> str:
    if not inspection.is_classic or answer.matrix is None:
        return QCoreApplication.translate(
            "Inspector", "The input is too short for that many words."
        )
    limits = duration_limits(inspection.frames, inspection.recognizer.settings)
    return QCoreApplication.translate(
        "Inspector",
        "Cut by duration: its templates have {0} frames, and the limits are {1} to {2}.",
    ).format(answer.matrix.shape[1], *limits)


def origin_text(source: Source, inspection: Inspection) -> str:
    cutoff = QCoreApplication.translate("Inspector", "{0}, cut-off {1:g}")
    method = cutoff.format(inspection.recognition.method, round(inspection.trace.cutoff))
    guest = QCoreApplication.translate("Inspector", "guest") * inspection.recognizer.voice.is_guest
    return " · ".join(filter(None, (method, source.speaker, guest, source.book.name, source.title)))
