"""Check that each exported module imports only from lower-numbered notebooks."""

import ast
import re
import sys
from collections.abc import Iterator
from pathlib import Path

LIBRARY = Path(__file__).resolve().parent.parent / "skegtd"


def problems() -> Iterator[str]:
    sources = {path.stem: path.read_text("utf-8") for path in LIBRARY.glob("[!_]*.py")}
    numbers = {}
    for name, text in sources.items():
        origin = re.search(r"File to edit: \.\./(nbs/(\d+)_\w+\.ipynb)", text)
        if origin and (LIBRARY.parent / origin[1]).exists():
            numbers[name] = int(origin[2])
        else:
            yield f"skegtd/{name}.py comes from no notebook"
    for name, number in numbers.items():
        for node in ast.walk(ast.parse(sources[name])):
            if isinstance(node, ast.ImportFrom) and node.level:
                used = [node.module] if node.module else [a.name for a in node.names]
                for other in used:
                    if numbers.get(other, -1) >= number:
                        yield f"{name} ({number}) imports {other} ({numbers[other]})"


if __name__ == "__main__":
    sys.exit("\n".join(problems()) or None)
