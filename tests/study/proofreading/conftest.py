import pytest

from tests.studies import inputs_only


@pytest.fixture
def desk(tmp_path, monkeypatch):
    """A study's inputs as the working directory. Proofreading needs no results."""
    folder = inputs_only(tmp_path / "study")
    monkeypatch.chdir(folder)
    return folder
