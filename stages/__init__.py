"""One script per DVC stage: read, call the library, write."""

import gc

# A stage is short and mostly imports. Collecting garbage at the usual rate slows it by a fifth.
gc.set_threshold(200_000)
