"""Measurements of speed, memory and calibration. `python -m benchmarks` runs them all."""
