"""Berthing velocities of ships, and the design values that follow from them.

The names in `__all__` are the public interface. The underscored packages are private.
"""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from berthing._answers.own_rows import read_campaign
    from berthing._fender_design.answer import Design, Project
    from berthing._fender_design.design import design
    from berthing._fender_design.projects.project import project
    from berthing._language.errors import BerthingError
    from berthing._questions.assess import Assessment, assess
    from berthing._questions.data import measurements, schema, table
    from berthing._questions.dimensions.answer import Dimensions
    from berthing._questions.dimensions.question import dimensions
    from berthing._questions.energy import Energy, energy
    from berthing._questions.fender.answer import Fender
    from berthing._questions.fender.question import fender
    from berthing._questions.fit.question import Fit, fit
    from berthing._questions.pier import Pier, pier
    from berthing._questions.plan import Plan, plan
    from berthing._questions.velocity.answer import Answer, Answers
    from berthing._questions.velocity.question import (
        design_velocity,
        return_period_coverage,
        velocity_coverage,
    )
    from berthing._study.audit.diff.answer import Comparison
    from berthing._study.audit.diff.question import compare
    from berthing._study.audit.trace.answer import Trace
    from berthing._study.audit.trace.question import trace
    from berthing._study.campaigns.checking import (
        Addition,
        Check,
        Round,
        Template,
        add,
        check,
        template,
    )
    from berthing._study.proofreading.question import Proofreading, proofread
    from berthing._study.runner.commands import NewStudy, Rebuild, init, repro
    from berthing._study.runner.status import Citation, Status, citation, status

__version__ = "0.3.0"

# A name's module is imported when the name is first used, so that `import berthing` stays light.
_NAMES_BY_MODULE = {
    "_questions.assess": "Assessment assess",
    "_questions.data": "measurements schema table",
    "_questions.dimensions.question": "dimensions",
    "_questions.dimensions.answer": "Dimensions",
    "_questions.energy": "Energy energy",
    "_questions.fender.question": "fender",
    "_questions.fender.answer": "Fender",
    "_questions.fit.question": "Fit fit",
    "_answers.own_rows": "read_campaign",
    "_questions.pier": "Pier pier",
    "_questions.plan": "Plan plan",
    "_questions.velocity.question": "design_velocity return_period_coverage velocity_coverage",
    "_questions.velocity.answer": "Answer Answers",
    "_fender_design.answer": "Design Project",
    "_fender_design.design": "design",
    "_fender_design.projects.project": "project",
    "_study.runner.commands": "NewStudy Rebuild init repro",
    "_study.campaigns.checking": "Addition Check Round Template add check template",
    "_study.proofreading.question": "Proofreading proofread",
    "_study.audit.diff.answer": "Comparison",
    "_study.audit.diff.question": "compare",
    "_study.runner.status": "Citation Status citation status",
    "_study.audit.trace.question": "trace",
    "_study.audit.trace.answer": "Trace",
    "_language.errors": "BerthingError",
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
    "Project",
    "Proofreading",
    "Rebuild",
    "Round",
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
    "project",
    "proofread",
    "read_campaign",
    "repro",
    "return_period_coverage",
    "schema",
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
