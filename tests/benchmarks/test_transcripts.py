import pytest

from benchmarks.transcripts import outcome, report
from phrasebooks import load_phrasebook


@pytest.mark.parametrize(
    ("text", "values", "expected"),
    [
        ("contact tower one one niner decimal zero", ["CONTACT=119"], "standard"),
        ("left heading zero six zero", ["HEADING=60"], "not standard"),
        ("left heading zero six zero", ["HEADING=60", "CLIMB=80"], "misunderstood"),
        ("descend flight level six zero", ["CLIMB=60"], "misunderstood"),
        ("rock your wings", ["HEADING=60"], "unknown word"),
        ("heading six", ["HEADING=6"], "no phrase"),
        ("runway one three cleared to land", ["LAND=13"], "not taught"),
    ],
)
def test_a_row_is_understood_only_with_all_its_values(text, values, expected):
    assert outcome(load_phrasebook("approach-en"), f"speedbird one {text}", values) == expected


def test_only_labelled_rows_count(tmp_path, capsys):
    rows = "text\tvalues\nspeedbird one squawk seven thousand\tSQUAWK=7000\nspeedbird one what\t\n"
    for position in ("area", "approach", "tower"):
        (tmp_path / f"{position}.tsv").write_text(rows)
    report(tmp_path)
    assert "| tower-en | 1 | 100.0% |" in capsys.readouterr().out
