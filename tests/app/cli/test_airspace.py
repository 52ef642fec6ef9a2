import json

import pytest

from tests.training.airspace.samples import ESE, SCT


@pytest.fixture
def sector_file(tmp_path):
    (tmp_path / "a.ese").write_text(ESE)
    (tmp_path / "a.sct").write_bytes(SCT.encode())
    return tmp_path / "a.sct"


def test_an_import_is_reported_shown_generated_for_and_run(run_cli, sector_file, tmp_path):
    told = run_cli("airspace", "import", sector_file, "--airport", "ZZAA", "--name", "alder").stdout
    assert all(part in told for part in ("Fixes: 4", "Ground 121.7", "a.sct, line 20"))
    assert [line.split()[0] for line in run_cli("airspace", "list").stdout.splitlines()] == [
        "westmere",
        "alder",
    ]
    shown = json.loads(run_cli("airspace", "show", "alder", "--json").stdout)
    assert shown["fixes"][0] == {"name": "ABC", "lat": 52.166667, "lon": 4.166667}
    assert [(each["name"], each["heading"]) for each in shown["runways"]] == [
        ("27", 268),
        ("09", 88),
    ]
    assert "STAR TANGO1B (27, 09): TANGO ABC" in run_cli("airspace", "show", "alder").stdout

    order = "--airspace alder --position area --flights 1 --seed 4 --mix 0:0:1 --json"
    made = json.loads(run_cli("exercise", "generate", "monday", *order.split()).stdout)
    assert (made["flights"], made["tasks"]) == (1, 2)
    (tmp_path / "said.txt").write_text("")
    ran = run_cli(
        "exercise", "run", "monday", "--say", tmp_path / "said.txt", "--trainee", "A", "--json"
    )
    assert json.loads(ran.stdout.splitlines()[-1])["unsafe"]["left_airspace"] == 1
    assert run_cli("exercise", "generate", "monday", *order.split()).exit_code == 1


def test_the_shipped_airspace_can_be_copied_by_its_name(run_cli):
    run_cli("airspace", "import", "westmere", "--name", "mine")
    assert "STAR TANGO1A (27): AMBER TANGO SPARTA" in run_cli("airspace", "show", "mine").stdout


def test_several_airports_or_a_taken_name_stop_an_import(run_cli, sector_file, home):
    asked = run_cli("airspace", "import", sector_file, "--name", "alder")
    assert (asked.exit_code, "ZZAA, ZZBB" in asked.stderr) == (1, True)
    assert not (home / "airspaces").exists()
    command = "airspace", "import", sector_file, "--airport", "ZZBB", "--name", "alder"
    assert [run_cli(*command, *more).exit_code for more in ((), (), ["--replace"])] == [0, 1, 0]
    assert run_cli("airspace", "delete", "alder").exit_code == 0
    assert run_cli("airspace", "show", "alder").exit_code == 1


def test_the_exercises_that_a_replaced_or_deleted_airspace_breaks_are_named(
    run_cli, sector_file, tmp_path
):
    run_cli("airspace", "import", sector_file, "--airport", "ZZAA")
    run_cli("exercise", "generate", "monday", "--airspace", "zzaa", "--flights", "1")
    (tmp_path / "said.txt").write_text("0:05 station calling say again")
    run_cli("exercise", "run", "monday", "--say", tmp_path / "said.txt", "--trainee", "Anna")
    other = "--airport", "ZZBB", "--name", "zzaa", "--replace"
    assert "monday.exercise, line" in run_cli("airspace", "import", sector_file, *other).stderr
    assert "monday" in run_cli("airspace", "delete", "zzaa").stderr
    assert "Anna" in run_cli("results", "list").stdout


def test_a_generated_exercise_hides_no_shipped_one(run_cli):
    made = run_cli("exercise", "generate", "landing-en", "--airspace", "westmere")
    assert (made.exit_code, "already" in made.stderr) == (1, True)
