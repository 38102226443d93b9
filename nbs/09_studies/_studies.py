"""What the study notebooks share: their stored tables and their checkpoints."""

import os
import shutil
import sys
import warnings
from contextlib import contextmanager, redirect_stderr
from pathlib import Path

import numpy as np
import pandas as pd

from skegtd.distribution.information import fisher_information
from skegtd.estimation.rv_continuous import skegtd
from skegtd.models.univariate import fit

RESULTS = Path(__file__).parents[1] / "results"
CHECKPOINTS = Path(__file__).parents[2] / ".checkpoints"
# `make studies` and `make bench` set this. Jupyter does not, so Run All there starts no
# whole study and overwrites no stored table.
FULL_RUN = os.environ.get("SKEGTD_FULL_RUN") == "1"

# The truths and sample sizes of Experiment I of Lian, Rong and Cheng.
TRUTHS = {
    "A": {"mu": 0, "sigma": 1, "r": -0.5, "alpha": 4, "beta": 2.5},
    "B": {"mu": 0, "sigma": 1, "r": 0.7, "alpha": 3, "beta": 2.5},
    "C": {"mu": 4, "sigma": 2, "r": 0.7, "alpha": 4, "beta": 2},
    "D": {"mu": -4, "sigma": 2, "r": 0.7, "alpha": 4, "beta": 2},
}
SIZES = [20, 50, 100, 200, 500]
# The shapes (r, α, β) of the coverage studies.
SHAPES = {
    "normal": skegtd(0, np.inf, 2),
    "t": skegtd(0, 2, 2),
    "skewed": skegtd(0.7, 3, 2.5),
    "peaked": skegtd(0.3, 4, 0.9),
    "flat": skegtd(-0.2, 3, 6),
    "very heavy": skegtd(0.2, 0.75, 2),
}
CELL = ["truth", "estimator", "n", "quantity"]


def frozen(truth):
    """The distribution of one of the `TRUTHS`."""
    mu, sigma, *shapes = TRUTHS[truth].values()
    return skegtd(*shapes, mu, sigma)


def cramer_rao(truth, n, quantity):
    """The least variance of an unbiased estimator; in A and B, μ and σ are known."""
    _, sigma, *shapes = TRUTHS[truth].values()
    first = "r" if truth in "AB" else "mu"
    information = fisher_information(*shapes, sigma).loc[first:, first:]
    i = information.index.get_loc(quantity)
    return np.linalg.inv(information)[i, i] / n


def with_reciprocals(params):
    """The parameters with η = 1/β and ξ = 1/(αβ), which are always finite."""
    eta = 1 / params["beta"]
    return {**params, "eta": eta, "xi": eta / params["alpha"]}


def quiet_fit(x, **options):
    """`fit` without its warnings; a study counts unconverged fits itself."""
    with warnings.catch_warnings(action="ignore", category=UserWarning):
        return fit(x, **options)


def printed_estimators():
    """The paper's Tables 1 to 4."""
    return pd.read_csv(
        RESULTS.parent / "reference/printed_estimators.csv", index_col=CELL
    )


def _require_full_run():
    if not FULL_RUN:
        raise RuntimeError(
            "only `make studies` and `make bench` store results; "
            "put this code under `if FULL_RUN:`"
        )


@contextmanager
def checkpoints(name):
    """A folder that outlives only an interrupted run, so no result is ever stale."""
    _require_full_run()
    folder = CHECKPOINTS / name
    folder.mkdir(parents=True, exist_ok=True)
    with redirect_stderr(sys.__stderr__):  # progress goes to the terminal, not the page
        yield folder
    shutil.rmtree(folder)


def save_table(table, name):
    """Store a summary table, with its index, to five significant digits."""
    _require_full_run()
    RESULTS.mkdir(exist_ok=True)
    table.to_csv(RESULTS / f"{name}.csv", float_format="%.5g", lineterminator="\n")


def load_table(name, index=None):
    """A stored table, with the columns named in `index` as its index."""
    return pd.read_csv(RESULTS / f"{name}.csv", index_col=index)


def side_by_side(stored, fresh):
    """A small fresh run next to the same entries of a stored table.

    Both are Series or both DataFrames. Each statistic gets a column "stored" and a
    column "fresh".
    """
    if isinstance(fresh, pd.Series):
        return pd.DataFrame({"stored": stored[fresh.index], "fresh": fresh})
    stored = stored.loc[fresh.index, fresh.columns]
    both = pd.concat({"stored": stored, "fresh": fresh}, axis=1)
    return both.swaplevel(axis=1)[fresh.columns]


def assert_agree(rerun, stored, error, limit=4):
    """Every value of a rerun is within `limit` standard errors of the stored one."""
    rerun, stored, error = np.broadcast_arrays(rerun, stored, error)
    with np.errstate(invalid="ignore"):
        close = (rerun == stored) | (np.abs(rerun - stored) <= limit * error)
    assert close.size, "nothing to compare"
    assert close.all(), f"{rerun[~close]} is not {stored[~close]} ± {error[~close]}"


def assert_slice_agrees(rerun, stored, columns):
    """Compare rows of two summaries; the slice's error is the full run's, scaled up."""
    stored = stored.loc[rerun.index]
    ratio = np.sqrt(stored["replicates"] / rerun["replicates"])
    for column in columns:
        if f"{column}_se" in stored:
            error = stored[f"{column}_se"] * ratio
        else:  # a share, which may be 0 or 1
            count = rerun["replicates"]
            error = np.sqrt((stored[column] * (1 - stored[column]) + 1 / count) / count)
        assert_agree(rerun[column], stored[column], error)


def paired_wins(first, second):
    """The share of samples in which `first` has the smaller loss; a tie counts half."""
    assert first.notna().all() and second.notna().all(), "a fit failed"
    tied = np.isclose(first, second, rtol=1e-6, atol=0)
    score = pd.Series(np.where(tied, 0.5, first < second))
    return {
        "replicates": len(score),
        "wins": score.mean(),
        "wins_se": score.sem(),
        "tied": tied.mean(),
    }


def with_errors(table, column):
    """A column as text, with its standard error in units of the last digit."""

    def text(value, error):
        if np.isfinite(value) and error == np.inf:
            return f"{value:.2g}(∞)"
        if not (np.isfinite(value) and 0 < error < np.inf):
            return f"{value:.3g}".replace("inf", "∞")
        digits = max(-int(np.floor(np.log10(float(f"{error:.1g}")))), 0)
        return f"{value:.{digits}f}({error * 10**digits:.0f})"

    return table[column].combine(table[f"{column}_se"], text)
