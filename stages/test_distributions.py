"""Describe the normalised velocities, and test each distribution against them."""

from berthing._analysis import distributions
from berthing._analysis.fit_tests import fit_tests
from berthing._config.params import load_params
from berthing._model.groups import load_groups
from berthing._tables.results import write_tables
from stages import run_stage


def main() -> None:
    params = load_params()
    groups = load_groups(params)
    write_tables(
        {
            distributions.Normalised: distributions.normalised(groups),
            distributions.SizeBand: distributions.size_bands(groups, params.bins),
            distributions.HistogramBin: distributions.histograms(
                groups, params.bins.histogram_width
            ),
            **fit_tests(groups, params.bins, params.tests),
        }
    )


if __name__ == "__main__":
    run_stage(main)
