"""What two campaigns share changes the values, so every reader is told."""

import io

import openpyxl
import pytest

from berthing._report.files import report_files
from tests.support import run

# The first two are berthings of ports-bureau-2011, which names no port either.
RESURVEY = """ship_type,berth,date,dwt,velocity_cm_s
bulk,E-7,2011-07-04,198906,12
bulk,E-7,2011-07-08,168000,10
bulk,E-7,2020-03-02,150000,7
bulk,E-7,2020-03-09,120000,4
bulk,E-7,2020-03-16,175000,6
"""


@pytest.mark.slow
def test_repeated_rows_and_berths_without_a_port_are_on_the_first_screen_and_the_cover(
    study, tmp_path
):
    file = tmp_path / "resurvey.csv"
    file.write_text(RESURVEY, encoding="utf-8")
    run(study, "berthing", "add", file, "--campaign=resurvey", "--source=A resurvey")
    run(study, "python", "-m", "stages.validate")
    files = report_files("1", {})
    expected = {"": ("Each counts twice", "with no port"), ".ja": ("二重", "港")}
    for suffix, warnings in expected.items():
        first_screen = files[f"index{suffix}.html"].partition('<nav id="contents"')[0]
        book = openpyxl.load_workbook(io.BytesIO(files[f"committee{suffix}.xlsx"]))
        cover = [str(row[0]) for row in book.worksheets[0].values]
        for lines in (first_screen.split("<li"), cover):
            about_both = [one for one in lines if "resurvey" in one and "ports-bureau-2011" in one]
            assert len(about_both) == 2
            assert all(words in one for words, one in zip(warnings, about_both, strict=True))
