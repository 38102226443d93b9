"""The skewed generalized t distribution: functions, fits and inference.

The names in `__all__` and the module `skegtd.garch` are the public interface. The other
modules are exported from the notebooks that derive them, and may change.
"""

__version__ = "0.1.0"

from . import _typing, datasets
from .selection.comparison import compare
from .distribution.parametrisations import from_sgt, to_sgt
from .estimation.rv_continuous import sgn, skegtd
from .models.univariate import fit
from .distribution.information import fisher_information
from .distribution.lmoments import l_moments, sample_l_moments
from .inference.hypothesis_tests import TestResult
from .models.mixture_predictions import Mixture, RegressionMixture
from .models.mixtures import fit_mixture
from .estimation.tse import half_range_mode
from .selection.comparison import plot_comparison
from .models.risk import partial_moment
from .data.reading import read_data
from .models.predictions import Regression
from .models.regression import regress
from .inference.results import Fit
from .models.risk import expected_shortfall, value_at_risk
from .studies.simulation import Study, load_study, simulate
from .models.many import fit_many
from .models.mixed import fit_mixed
from .models.mixed import MixedModel
from .models.measurement_error import fit_measurement_error
from .models.measurement_error import MeasurementErrorModel

__all__ = [
    "Fit",
    "MeasurementErrorModel",
    "MixedModel",
    "Mixture",
    "Regression",
    "RegressionMixture",
    "Study",
    "TestResult",
    "compare",
    "datasets",
    "expected_shortfall",
    "fisher_information",
    "fit",
    "fit_many",
    "fit_measurement_error",
    "fit_mixed",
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

_typing.shorten_help(globals()[name] for name in __all__)
