"""Run the notebooks' checks, and end with a count.

Each notebook has a process of its own, since joblib's workers can hang a shared pool.
The processes are forked from one that has already imported the large libraries.
"""

import argparse
import atexit
import gc
import hashlib
import multiprocessing
import os
import shutil
import sys
import time
import warnings
from collections.abc import Iterator
from multiprocessing.connection import wait
from pathlib import Path

from links import notebooks, sidebar_problems

ROOT = Path(__file__).resolve().parent.parent
PRELOADED = [
    "arch",
    "formulaic",
    "hypothesis.strategies",
    "joblib.externals.loky",
    "matplotlib.pyplot",
    "matplotlib_inline.backend_inline",
    "mpmath",
    "nbdev.showdoc",
    "nbdev.test",
    "numpy.testing",
    "pandas",
    "scipy.stats",
    "skegtd",
    "skegtd._public",
]
# In seconds of processor time, which a busy machine does not stretch.
RUN_ALL_LIMIT = 120
# In seconds on the clock: it only ends a cell that hangs.
CELL_TIMEOUT = 600


def run_notebook(path: Path, options: argparse.Namespace) -> None:
    """Run one notebook with warnings as errors, and exit with its outcome."""
    gc.freeze()  # or each collection would walk, and so copy, the preloaded libraries
    from joblib.externals.loky import get_reusable_executor
    from nbdev.test import test_nb

    warnings.simplefilter("error", RuntimeWarning)
    warnings.simplefilter("error", UserWarning)
    # Pages fit simple models to real data on purpose, and their summaries show this.
    warnings.filterwarnings("ignore", r"The \w+ check failed", UserWarning)
    # What pyparsing says to an old Matplotlib is a UserWarning too; users never see it.
    warnings.filterwarnings("ignore", "", DeprecationWarning, "matplotlib|pyparsing")
    # An old SciPy says this during arch's own fits, with or without us.
    warnings.filterwarnings("ignore", "Values in x were outside bounds", module="scipy")
    if options.run_all:
        skipped = []
    elif options.slow:
        skipped = ["notest"]
    else:
        skipped = ["notest", "slow"]
    timeout = None if options.slow else CELL_TIMEOUT
    if options.save:
        # nbdev saves in place, and a page that reads the others could find one empty.
        draft = path.with_suffix(".draft")
        shutil.copy(path, draft)
        passed, _ = test_nb(draft, skipped, save=True, cell_timeout=timeout)
        if passed:
            draft.replace(path)
        else:
            draft.unlink()
    else:
        passed, _ = test_nb(path, skipped, cell_timeout=timeout)
    get_reusable_executor(max_workers=1, kill_workers=True).shutdown()
    seconds = sum(os.times()[:4])  # of this process and its workers
    if options.run_all and seconds > RUN_ALL_LIMIT:
        print(f"{path.name}: Run All takes {seconds:.0f} s", file=sys.__stderr__)
        passed = False
    atexit._run_exitfuncs()  # a forked process skips them; joblib's remove its files
    sys.exit(not passed)


def source_files() -> dict[Path, bytes]:
    """A digest of each file in nbs/ and skegtd/, apart from caches."""
    digests = {}
    for path in [*ROOT.glob("nbs/**/*"), *ROOT.glob("skegtd/**/*")]:
        name = path.relative_to(ROOT)
        cached = any(part.startswith((".", "__pycache__")) for part in name.parts)
        if path.is_file() and not cached:
            digests[name] = hashlib.sha256(path.read_bytes()).digest()
    return digests


def outcomes(paths: list[Path], options: argparse.Namespace) -> Iterator[bool]:
    """Run several notebooks at once, and report whether each passed as it ends."""
    can_fork = "forkserver" in multiprocessing.get_all_start_methods()
    context = multiprocessing.get_context("forkserver" if can_fork else "spawn")
    context.set_forkserver_preload(PRELOADED)
    # No threads: they would race to read a child's exit code, which is sent only once.
    waiting = paths[::-1]
    running = {}
    while waiting or running:
        while waiting and len(running) < options.jobs:
            path = waiting.pop()
            start = time.time()
            arguments = (path.resolve(), options)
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
    add("--slow", action="store_true", help="run slow cells too, and whole studies")
    add(
        "--run-all",
        action="store_true",
        help="run every cell, as Jupyter does; fail if that is slow or changes a file",
    )
    add("--save", action="store_true", help="store the outputs in the notebooks")
    add("--jobs", type=int, default=os.cpu_count() or 1, help="how many at once")
    options = parser.parse_args()
    if options.jobs < 1:
        parser.error("--jobs must be at least 1")
    if options.run_all and (options.slow or options.save):
        parser.error("--run-all goes with neither --slow nor --save")
    paths = options.notebooks or notebooks(ROOT)
    # The sidebar is a second list of the notebooks, so a run cannot miss one unseen.
    if not options.notebooks and (missed := list(sidebar_problems(ROOT))):
        parser.error("\n".join(missed))

    # Notebooks run side by side, and threads that wait for a core burn processor time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("OMP_NUM_THREADS", "1")
    os.environ["MATPLOTLIBRC"] = str(ROOT / "nbs/matplotlibrc")
    os.environ["SKEGTD_FULL_RUN"] = "1" if options.slow else "0"
    before = source_files() if options.run_all else {}
    passed = sum(outcomes(paths, options))
    after = source_files() if options.run_all else {}
    changed = sorted({name for name, _ in before.items() ^ after.items()})
    for name in changed:
        print(f"FAILED: Run All changed {name}")
    print(f"{passed} passed, {len(paths) - passed} failed")
    return passed == 0 or passed < len(paths) or bool(changed)


if __name__ == "__main__":
    sys.exit(main())
