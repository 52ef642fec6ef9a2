"""A diagnosis on the command line."""

from phrasebooks.diagnosis import Diagnosis

PARTS = {
    "whole": "the transmission",
    "number": "a number",
    "late_key": "You pressed the key late",
    "early_key": "You let go of the key early",
}


def diagnosis_json(diagnosis: Diagnosis | None) -> dict[str, object]:
    return {"diagnosis": None if diagnosis is None else diagnosis.as_json()}


def diagnosis_lines(diagnosis: Diagnosis | None) -> list[str]:
    """Words that differ stand in [brackets]."""
    if diagnosis is None:
        return []
    if (unclear := diagnosis.unclear) is not None:
        when = "" if unclear.start is None else f" ({unclear.start:.1f} to {unclear.end:.1f} s)"
        return [f"Not understood: {PARTS.get(unclear.part, f'the {unclear.part}')}{when}"]
    if diagnosis.outcome == "not_taught":
        return [f"Not taught: {_why_not_taught(diagnosis)}"]
    kinds = (kind.replace("_", " ") for kind in diagnosis.kinds)
    named = ", ".join("non-standard wording" if kind == "other" else kind for kind in kinds)
    lines = [f"Said wrongly: {named}"]
    lines += dict.fromkeys(f"Rule:    {own.rule}" for own in diagnosis.mistakes if own.rule)
    if diagnosis.nearest:
        lines.append(f"Said:    {_marked([(s.said, s.same) for s in diagnosis.difference])}")
        lines.append(f"Nearest: {_marked([(s.correct, s.same) for s in diagnosis.difference])}")
    return lines


def _why_not_taught(diagnosis: Diagnosis) -> str:
    if diagnosis.untaught:
        return f"this book does not teach {', '.join(diagnosis.untaught)}"
    if diagnosis.unknown:
        return f"this book lacks the words {', '.join(diagnosis.unknown)}"
    return "this book has no such phrase"


def _marked(runs: list[tuple[tuple[str, ...], bool]]) -> str:
    texts = ((" ".join(words), same) for words, same in runs if words)
    return " ".join(text if same else f"[{text}]" for text, same in texts)
