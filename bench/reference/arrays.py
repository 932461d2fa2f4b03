"""The array types that the solvers share."""
import numpy as np
from numpy.typing import NDArray

Reals = NDArray[np.float64]
Indices = NDArray[np.int64]
Flags = NDArray[np.bool_]


def positive(values: Reals) -> Reals:
    return np.maximum(values, 0)
