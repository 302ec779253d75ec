"""Run a stage so that its receipt can be trusted."""

import os
from collections.abc import Callable
from pathlib import Path

from berthing._language.console import warn
from berthing._language.text import listed, say
from berthing._provenance import receipts
from berthing._provenance.stages import declared_stages
from berthing._provenance.watch import InputsChangedError, Watch


def run_vouched(name: str, main: Callable[[], None], inputs: Watch) -> None:
    """`inputs` has been watching since before the stage's code was imported."""
    study = Path()
    stages = declared_stages(study)
    if name not in stages:
        return main()
    stage = stages[name]
    watches = [inputs, Watch(stage.deps)]
    if stage.is_last:
        receipts.discard(study, [stage])
        if behind := receipts.unvouched(study, stages.values()):
            message = say(
                "Files changed after these stages read them: {stages}. Run `berthing repro`.",
                stages=listed(one.name for one in behind),
            )
            if "DVC_STAGE" not in os.environ:  # run by hand: a draft, which `status` calls stale
                warn(message)
                return main()
            receipts.discard(study, behind)
            raise InputsChangedError(message)

    def require_stillness() -> None:
        if any(watch.saw_change() for watch in watches):
            raise InputsChangedError(
                say("Files changed while the stage {stage} ran. Run `berthing repro`.", stage=name)
            )

    try:
        main()
        receipt = receipts.receipt_of(stage, stages.values())
    except Exception:
        require_stillness()  # half of a change is no fault of the user's files
        raise
    require_stillness()
    return receipts.sign(stage, receipt)
