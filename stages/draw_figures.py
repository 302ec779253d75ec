"""Draw every figure as SVG and PNG, in English and Japanese."""

from berthing._base.console import run_stage
from berthing._figures.render import write_figures

if __name__ == "__main__":
    run_stage(write_figures)
