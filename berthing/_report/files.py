"""Everything that the report's stage writes."""

from berthing._report.page import render_pages


def report_files(version: str, fingerprints: dict[str, str]) -> dict[str, str | bytes]:
    """By file name in `reports/`. The same results always give the same bytes."""
    return dict(render_pages(fingerprints))
