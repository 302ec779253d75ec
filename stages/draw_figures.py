"""Draw every figure as SVG and PNG, in English and Japanese."""

from berthing._report.figures.render import write_figures
from stages import run_stage

if __name__ == "__main__":
    run_stage(write_figures)
