"""Berthing velocities of ships, and the design values that follow from them.

The names in `__all__` are the public interface. The underscored packages are private.
"""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from berthing._answers.assess import Assessment, assess
    from berthing._answers.data import measurements, table
    from berthing._answers.dimensions import dimensions
    from berthing._answers.dimensions_answer import Dimensions
    from berthing._answers.energy import Energy, energy
    from berthing._answers.fender import fender
    from berthing._answers.fender_answer import Fender
    from berthing._answers.fit import Fit, fit
    from berthing._answers.own_rows import read_campaign
    from berthing._answers.pier import Pier, pier
    from berthing._answers.plan import Plan, plan
    from berthing._answers.velocity import (
        design_velocity,
        return_period_coverage,
        velocity_coverage,
    )
    from berthing._answers.velocity_answer import Answer, Answers
    from berthing._design.answer import Design
    from berthing._design.design import design
    from berthing._study.checking import Addition, Check, Template, add, check, template
    from berthing._study.commands import NewStudy, Rebuild, init, repro
    from berthing._study.diff import Comparison, compare
    from berthing._study.status import Citation, Status, citation, status
    from berthing._study.trace import trace
    from berthing._study.traces import Trace
    from berthing._words.errors import BerthingError

__version__ = "0.2.0"

# A name's module is imported when the name is first used, so that `import berthing` stays light.
_NAMES_BY_MODULE = {
    "_answers.assess": "Assessment assess",
    "_answers.data": "measurements table",
    "_answers.dimensions": "dimensions",
    "_answers.dimensions_answer": "Dimensions",
    "_answers.energy": "Energy energy",
    "_answers.fender": "fender",
    "_answers.fender_answer": "Fender",
    "_answers.fit": "Fit fit",
    "_answers.own_rows": "read_campaign",
    "_answers.pier": "Pier pier",
    "_answers.plan": "Plan plan",
    "_answers.velocity": "design_velocity return_period_coverage velocity_coverage",
    "_answers.velocity_answer": "Answer Answers",
    "_design.answer": "Design",
    "_design.design": "design",
    "_study.commands": "NewStudy Rebuild init repro",
    "_study.checking": "Addition Check Template add check template",
    "_study.diff": "Comparison compare",
    "_study.status": "Citation Status citation status",
    "_study.trace": "trace",
    "_study.traces": "Trace",
    "_words.errors": "BerthingError",
}
__all__ = [
    "Addition",
    "Answer",
    "Answers",
    "Assessment",
    "BerthingError",
    "Check",
    "Citation",
    "Comparison",
    "Design",
    "Dimensions",
    "Energy",
    "Fender",
    "Fit",
    "NewStudy",
    "Pier",
    "Plan",
    "Rebuild",
    "Status",
    "Template",
    "Trace",
    "add",
    "assess",
    "check",
    "citation",
    "compare",
    "design",
    "design_velocity",
    "dimensions",
    "energy",
    "fender",
    "fit",
    "init",
    "measurements",
    "pier",
    "plan",
    "read_campaign",
    "repro",
    "return_period_coverage",
    "status",
    "table",
    "template",
    "trace",
    "velocity_coverage",
]


def __getattr__(name: str) -> Any:
    for module, names in _NAMES_BY_MODULE.items():
        if name in names.split():
            return getattr(importlib.import_module(f"berthing.{module}"), name)
    raise AttributeError(f"module 'berthing' has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
