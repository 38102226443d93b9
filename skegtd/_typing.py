"""Type aliases shared by the exported modules, and signatures without them."""

import inspect
from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]
Index = NDArray[np.intp]
Seed = int | np.random.SeedSequence | np.random.Generator | None


def plain_signature(signature: inspect.Signature) -> inspect.Signature:
    """The names and defaults alone, since a docstring gives the types in words."""
    bare = [p.replace(annotation=p.empty) for p in signature.parameters.values()]
    return inspect.Signature(bare)


def shorten_help(public: Iterable[object]) -> None:
    """Make `help` show plain signatures for these functions and classes' methods.

    It would spell out NumPy's ArrayLike, in 300 characters for each argument. The
    annotations stay in place for type checkers and `typing.get_type_hints`.
    """
    for item in public:
        members = dict(inspect.getmembers(item)) if inspect.isclass(item) else {}
        for function in filter(inspect.isfunction, [item, *members.values()]):
            if function.__module__.startswith("skegtd."):
                plain = plain_signature(inspect.signature(function))
                function.__dict__["__signature__"] = plain
