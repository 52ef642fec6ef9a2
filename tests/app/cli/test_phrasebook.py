import json

from phrasebooks import load_phrasebook, read_phrasebook, shipped_names
from tests.phrasebooks.small_books import SMALL


def test_list_names_the_shipped_books_and_the_users_own(run_cli, store):
    store.phrasebooks_folder.mkdir()
    (own := store.phrasebooks_folder / "mine.txt").write_text("да\nнет", encoding="utf-8")
    (store.phrasebooks_folder / "broken.jsgf").write_text("public <s> = (a;")
    result = run_cli("phrasebook", "list", "--json")
    books = [json.loads(line) for line in result.stdout.splitlines()]
    assert [book["name"] for book in books[:-1]] == list(shipped_names())
    assert len(shipped_names()) == 10
    assert books[-1] == {"name": str(own), "language": "ru", "words": 2}
    assert "broken.jsgf, line 1" in result.stderr


def test_show_gives_groups_follow_table_vocabulary_and_size(run_cli, tmp_path):
    (path := tmp_path / "small.book").write_text(SMALL)
    shown = json.loads(run_cli("phrasebook", "show", str(path), "--json").stdout)
    assert shown["groups"] == ["callsign", "level", "heading"]
    assert shown["follows"]["level"] == ["heading", "end"]
    assert shown["lists"] == {"airline": {"BAW": "speedbird", "AFR": "air france"}}
    assert shown["phrases"] == 348 and "niner" in shown["words"] and shown["branching_factor"] > 1
    assert "heading, end" in run_cli("phrasebook", "show", str(path)).stdout
    assert json.loads(run_cli("phrasebook", "show", "area-en", "--json").stdout)["phrases"] is None


def test_samples_repeat_with_their_seed_and_parse(run_cli):
    arguments = "phrasebook", "sample", "circuit-ru", "-n", "20", "--seed", "3"
    lines = run_cli(*arguments).stdout.splitlines()
    assert len(lines) == 20 and lines == run_cli(*arguments).stdout.splitlines()
    assert all(load_phrasebook("circuit-ru").parse(line.split()) for line in lines)


def test_export_reads_back_and_says_where_it_admits_more(run_cli):
    result = run_cli("phrasebook", "export", "landing-en", "--format", "jsgf")
    assert read_phrasebook(result.stdout, "export").words == load_phrasebook("landing-en").words
    assert "admits more" in result.stderr


def test_parse_gives_commands(run_cli):
    result = run_cli("parse", "approach-en", "Speedbird 121, descend to flight level 80.", "--json")
    assert json.loads(result.stdout)["commands"] == [
        {"callsign": "BAW121", "type": "DESCEND", "value": 80, "unit": "FL", "qualifier": None}
    ]
    assert "BAW121 DESCEND 80 FL" in run_cli("parse", "approach-en", "BAW121 descend FL80").stdout


def test_a_refused_phrase_is_no_error_but_a_bad_book_is(run_cli, tmp_path):
    refused = run_cli("parse", "approach-en", "BAW121 fly heading 370", "--json")
    answer = json.loads(refused.stdout)
    assert (refused.exit_code, answer["status"], answer["commands"]) == (0, "not_in_phrasebook", [])
    (path := tmp_path / "bad.book").write_text(SMALL.replace("[to]", "[to"))
    failed = run_cli("parse", str(path), "anything")
    assert failed.exit_code == 1 and "bad.book, line 12" in failed.stderr


def test_an_own_book_goes_by_its_name_but_never_hides_a_shipped_one(run_cli, store):
    store.phrasebooks_folder.mkdir()
    for name in ("mine.txt", "area-en.txt"):
        (store.phrasebooks_folder / name).write_text("line up")
    for name in ("mine", "mine.txt", "area-en.txt"):
        assert run_cli("parse", name, "line up").stdout.startswith("Accepted")
    assert run_cli("parse", "area-en", "line up").stdout.startswith("Not in")
    store.add_speaker("Ann")
    assert "mine: not enrolled in this language" in run_cli("speaker", "show", "Ann").stdout


def test_parse_gives_a_result_for_each_line_of_a_file(run_cli, tmp_path):
    lines = ["BAW1 descend FL80", "", "BAW1 right heading 250", "BAW1 rock your wings"]
    (path := tmp_path / "said.txt").write_text("\r\n".join(lines), encoding="utf-16")
    printed = run_cli("parse", "approach-en", "--lines", path, "--json").stdout
    results = [json.loads(line) for line in printed.splitlines()]
    assert [r["status"] for r in results] == ["accepted", *["not_in_phrasebook"] * 3]
    assert [[c["type"] for c in r["understood"]] for r in results] == [
        ["DESCEND"],
        [],
        ["HEADING"],
        [],
    ]
    assert [len(r["commands"]) for r in results] == [1, 0, 0, 0]


def test_show_and_parse_warn_of_a_meaning_that_no_aircraft_could_obey(run_cli, tmp_path):
    (path := tmp_path / "ours.book").write_text(
        "phrasebook 2\nlanguage: en\nposition: area\ngroup dive:\n  dive -> DECSEND\n"
    )
    for arguments in (("phrasebook", "show", path), ("parse", path, "BAW1 dive")):
        result = run_cli(*arguments)
        assert result.exit_code == 0
        assert f"{path}, line 5: no aircraft knows the instruction DECSEND" in result.stderr
