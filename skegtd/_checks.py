"""Settings shared by the notebooks' Hypothesis checks."""

from hypothesis import HealthCheck, settings

# Seeded, so that a failure repeats, and never timed.
quick = settings(
    max_examples=30,
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
