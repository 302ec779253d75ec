"""The year of a row that has no date."""

import pandas as pd

from berthing._dataset.source import Source
from berthing._surveys.dates import years_in


def campaign_year(campaign: str, source: Source, dated: pd.Series) -> int | None:
    """The survey's last year, or else the publication's. `dated` are the years of its rows."""
    surveyed = years_in(source.period or "") or dated.dropna().tolist()
    published = years_in(source.citation) or years_in(campaign)
    return source.year or max(surveyed, default=None) or next(reversed(published), None)
