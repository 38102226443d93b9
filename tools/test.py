"""Run the notebooks' checks, and end with a count.

Each notebook has a process of its own, since joblib's workers can hang a shared pool.
The processes are forked from one that has already imported the large libraries.
"""

import argparse
import atexit
import gc
import multiprocessing
import os
import sys
import time
import warnings
from collections.abc import Iterator
from multiprocessing.connection import wait
from pathlib import Path

from links import notebooks, sidebar_problems

ROOT = Path(__file__).resolve().parent.parent
PRELOADED = [
    *("arch", "formulaic", "hypothesis.strategies", "joblib.externals.loky"),
    *(
        "matplotlib.pyplot",
        "matplotlib_inline.backend_inline",
        "mpmath",
        "nbdev.showdoc",
    ),
    *("nbdev.test", "numpy.testing", "pandas", "scipy.stats", "skegtd"),
]


def run_notebook(path: Path, slow: bool, save: bool) -> None:
    """Run one notebook with warnings as errors, and exit with its outcome."""
    gc.freeze()  # or each collection would walk, and so copy, the preloaded libraries
    from joblib.externals.loky import get_reusable_executor
    from nbdev.test import test_nb

    warnings.simplefilter("error", RuntimeWarning)
    warnings.simplefilter("error", UserWarning)
    # What pyparsing says to an old Matplotlib is a UserWarning too; users never see it.
    warnings.filterwarnings("ignore", "", DeprecationWarning, "matplotlib|pyparsing")
    skipped = ["notest"] if slow else ["notest", "slow"]
    passed, _ = test_nb(path, skipped, save=save, cell_timeout=None if slow else 600)
    get_reusable_executor(max_workers=1, kill_workers=True).shutdown()
    atexit._run_exitfuncs()  # a forked process skips them; joblib's remove its files
    sys.exit(not passed)


def outcomes(paths: list[Path], jobs: int, slow: bool, save: bool) -> Iterator[bool]:
    """Run `jobs` notebooks at once, and report whether each passed as it ends."""
    can_fork = "forkserver" in multiprocessing.get_all_start_methods()
    context = multiprocessing.get_context("forkserver" if can_fork else "spawn")
    context.set_forkserver_preload(PRELOADED)
    # No threads: they would race to read a child's exit code, which is sent only once.
    waiting, running = paths[::-1], {}
    while waiting or running:
        while waiting and len(running) < jobs:
            path, start = waiting.pop(), time.time()
            arguments = (path.resolve(), slow, save)
            process = context.Process(target=run_notebook, args=arguments)
            process.start()
            running[process.sentinel] = process, path, start
        for sentinel in wait(running):
            process, path, start = running.pop(sentinel)
            process.join()
            code = process.exitcode
            outcome = {0: "ok", 1: "FAILED"}.get(code, f"FAILED with exit code {code}:")
            print(f"{outcome} {path.name} ({time.time() - start:.0f} s)", flush=True)
            yield code == 0


def main() -> bool:
    """Return whether anything failed."""
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("notebooks", nargs="*", type=Path, help="by default, all of nbs/")
    add("--slow", action="store_true", help="also run the cells marked slow")
    add("--save", action="store_true", help="store the outputs in the notebooks")
    add("--jobs", type=int, default=os.cpu_count() or 1, help="how many at once")
    options = parser.parse_args()
    if options.jobs < 1:
        parser.error("--jobs must be at least 1")
    paths = options.notebooks or notebooks(ROOT)
    # The sidebar is a second list of the notebooks, so a run cannot miss one unseen.
    if not options.notebooks and (missed := list(sidebar_problems(ROOT))):
        parser.error("\n".join(missed))

    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ["MATPLOTLIBRC"] = str(ROOT / "nbs/matplotlibrc")
    passed = sum(outcomes(paths, options.jobs, options.slow, options.save))
    print(f"{passed} passed, {len(paths) - passed} failed")
    return passed == 0 or passed < len(paths)


if __name__ == "__main__":
    sys.exit(main())
