"""The skewed generalized t distribution."""

__version__ = "0.1.0"
