"""Everything that the report's stage writes."""

from berthing._config.unusual import unusual_settings
from berthing._language.text import LANGUAGES
from berthing._report.committee import committee_tables, committee_workbook
from berthing._report.inputs import load_inputs
from berthing._report.page import file_name, render_pages


def report_files(version: str, fingerprints: dict[str, str]) -> dict[str, str | bytes]:
    """By file name in `reports/`. The same results always give the same bytes."""
    inputs = load_inputs(version)
    tables = committee_tables(inputs)
    warnings = unusual_settings(inputs.params)
    workbooks = {
        file_name("committee", language, ".xlsx"): committee_workbook(
            tables, version, language, warnings
        )
        for language in LANGUAGES
    }
    return {**render_pages(inputs, fingerprints), **workbooks}
