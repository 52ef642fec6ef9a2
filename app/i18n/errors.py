"""Errors and messages of code without Qt, as sentences in the language of the window."""

from PySide6.QtCore import QCoreApplication

from app.errorlog import log_error
from phrasebooks.errors import InputError, Message

CONTEXT = "Causes"  # of the templates in the catalogue


def translate_message(message: Message) -> str:
    return message.translated(lambda template: QCoreApplication.translate(CONTEXT, template))


def explain(error: BaseException) -> str:
    """What nobody foresaw is also written to the error log, which the sentence names."""
    if isinstance(error, InputError):
        text = translate_message(error.message)
        text = text if error.file else text[:1].upper() + text[1:]
        return text if text.endswith((".", "?")) else f"{text}."
    text = QCoreApplication.translate("Errors", "Something unexpected went wrong ({0}).")
    text = text.format(str(error)[:200] or type(error).__name__)
    if log := log_error(error):
        details = QCoreApplication.translate("Errors", "The details are in {0}.")
        text = f"{text} {details.format(log)}"
    return text
