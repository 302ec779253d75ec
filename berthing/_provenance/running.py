"""Run a stage so that its receipt can be trusted."""

import os
from collections.abc import Callable, Iterable
from pathlib import Path

from berthing._language.console import warn
from berthing._language.text import listed, say
from berthing._provenance import receipts
from berthing._provenance.stages import Stage, declared_stages
from berthing._provenance.watch import InputsChangedError, Watch


def _follows_vouched_stages(stages: Iterable[Stage]) -> bool:
    """False for a stage that is run by hand: it makes a draft, which `status` calls stale."""
    behind = receipts.unvouched(Path(), stages)
    if not behind:
        return True
    message = say(
        "Files changed after these stages read them: {stages}. Run `berthing repro`.",
        stages=listed(one.name for one in behind),
    )
    if "DVC_STAGE" not in os.environ:
        warn(message)
        return False
    receipts.discard(Path(), behind)
    raise InputsChangedError(message)


def _require_stillness(name: str, watches: list[Watch]) -> None:
    if any(watch.saw_change() for watch in watches):
        raise InputsChangedError(
            say("Files changed while the stage {stage} ran. Run `berthing repro`.", stage=name)
        )


def run_vouched(name: str, main: Callable[[], None], inputs: Watch) -> None:
    """`inputs` has been watching since before the stage's code was imported."""
    stages = declared_stages(Path())
    if name not in stages:
        return main()
    stage = stages[name]
    watches = [inputs, Watch(stage.deps)]
    if stage.is_last:
        receipts.discard(Path(), [stage])
        if not _follows_vouched_stages(stages.values()):
            return main()
    try:
        main()
        receipt = receipts.receipt_of(stage, stages.values())
    except Exception:
        _require_stillness(name, watches)  # half of a change is no fault of the user's files
        raise
    _require_stillness(name, watches)
    return receipts.sign(stage, receipt)
