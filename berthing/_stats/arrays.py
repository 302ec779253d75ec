"""The array type of the statistics."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
