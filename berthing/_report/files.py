"""Everything that the report's stage writes."""

from berthing._report.content.inputs import load_inputs
from berthing._report.pages.render import render_pages
from berthing._report.workbooks.committee import committee_workbooks


def report_files(version: str, fingerprints: dict[str, str]) -> dict[str, str | bytes]:
    """By file name in `reports/`. The same results always give the same bytes."""
    inputs = load_inputs(version)
    return {**render_pages(inputs, fingerprints), **committee_workbooks(inputs)}
