"""`berthing diff`. `question` reads two `sides`, and hands them to `records`, `velocities` and
`causes`. `answer` holds what they find, and `sections` words it.
"""

from berthing._study.audit.diff.answer import Comparison
from berthing._study.audit.diff.question import compare

__all__ = ["Comparison", "compare"]
