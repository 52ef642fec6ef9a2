"""What must hold of any bytes given as a phrasebook.

To fuzz, install atheris and run: python -m tests.phrasebooks.fuzz CORPUS -max_total_time=300
"""

import random
import sys


def check(data):
    from phrasebooks import InputError, read_phrasebook
    from phrasebooks.editing import with_follow_table
    from phrasebooks.jsgf.export import to_jsgf
    from phrasebooks.jsgf.reader import declared_encoding
    from phrasebooks.statistics.summary import count_phrases
    from phrasebooks.text import decode

    try:
        text = decode(data, declared=declared_encoding(data))
        book = read_phrasebook(text, "fuzz")
    except InputError:
        return
    words = book.sample(random.Random(0))
    commands = book.parse(words)
    assert commands is not None
    assert book.spoken(" ".join(words)) == words
    assert count_phrases(book) != 0
    book.say(commands)
    book.spoken(text[-60:])
    assert read_phrasebook(to_jsgf(book)[0], "export").parse(words) == ()
    if follows := book.outline.follows:
        edited = with_follow_table(book.source, follows)
        assert read_phrasebook(edited, "edited").outline.follows == follows


if __name__ == "__main__":
    import atheris

    with atheris.instrument_imports(include=["phrasebooks"]):
        check(b"")
    atheris.Setup(sys.argv, check)
    atheris.Fuzz()
