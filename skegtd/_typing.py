"""Type aliases shared by the exported modules."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]
Index = NDArray[np.intp]
Seed = int | np.random.SeedSequence | np.random.Generator | None
