import json

from app.demo import SCRIPT, read_script
from training.results import list_runs
from training.results.records import Transmission


def test_the_headless_demo_recognizes_its_recordings_and_catches_the_mistake(run_cli, store):
    result = run_cli("demo", "--headless", "--json")
    lines = [json.loads(line) for line in result.stdout.splitlines()]
    cues = read_script()
    assert result.exit_code == 0 and "synthetic" in result.stderr
    assert [line["file"] for line in lines] == [str(cue.path) for cue in cues]
    assert all({"words", "confidence", "commands", "alternatives"} <= set(line) for line in lines)
    accepted = [(line, cue) for line, cue in zip(lines, cues, strict=True) if line["commands"]]
    assert len(accepted) >= 10
    assert all(line["status"] == line["outcome"] == "accepted" for line, _ in accepted)
    assert all(" ".join(line["words"]) == cue.text for line, cue in accepted)
    assert [line["mistakes"] for line in lines if line["mistakes"]] == [["heading_left_out"]]
    assert not store.speakers() and not list_runs(store)


def test_the_demo_in_the_window_ends_in_a_debrief_and_leaves_nothing(page, store, click, wait):
    click(page.demo_button)
    wait(lambda: page.run)
    page.position.timer.stop()
    folder = page.position.demonstrator.demo.store.home
    wait(lambda: page.position.advance(1000) or page.view is page.debrief)
    said = [each for each in page.debrief.timeline.entries if isinstance(each, Transmission)]
    assert len(said) == len(read_script()) and page.debrief.grade.verdict.text() == "Passed"
    assert page.debrief.timeline.selected.mistakes == ("heading_left_out",)
    click(page.next_button)
    assert not store.speakers() and not folder.exists()


def test_the_demo_can_be_cancelled(page, click, wait):
    click(page.demo_button)
    click(page.job_bar.cancel_button)
    wait(lambda: page.view is page.welcome)
    assert page.run is None


def test_the_demo_is_at_most_five_megabytes():
    files = [path for path in SCRIPT.parents[1].rglob("*") if path.is_file()]
    assert sum(path.stat().st_size for path in files) <= 5_000_000
