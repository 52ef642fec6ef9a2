import json

import pytest

from app.demo import read_script
from training.enrollment.demo import DEMO_SPEAKER, install_demo_speaker
from training.exercise.files.catalogue import SHIPPED


@pytest.fixture
def run(run_cli, home, tmp_path):
    def run(text, *options, exercise="landing-en", trainee="Anna"):
        say = tmp_path / "say.txt"
        say.write_bytes(text if isinstance(text, bytes) else text.encode())
        return run_cli("exercise", "run", exercise, "--say", say, "--trainee", trainee, *options)

    return run


def lines(result):
    return [json.loads(line) for line in result.stdout.splitlines()]


def test_the_last_line_is_the_run_as_it_is_stored_and_listed(run, run_cli):
    last = lines(run((SHIPPED / "landing-en.solution").read_bytes(), "--json"))[-1]
    assert (last["score"], last["passed"], last["unsafe"]) == (100, True, {})
    assert lines(run_cli("results", "list", "--json")) == [last]


def test_an_empty_file_still_gives_a_last_line(run):
    result = run("", "--json")
    last = lines(result)[-1]
    assert (result.exit_code, last["score"], last["passed"]) == (0, None, False)
    assert last["finished"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_lines_are_read_as_people_save_them_and_said_in_the_order_of_their_times(run, encoding):
    text = (
        "# mine\r\n00:50\tdlh452 continue approach\r\n\r\n 0:10; BAW121 runway 27 cleared to land"
    )
    said = [line for line in lines(run(text.encode(encoding), "--json")) if "outcome" in line]
    assert [(each["time"], each["outcome"]) for each in said] == [
        (10, "accepted"),
        (50, "accepted"),
    ]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("BAW121 go around", "should look like 2:30"),
        ("0:75 BAW121 go around", "should look like 2:30"),
        ("0:20", "nothing to say"),
        ("0:20 @gone.wav", "gone.wav"),
    ],
)
def test_a_bad_line_is_named_and_nothing_is_stored(run, store, line, cause):
    result = run(f"0:10 BAW121 runway 27 cleared to land\n{line}\n")
    assert result.exit_code == 1
    assert "say.txt, line 2" in result.stderr and cause in result.stderr
    assert store.speakers() == []


def test_the_log_is_printed_and_lines_after_the_end_are_mentioned(run):
    result = run("0:10 BAW121 runway 27 cleared to land\n59:00 EIN63 go around")
    assert "0:10  Controller  speedbird one two one runway two seven" in result.stdout
    assert result.stdout.endswith("Not passed.\n")
    assert "from 59:00 on were not said" in result.stderr


def test_a_recording_is_heard_in_the_voice_of_the_trainee(run, store):
    cue = read_script()[0]
    text, exercise = f"0:05 @{cue.path}", "approach-en-easy"
    assert run(text, exercise=exercise, trainee="Nobody").exit_code == 1
    install_demo_speaker(store)
    result = run(text, "--json", exercise=exercise, trainee=DEMO_SPEAKER)
    (said,) = [line for line in lines(result) if "outcome" in line]
    assert (" ".join(said["words"]), said["typed"]) == (cue.text, False)
