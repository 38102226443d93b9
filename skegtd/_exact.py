"""The distribution in 60-digit arithmetic, as the notebooks' reference.

Nothing here uses the library or SciPy, and the incomplete beta function comes
from a continued fraction that the library does not use.
"""

from functools import cache
from itertools import count

import mpmath
import numpy as np

mp = mpmath.mp.clone()
mp.dps = 60


def _t(x, r, beta):
    width = 1 + mp.mpf(r) * mp.sign(x)
    return (abs(mp.mpf(x)) / width) ** beta / 2 if width else mp.inf


@cache
def _log_beta(a, b):
    return mp.loggamma(a) + mp.loggamma(b) - mp.loggamma(a + b)


def logpdf(x, r, alpha, beta):
    t, alpha, eta = _t(x, r, beta), mp.mpf(alpha), 1 / mp.mpf(beta)
    if alpha == mp.inf:
        return -mp.log(eta * 2 ** (1 + eta) * mp.gamma(eta)) - t
    constant = -mp.log(2 * eta * (2 * alpha) ** eta) - _log_beta(alpha, eta)
    return constant - (alpha + eta) * mp.log1p(t / alpha)


def _log_betainc(a, b, odds):
    """log I_x(a, b) at x = odds / (1 + odds), by DLMF 8.17.22 and Lentz's method."""
    x = odds / (1 + odds)
    fraction, c, d = mp.one, mp.one, mp.zero
    for n in count(1):
        m = n // 2
        top = -(a + m) * (a + b + m) if n % 2 else m * (b - m)
        term = top * x / ((a + n - 1) * (a + n))
        c, d = 1 + term / c, 1 / (1 + term * d)
        fraction *= c * d
        if n % 2 and abs(c * d - 1) < 1e-30:
            break
    kernel = -a * mp.log1p(1 / odds) - b * mp.log1p(odds)
    return kernel - mp.log(a * fraction) - _log_beta(a, b)


def _log_complement(log_p):
    if log_p < -1e4:  # the answer rounds to zero in float64
        return mp.zero
    return mp.log1p(-mp.exp(log_p))


@cache
def _log_shares(t, alpha, eta):
    """Logs of the shares of one side's mass that lie within and beyond t."""
    if t in (0, mp.inf):
        return (mp.zero, -mp.inf) if t else (-mp.inf, mp.zero)
    if t < 20 + eta if alpha == mp.inf else t / alpha < (eta + 5) / (alpha + 5):
        if alpha == mp.inf:
            core = mp.log(mp.gammainc(eta, 0, t, regularized=True))
        else:
            core = _log_betainc(eta, alpha, t / alpha)
        return core, _log_complement(core)
    if alpha == mp.inf:
        tail = mp.log(mp.hyperu(1 - eta, 1 - eta, t)) - t - mp.loggamma(eta)
    else:
        tail = _log_betainc(alpha, eta, alpha / t)
    return _log_complement(tail), tail


def logcdf(x, r, alpha, beta):
    core, tail = _log_shares(_t(x, r, beta), mp.mpf(alpha), 1 / mp.mpf(beta))
    left = (1 - mp.mpf(r)) / 2
    if x <= 0:
        return mp.log(left) + tail
    return mp.log(left + (1 - left) * mp.exp(core))


def log_error(computed, exact):
    """|computed − exact| / max(1, |exact|); inf for NaN or a wrong infinity."""
    computed, exact = np.asarray(computed), np.asarray(exact, dtype=float)
    with np.errstate(invalid="ignore"):
        error = np.abs(computed - exact) / np.maximum(1, np.abs(exact))
    return np.where(computed == exact, 0, np.where(np.isnan(error), np.inf, error))
