"""Run the opening example of every page, and the examples in every docstring.

Each runs as if pasted: in an empty folder, with no name defined. CI calls this with the
Python of an environment that holds the wheel, so it needs nothing beyond the package.
"""

import doctest
import importlib
import io
import json
import os
import re
import sys
import traceback
import warnings
from collections.abc import Callable, Iterator
from contextlib import chdir, redirect_stderr, redirect_stdout
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

NOTEBOOKS = Path(__file__).resolve().parent.parent / "nbs"
# Lists and maps, which have nothing to demonstrate.
WITHOUT_EXAMPLE = {"contributing", "notation", "paper", "upgrading"}
FOLDERS_WITHOUT_EXAMPLES = {"11_reference", "12_releases"}
UNSEEN = r"(?m)^#\| *(hide|exporti?|default_exp|include: false|echo: false)\b"


def opening_example(page: Path) -> str:
    """The first code that a page shows, which must import the package and use it."""
    cells = json.loads(page.read_bytes())["cells"]
    code = ("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code")
    first = next((source for source in code if not re.search(UNSEEN, source)), "")
    imports = re.search(r"(?m)^(from|import) skegtd\b", first)
    uses = re.search(r"(?m)^(?!from |import |#).*\w\(", first)
    if not (imports and uses) or re.search(r"(?m)^#\| *(exports|slow|notest)", first):
        raise ValueError("the first code shown must import skegtd and call it")
    return first


def run_page(page: Path) -> None:
    exec(compile(opening_example(page), page.name, "exec"), {"__name__": "__main__"})


def run_docstring(test: doctest.DocTest) -> None:
    flags, report = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE, io.StringIO()
    if doctest.DocTestRunner(optionflags=flags).run(test, out=report.write).failed:
        raise AssertionError(report.getvalue())


def examples() -> Iterator[tuple[str, Callable[[], None]]]:
    for page in sorted([*NOTEBOOKS.glob("*.ipynb"), *NOTEBOOKS.glob("[!.]*/*.ipynb")]):
        if page.parent.name in FOLDERS_WITHOUT_EXAMPLES:
            continue
        if page.stem.partition("_")[2] not in WITHOUT_EXAMPLE:
            yield page.relative_to(NOTEBOOKS).as_posix(), partial(run_page, page)
    folder = Path(importlib.import_module("skegtd").__path__[0])
    for path in sorted(folder.rglob("[!_]*.py")):
        name = ".".join(path.relative_to(folder.parent).with_suffix("").parts)
        for test in doctest.DocTestFinder().find(
            importlib.import_module(name), globs={}
        ):
            if test.examples:
                yield test.name, partial(run_docstring, test)


def passes(name: str, example: Callable[[], None]) -> bool:
    from matplotlib import pyplot

    try:
        with (
            TemporaryDirectory() as folder,
            chdir(folder),
            redirect_stdout(io.StringIO()),
            redirect_stderr(io.StringIO()),
            warnings.catch_warnings(action="error", category=RuntimeWarning),
        ):
            example()
    except (Exception, SystemExit):
        print(f"FAILED {name}\n{traceback.format_exc(limit=-1)}", flush=True)
        return False
    finally:
        pyplot.close("all")
    return True


def main() -> bool:
    """Return whether anything failed. Arguments choose examples by part of the name."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ["MPLBACKEND"] = "agg"
    parts = sys.argv[1:] or [""]
    outcomes = [passes(*e) for e in examples() if any(part in e[0] for part in parts)]
    print(f"{sum(outcomes)} examples passed, {outcomes.count(False)} failed")
    return not (outcomes and all(outcomes))


if __name__ == "__main__":
    sys.exit(main())
