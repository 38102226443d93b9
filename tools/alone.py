"""Run each page of the guide and of the paper alone, in an empty folder.

A real Jupyter kernel runs every cell, as for a reader who has downloaded one notebook.
CI calls this with the Python of an environment that holds only `skegtd[notebooks]`.
"""

import os
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import nbformat
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from links import section_pages
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError

ROOT = Path(__file__).resolve().parent.parent
CELL_TIMEOUT = 600  # in seconds; it only ends a cell that hangs


def pages() -> list[Path]:
    """The notebooks that must run alone. The simulations read their stored tables."""
    paper = section_pages(ROOT, "The paper")
    simulations = section_pages(ROOT, "Simulations")
    guide = ROOT.glob("nbs/00_guide/*.ipynb")
    return sorted({*guide, *paper} - {*simulations})


def passes(page: Path) -> bool:
    """Run one notebook, and report the outcome."""
    start = time.time()
    # With no folders of kernels, the kernel is this Python and not one of the user's.
    kernel = AsyncKernelManager(kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
    client = NotebookClient(nbformat.read(page, 4), km=kernel, timeout=CELL_TIMEOUT)
    with TemporaryDirectory() as folder:
        try:
            client.execute(cwd=folder, cleanup_kc=True)
        except (CellExecutionError, CellTimeoutError) as error:
            print(f"FAILED {page.name}\n{error}", flush=True)
            return False
    print(f"ok {page.name} ({time.time() - start:.0f} s)", flush=True)
    return True


def main() -> bool:
    """Return whether anything failed. Arguments choose pages by part of the name."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    parts = sys.argv[1:] or [""]
    chosen = [page for page in pages() if any(part in page.name for part in parts)]
    outcomes = [passes(page) for page in chosen]
    print(f"{sum(outcomes)} pages ran alone, {outcomes.count(False)} failed")
    return not (outcomes and all(outcomes))


if __name__ == "__main__":
    sys.exit(main())
