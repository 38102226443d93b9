"""The objects behind `skegtd.__all__`, imported when the first of them is used.

A new public name needs a line here and an entry in `__all__`. The form `x as x` tells
type checkers that the name is exported.
"""

from . import __all__ as _names
from . import _typing
from . import datasets as datasets
from .data.reading import read_data as read_data
from .distribution.information import fisher_information as fisher_information
from .distribution.lmoments import l_moments as l_moments
from .distribution.lmoments import sample_l_moments as sample_l_moments
from .distribution.parametrisations import from_sgt as from_sgt
from .distribution.parametrisations import to_sgt as to_sgt
from .estimation.rv_continuous import sgn as sgn
from .estimation.rv_continuous import skegtd as skegtd
from .estimation.tse import half_range_mode as half_range_mode
from .inference.hypothesis_tests import TestResult as TestResult
from .models.fit_result import Fit as Fit
from .models.loading import load as load
from .models.many import fit_many as fit_many
from .models.measurement_error import MeasurementErrorModel as MeasurementErrorModel
from .models.measurement_error import fit_measurement_error as fit_measurement_error
from .models.mixed import MixedModel as MixedModel
from .models.mixed import fit_mixed as fit_mixed
from .models.mixtures import Mixture as Mixture
from .models.mixtures import RegressionMixture as RegressionMixture
from .models.mixtures import fit_mixture as fit_mixture
from .models.regression_result import Regression as Regression
from .models.regression import regress as regress
from .models.risk import expected_shortfall as expected_shortfall
from .models.risk import partial_moment as partial_moment
from .models.risk import value_at_risk as value_at_risk
from .models.univariate import fit as fit
from .selection.comparison import compare as compare
from .selection.comparison import plot_comparison as plot_comparison
from .studies.simulation import Study as Study
from .studies.simulation import load_study as load_study
from .studies.simulation import simulate as simulate

_typing.shorten_help(globals()[name] for name in _names)
