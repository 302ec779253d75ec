"""Stands for a colleague who acts at a chosen moment of the run."""

import os


def meddle(moment):
    if os.environ.get("MEDDLE_AT") == moment:
        exec(os.environ["MEDDLE_WITH"], {})
