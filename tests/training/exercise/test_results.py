import csv
import json
from html.parser import HTMLParser

import pytest

from tests.training.exercise.speaking import SOUND, recognized
from training.results import delete_run, list_runs, mark_misrecognition, standings

ODD_NAME = '=1+1,"<b>Пётр</b>'


@pytest.fixture
def classroom(start):
    """Nobody answers the second aircraft, which costs five points."""
    for trainee, text in [
        ("Anna", "climb FL80"),
        (ODD_NAME, "identified"),
        ("Anna", "descend FL80"),
    ]:
        session = start(trainee=trainee, title="<i>Rush</i>")
        session.transmit(recognized(f"AFL121 {text}"), SOUND)
        session.tick(150)
        if text == "descend FL80":
            session.transmit_text("AFL121 contact tower 118.1")
            session.tick(1)
        debrief = session.finish()
    start(trainee="Silent").finish()
    return debrief


def test_progress_and_the_class(classroom, store):
    assert [run.grade.score for run in list_runs(store, "anna")] == [32, 95]
    odd, anna = standings(list_runs(store))
    assert odd.trainee == ODD_NAME
    assert (anna.runs, anna.passed, anna.last_score, anna.recent_score) == (2, 1, 95, 64)
    assert anna.to_practise == ("unanswered_call", "climb_for_descend")
    delete_run(store, classroom.run.id)
    assert len(list_runs(store, "Anna")) == 1


def test_marking_in_the_debrief_changes_the_kept_grade(start, store):
    session = start()
    said = session.transmit(recognized("AFL112 identified"), SOUND)
    assert session.finish().run.grade.mistakes == {"transposed_callsign": 1}
    mark_misrecognition(store, said, "roger")
    grade = list_runs(store)[0].grade
    assert (grade.mistakes, grade.correct, grade.misrecognized) == ({}, 1, 1)


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.text = set(), ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)

    def handle_data(self, data):
        self.text += data


def test_exports_keep_text_as_text(classroom, run_cli, tmp_path):
    table, report = tmp_path / "class.csv", tmp_path / "class.html"
    assert run_cli("results", "export", "--csv", table, "--html", report).exit_code == 0
    rows = list(csv.DictReader(table.read_text("utf-8-sig").splitlines()))
    assert [row["trainee"] for row in rows] == ["Anna", f"'{ODD_NAME}", "Anna"]
    assert (rows[0]["score"], rows[0]["mistakes"]) == ("32", "climb_for_descend:1")
    page = Page(report.read_text("utf-8"))
    assert "polyline" in page.tags
    assert not page.tags & {"b", "i", "script", "link", "img"}
    for text in (ODD_NAME, "<i>Rush</i>", "Descending flight level eight zero"):
        assert text in page.text


def test_the_command_line(classroom, run_cli):
    listed = run_cli("results", "list", "--trainee", "Anna", "--json").stdout.splitlines()
    assert [json.loads(line)["score"] for line in listed] == [32, 95]
    assert "Climb for descend" in run_cli("results", "class").stdout
    shown = run_cli("results", "show", classroom.run.id).stdout
    assert "0:20  Accepted: aeroflot one two one descend flight level eight zero" in shown
    assert "Score 95, passed" in shown
    assert json.loads(run_cli("results", "show", 1, "--json").stdout)["timeline"]
    assert run_cli("results", "show", 99).exit_code == 1
    assert run_cli("results", "list", "--trainee", "Nobody").exit_code == 1
    assert run_cli("results", "export").exit_code == 2
