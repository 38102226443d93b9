"""The skewed generalized t distribution: functions, fits and inference.

The names in `__all__` and the modules `skegtd.garch` and `skegtd.sklearn` are the
public interface. The other modules are exported from the notebooks that derive them,
and may change.
"""

# ruff: noqa: F403, F405

import importlib as _importlib
import typing as _t

__version__ = "0.2.0"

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
    "load",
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

# SciPy and pandas take a second to import, which `skegtd --help` should not wait for.
# So the public names are imported on first use, all together: Python's lock on that
# one import makes it safe in threads.
if _t.TYPE_CHECKING:
    from ._public import *
else:

    def __getattr__(name):
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        value = getattr(_importlib.import_module("._public", __name__), name)
        globals()[name] = value
        return value

    def __dir__():
        return sorted({*globals(), *__all__})
