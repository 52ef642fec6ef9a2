import re
import subprocess
import sys

import numpy as np
import pytest
import soundfile
import soxr

from app.launch import ROOT
from tests.recordings import PHRASES, WORDS, write_book, write_list
from tests.synthetic import say
from training.api import InputError, Listener, enroll
from training.recordings.audio import RATE


def test_the_documented_example_runs_without_qt(tmp_path):
    manual = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    example = re.search(r"```python\n(.*?)```", manual, re.DOTALL)[1]
    assert len(example.splitlines()) < 20
    transmission = "speedbird one two one descend flight level eight zero"
    write_list(tmp_path, [*dict.fromkeys(transmission.split()), transmission] * 2)
    soundfile.write(tmp_path / "transmission.wav", say(transmission.split(), seed=60), RATE)
    without_qt = f"import sys; sys.modules['PySide6'] = None; sys.path.insert(0, {str(ROOT)!r})\n"

    printed = subprocess.check_output([sys.executable, "-c", without_qt + example], cwd=tmp_path)

    assert printed.decode().splitlines()[-2:] == [
        f"accepted: {transmission}",
        "BAW121 DESCEND 80 FL",
    ]


def test_a_word_that_was_never_recorded_is_built_unless_it_has_no_sound(tmp_path):
    (book := tmp_path / "book.txt").write_text("turn left\nturn ωω\n", encoding="utf-8")
    done = enroll("Ann", book, write_list(tmp_path, ["turn", "turn"]))
    assert (done.built_words, done.missing_words) == (("left",), ("ωω",))


def test_samples_come_in_any_usual_shape(tmp_path):
    book = write_book(tmp_path)
    done = enroll("Ann", book, write_list(tmp_path, WORDS * 2 + PHRASES))
    assert done.built_words == done.missing_words == ()
    with pytest.warns(UserWarning, match="model missing"):
        listener = Listener("Ann", book, method="neural")
    sound = say(["turn", "right"], seed=61)
    integers = (soxr.resample(sound, RATE, 48000) * 30000).astype(np.int16)
    assert listener.recognize(list(sound), RATE).words == ("turn", "right")
    assert listener.recognize(np.c_[0 * integers, integers], 48000).words == ("turn", "right")
    with pytest.raises(InputError, match="limit of 60 s"):
        listener.recognize(np.zeros(61 * RATE), RATE)
