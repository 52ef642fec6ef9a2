"""The enrollment's codes as sentences."""

import math

from PySide6.QtCore import QObject

from app.i18n.readiness_text import readiness_text
from training.enrollment.checks import Fault
from training.enrollment.readiness import Coverage
from training.enrollment.script import Prompt
from training.enrollment.script.cases import Case


class EnrollmentTexts(QObject):
    """Advice, reasons and readiness in the language of the window."""

    def microphone_advice(self, fault: Fault) -> str:
        return {
            Fault.DEAD: self.tr(
                "The microphone gives no sound at all. Check its mute switch, or choose another."
            ),
            Fault.QUIET: self.tr(
                "Too quiet. Bring the microphone to two fingers from your mouth, "
                "or turn its level up in the system's sound settings."
            ),
            Fault.CLIPPED: self.tr(
                "Too loud: the sound is distorted. Move the microphone aside a little, "
                "or turn its level down in the system's sound settings."
            ),
            Fault.NOISY: self.tr(
                "The room is noisy. Close the door or the window, and bring the microphone closer."
            ),
        }[fault]

    def take_advice(self, fault: Fault) -> str:
        return {
            Fault.SILENT: self.tr("Nothing was heard. Please read it aloud."),
            Fault.CLIPPED: self.tr("That was too loud. Once more, a little softer."),
            Fault.NOISY: self.tr("There was too much noise. Once more, please."),
            Fault.CUT_OFF: self.tr("That was cut off. Once more, from the first word to the last."),
            Fault.WRONG_WORD: self.tr(
                "This one did not sound like your other recordings. Once more, please."
            ),
        }[fault]

    def instruction(self, prompt: Prompt) -> str:
        return {
            "word": self.tr("Say this word"),
            "phrase": self.tr("Say these words in one breath. They need not make sense"),
            "command": self.tr("Say this as you would on the radio"),
        }[prompt.kind]

    def why(self, prompt: Prompt) -> str:
        if prompt.kind == "word":
            return self.tr("Some words are recorded on their own.")
        if prompt.kind == "command":
            return self.tr("Real commands show how you sound at your working pace.")
        reasons = (
            self._reason(case).format(word)
            for word, cases in prompt.serves
            for case in cases
            if case is not Case.OTHER_START
        )
        return " ".join(reasons)

    def time_left(self, seconds: float) -> str:
        if seconds < 50:
            return self.tr("less than a minute left")
        return self.tr("about {0} min left").format(math.ceil(seconds / 60 - 0.25))

    def status(self, coverage: Coverage | None) -> str:
        if coverage is None:
            return self.tr("The phrasebook cannot be read")
        return readiness_text(coverage)

    def words(self, coverage: Coverage | None) -> str:
        if coverage is None or coverage.other_language:
            return ""
        text = self.tr("Recorded: {0}, built: {1}")
        return text.format(coverage.recorded, len(coverage.built))

    def _reason(self, case: Case) -> str:
        last = self.tr("“{0}” only ends phrases, so it comes last.")
        return {
            Case.ENDS_PHRASES: last,
            Case.ENDS_PHRASES_AFTER_CLOSURE: last,
            Case.STABLE_END: self.tr("“{0}” ends in a vowel, so a consonant marks its end."),
            Case.PLOSIVE_END: self.tr("“{0}” ends in a stop, which the next sound releases."),
            Case.WEAK_END: self.tr("“{0}” ends weakly, so a vowel follows it."),
            Case.VOICED_END: self.tr("“{0}” ends in a voiced sound, so a sharper one follows."),
            Case.VOICELESS_END: self.tr("“{0}” ends in a hiss, so a different sound follows."),
            Case.PLOSIVE_START: self.tr("“{0}” starts with a short silence."),
            Case.WEAK_START: self.tr("“{0}” starts weakly, so a vowel goes before it."),
        }[case]
