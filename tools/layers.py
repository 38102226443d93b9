"""Check that each exported module imports only from notebooks that sort before it."""

import ast
import re
import sys
from collections.abc import Iterator
from importlib.util import resolve_name
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# `Result.save` calls the writer, which knows every kind of result and so comes later.
EXCEPTIONS = {("skegtd.inference.results", "skegtd.models.saving")}


def imported(source: str, module: str) -> Iterator[str]:
    """The full name of each module, and of each name, that `source` imports from."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.ImportFrom):
            relative = "." * node.level + (node.module or "")
            parent = resolve_name(relative, module.rpartition(".")[0])
            yield parent
            yield from (f"{parent}.{alias.name}" for alias in node.names)


def problems() -> Iterator[str]:
    sources, origins = {}, {}
    for path in ROOT.glob("skegtd/**/[!_]*.py"):
        module = ".".join(path.relative_to(ROOT).with_suffix("").parts)
        sources[module] = path.read_text("utf-8")
        origin = re.search(r"File to edit: [./]*(nbs/\S+\.ipynb)", sources[module])
        if origin and (ROOT / origin[1]).exists():
            origins[module] = origin[1]
        else:
            yield f"{module} comes from no notebook"
    for module, origin in origins.items():
        for other in imported(sources[module], module):
            if origins.get(other, "") >= origin and (module, other) not in EXCEPTIONS:
                yield f"{origin} imports from {origins[other]}"


if __name__ == "__main__":
    sys.exit("\n".join(problems()) or None)
