"""Run the notebooks' checks, and end with a count.

Each notebook has a process of its own, since joblib's workers can hang a shared pool.
The processes are forked from one that has already imported the large libraries.
"""

import argparse
import atexit
import multiprocessing
import os
import sys
import time
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PRELOADED = [
    *("hypothesis.strategies", "matplotlib.pyplot", "mpmath", "nbdev.showdoc"),
    *("nbdev.test", "numpy.testing", "pandas", "scipy.stats", "skegtd"),
]


def run_notebook(path: Path, slow: bool, save: bool) -> None:
    """Run one notebook with warnings as errors, and exit with its outcome."""
    from joblib.externals.loky import get_reusable_executor
    from nbdev.test import test_nb

    warnings.simplefilter("error", RuntimeWarning)
    warnings.simplefilter("error", UserWarning)
    skipped = ["notest"] if slow else ["notest", "slow"]
    passed, _ = test_nb(path, skipped, save=save, cell_timeout=None if slow else 600)
    get_reusable_executor(max_workers=1, kill_workers=True).shutdown()
    atexit._run_exitfuncs()  # a forked process skips them; joblib's remove its files
    sys.exit(not passed)


def main() -> bool:
    """Return whether anything failed."""
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("notebooks", nargs="*", type=Path, help="by default, all of nbs/")
    add("--slow", action="store_true", help="also run the cells marked slow")
    add("--save", action="store_true", help="store the outputs in the notebooks")
    add("--jobs", type=int, default=os.cpu_count(), help="notebooks to run at once")
    options = parser.parse_args()
    notebooks = options.notebooks or sorted(ROOT.glob("nbs/*.ipynb"))

    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Matplotlib is imported before any notebook has moved into its own folder.
    os.environ["MATPLOTLIBRC"] = str(ROOT / "nbs/matplotlibrc")
    can_fork = "forkserver" in multiprocessing.get_all_start_methods()
    context = multiprocessing.get_context("forkserver" if can_fork else "spawn")
    context.set_forkserver_preload(PRELOADED)

    def check(path: Path) -> bool:
        arguments, start = (path.resolve(), options.slow, options.save), time.time()
        process = context.Process(target=run_notebook, args=arguments)
        process.start()
        process.join()
        outcome = "ok" if process.exitcode == 0 else "FAILED"
        print(
            f"{outcome} {path.name} ({time.time() - start:.0f} s)\n", end="", flush=True
        )
        return process.exitcode == 0

    with ThreadPoolExecutor(options.jobs) as pool:
        passed = sum(pool.map(check, notebooks))
    print(f"{passed} passed, {len(notebooks) - passed} failed")
    return passed == 0 or passed < len(notebooks)


if __name__ == "__main__":
    sys.exit(main())
