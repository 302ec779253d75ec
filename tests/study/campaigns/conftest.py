import pytest

from tests.made_up_surveys import bare_study


@pytest.fixture
def bare(tmp_path):
    (tmp_path / "study").mkdir()
    return bare_study(tmp_path / "study")
