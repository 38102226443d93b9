"""Compare results with a release's record, within their Monte Carlo error.

A case is a function that returns its results by name: numbers, arrays, tables, text or
dicts of those. For each number the record holds the mean and the standard deviation
over `SEEDS` seeds. The standard deviation is 0 where nothing was drawn at random.
"""

import json
import os
import warnings
from pathlib import Path
from unittest.mock import patch

import numpy as np
import pandas as pd

REFERENCE = Path(__file__).parents[1] / "reference"
SEEDS = 20
# In standard deviations. They are estimated from 20 seeds, and hundreds of numbers are
# compared, so a single one needs a wide limit. The limit on the root mean square of a
# case catches a smaller shift in many of them.
SINGLE_LIMIT = 6
JOINT_LIMIT = 2.5
# The likelihood is flat near its maximum, so the rest agrees to about three digits.
RELATIVE_TOLERANCE = 2e-3
ABSOLUTE_TOLERANCE = 2e-4
LOGLIK_TOLERANCE = 1e-3
# These may be infinite, and are compared as reciprocals.
UNBOUNDED = ("alpha", "beta", "tail_index")


def recording():
    """Whether this run was asked to add to the records."""
    return os.environ.get("SKEGTD_RECORD") == "1"


def flattened(value, path=()):
    """Every number and text in `value`, keyed by the labels that lead to it."""
    if isinstance(value, pd.DataFrame):
        value = value.to_dict("index")
    elif isinstance(value, pd.Series):
        value = value.to_dict()
    elif isinstance(value, list | tuple | np.ndarray) and np.ndim(value) > 0:
        value = dict(enumerate(value))

    if isinstance(value, dict):
        leaves = {}
        for label, part in value.items():
            leaves |= flattened(part, (*path, str(label)))
        return leaves
    if isinstance(value, str):
        return {" / ".join(path): value}
    number = float(value)
    if any(label.split("[")[0] in UNBOUNDED for label in path):
        number = 1 / number if number else np.inf
    return {" / ".join(path): number}


def run(case):
    """The flattened results of a case. Its warnings are not part of the record."""
    with warnings.catch_warnings(action="ignore", category=UserWarning):
        return flattened(case())


def run_reseeded(case, offset):
    """`run` with other random numbers, also where the library takes no seed."""
    default_rng = np.random.default_rng

    def reseeded(seed=None):
        return default_rng([offset, seed] if isinstance(seed, int) else seed)

    with patch("numpy.random.default_rng", reseeded):
        return run(case)


def measured(case):
    """A case's entry in the record: text as it is, and numbers as [mean, sd]."""
    first = run_reseeded(case, 1)
    runs = [first, run_reseeded(case, 2)]
    if json.dumps(runs[0]) != json.dumps(runs[1]):
        runs += [run_reseeded(case, offset) for offset in range(3, SEEDS + 1)]
    entry = {}
    for name, value in first.items():
        values = [results[name] for results in runs]
        if isinstance(value, str):
            assert len(set(values)) == 1, f"{name} depends on the seed"
            entry[name] = value
        elif len(np.unique(values)) == 1:
            entry[name] = [float(f"{value:.10g}"), 0]
        else:
            mean = float(f"{np.mean(values):.7g}")
            entry[name] = [mean, float(f"{np.std(values, ddof=1):.3g}")]
    return entry


def departures(results, entry):
    """One line for each way in which flattened results depart from their entry."""
    found = []
    scores = []
    for name, recorded in entry.items():
        if name not in results:
            found.append(f"{name} is missing")
            continue
        value = results[name]
        if isinstance(recorded, str):
            if value != recorded:
                found.append(f"{name} is {value!r}, not {recorded!r}")
            continue
        mean, sd = recorded
        if name == "loglik":
            rounding = LOGLIK_TOLERANCE
        else:
            rounding = ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * abs(mean)
        allowed = max(rounding, SINGLE_LIMIT * sd) if np.isfinite(mean) else 0
        if not np.isclose(value, mean, rtol=0, atol=allowed, equal_nan=True):
            found.append(f"{name} is {value:.7g}, not {mean:.7g} ± {allowed:.2g}")
        if sd > 0:
            scores.append((value - mean) / max(sd, rounding / SINGLE_LIMIT))
    # A few scores would make this the stricter test of a single number.
    if len(scores) >= 10:
        typical = np.sqrt(np.mean(np.square(scores)))
        if typical > JOINT_LIMIT:
            found.append(f"what rests on draws is off by {typical:.1f} sd on average")
    return found


def save(record, path):
    """Write a record, with a line for each number."""
    blocks = []
    for case, entry in record.items():
        lines = [f" {json.dumps(key)}: {json.dumps(v)}" for key, v in entry.items()]
        blocks.append(json.dumps(case) + ": {\n" + ",\n".join(lines) + "\n}")
    path.write_text("{" + ",\n".join(blocks) + "}\n", "utf-8")


def load(name):
    """The record `reference/released_<name>.json`."""
    return json.loads((REFERENCE / f"released_{name}.json").read_text("utf-8"))


def check(name, cases):
    """Fail unless every case matches the record `name`, and count what was compared.

    When recording, cases that the record lacks are added first. None is overwritten.
    """
    path = REFERENCE / f"released_{name}.json"
    record = load(name) if path.exists() else {}
    if recording():
        for label, case in cases.items():
            if label not in record:
                record[label] = measured(case)
                save(record, path)
    unmatched = set(record) ^ set(cases)
    assert not unmatched, f"not both a case and on record: {unmatched}"

    failures = []
    counts = {}
    for label, entry in record.items():
        found = departures(run(cases[label]), entry)
        failures += [f"{label}: {line}" for line in found]
        sds = [value[1] for value in entry.values() if not isinstance(value, str)]
        counts[label] = {"numbers": len(sds), "from draws": np.count_nonzero(sds)}
    assert not failures, "\n" + "\n".join(failures)
    return pd.DataFrame(counts).T


def keys(result):
    """The keys of `to_dict()`, and those of the dicts in it, with the kind of each."""
    kinds = {}
    for key, value in result.to_dict().items():
        if isinstance(value, dict):
            kinds[key] = dict.fromkeys(value, "present")
        else:
            kinds[key] = "list" if isinstance(value, list) else "single"
    return kinds
