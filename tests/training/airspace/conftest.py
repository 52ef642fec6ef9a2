import pytest

from training.airspace.files.reading import read_airspace
from training.airspace.files.writing import write_airspace
from training.airspace.importing.reading import build_airspace, open_source


@pytest.fixture
def imported(tmp_path):
    """The airspace as it is read back from its file, and the report."""

    def imported(name, text, airport=None, encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        built, report = build_airspace(open_source(tmp_path / name), "a", airport)
        return read_airspace(write_airspace(built), tmp_path / "a.airspace"), report

    return imported
