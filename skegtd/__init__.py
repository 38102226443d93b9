"""The skewed generalized t distribution: functions, fits and inference.

The names in `__all__` and the module `skegtd.garch` are the public interface. The other
modules are exported from the notebooks that derive them, and may change.
"""

__version__ = "0.1.0"

from . import datasets
from .comparison import compare
from .converters import from_sgt, to_sgt
from .distribution import sgn, skegtd
from .fitting import fit
from .information import fisher_information
from .lmoments import l_moments, sample_l_moments
from .lr_tests import TestResult
from .mixtures import Mixture, fit_mixture
from .mode import half_range_mode
from .overlay import plot_comparison
from .partial_moments import partial_moment
from .reading import read_data
from .regression import Regression, regress
from .results import Fit
from .risk import expected_shortfall, value_at_risk
from .simulation import Study, load_study, simulate

__all__ = [
    "Fit",
    "Mixture",
    "Regression",
    "Study",
    "TestResult",
    "compare",
    "datasets",
    "expected_shortfall",
    "fisher_information",
    "fit",
    "fit_mixture",
    "from_sgt",
    "half_range_mode",
    "l_moments",
    "load_study",
    "partial_moment",
    "plot_comparison",
    "read_data",
    "regress",
    "sample_l_moments",
    "sgn",
    "simulate",
    "skegtd",
    "to_sgt",
    "value_at_risk",
]
