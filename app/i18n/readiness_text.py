"""Whether a speaker is ready for a phrasebook, in the language of the window."""

from PySide6.QtCore import QCoreApplication

from training.enrollment.readiness import Coverage


def readiness_text(coverage: Coverage) -> str:
    if coverage.prompts_left:
        text = QCoreApplication.translate("Readiness", "Begun; prompts left: {0}")
        return text.format(coverage.prompts_left)
    if coverage.ready:
        return QCoreApplication.translate("Readiness", "Ready")
    if coverage.other_language:
        return QCoreApplication.translate("Readiness", "Not enrolled in this language")
    if coverage.built and not coverage.enrolled:
        return QCoreApplication.translate("Readiness", "Too little speech in this language")
    text = QCoreApplication.translate("Readiness", "Words to record: {0} of {1}")
    return text.format(len(coverage.missing), coverage.words)
