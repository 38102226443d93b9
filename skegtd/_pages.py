"""What nbdev does to a notebook on its way to the site. Only the site uses this module.

Exported code is shown folded, and so is any hidden cell that the shown code needs.
Public names are linked to the reference, and rows of panels are marked for the styles.
"""

import ast
import json
import re
import symtable
from collections.abc import Iterator
from functools import cache
from itertools import takewhile
from pathlib import Path
from typing import Any

from nbdev.config import get_config
from nbdev.process import Processor
from fastcore.nbio import mk_cell

REFERENCE = "11_reference"
_EXPORTED = {"export", "exporti"}
_NAMES_IN_SUMMARY = 4  # more would not fit on one line
_MANY_PANELS = 3  # from here a row of panels is too small to read on a phone
# The package, the command and the distribution are all called skegtd.
_AMBIGUOUS = {"skegtd", "skegtd.fit"}
# Text in which no link may be made, or else a code span, whose content is group 1.
_SPAN = re.compile(
    r"^```(?s:.*?)^```|^#.*|\[(?:[^\[\]`]|`[^`]*`)*\]\([^)]*\)|'s `[^`]*`|`([^`\n]+)`",
    re.MULTILINE,
)


def _globals_read(scope: symtable.SymbolTable) -> Iterator[str]:
    """The global names that a scope, or any scope inside it, reads."""
    for symbol in scope.get_symbols():
        if symbol.is_referenced() and symbol.is_global():
            yield symbol.get_name()
    for inner in scope.get_children():
        yield from _globals_read(inner)


def _names(statement: ast.stmt) -> tuple[set[str], set[str]]:
    """The global names that a statement defines, and those that it needs."""
    scope = symtable.symtable(ast.unparse(statement), "cell", "exec")
    symbols = scope.get_symbols()
    defined = {s.get_name() for s in symbols if s.is_assigned() or s.is_imported()}
    needed = set(_globals_read(scope))
    if isinstance(statement, ast.AugAssign):
        return defined, needed | defined
    if isinstance(statement, ast.Assign):
        return defined, needed
    # A loop or a function may read a name that it has itself defined.
    return defined, needed - defined


def _statements(cell: Any) -> list[ast.stmt]:
    """A code cell's statements, without IPython's magics."""
    return ast.parse(re.sub(r"(?m)^[%!].*", "", cell.source)).body


def _is_unseen(cell: Any) -> bool:
    """Whether the notebook asks for a cell's code to be left off the page."""
    directives = cell.directives_
    if directives.keys() & _EXPORTED:
        return False
    if directives.keys() & {"hide", "default_exp"}:
        return True
    return "false" in (directives.get("echo"), directives.get("include"))


def needed_cells(cells: list[Any]) -> list[Any]:
    """The unseen code cells that define a name which later shown code uses."""
    found = []
    wanted: set[str] = set()
    for cell in reversed(cells):
        names = [_names(statement) for statement in _statements(cell)]
        if _is_unseen(cell):
            if not any(defined & wanted for defined, _ in names):
                continue
            found.append(cell)
        for defined, needed in reversed(names):
            wanted = (wanted - defined) | needed
    return found


def _summary(cell: Any) -> str:
    """The label of a folded cell: its role, and the first names that it defines."""
    statements = _statements(cell)
    exported = bool(cell.directives_.keys() & _EXPORTED)
    if all(isinstance(s, ast.Import | ast.ImportFrom) for s in statements):
        return "Library imports" if exported else "Imports"
    role = "Library code" if exported else "Setup"
    names = [
        s.name for s in statements if isinstance(s, ast.FunctionDef | ast.ClassDef)
    ]
    if len(names) > _NAMES_IN_SUMMARY:
        names = [*names[:_NAMES_IN_SUMMARY], "…"]
    return f"{role}: {', '.join(names)}" if names else role


def _fold(cell: Any) -> None:
    """Show a cell's code behind a label."""
    options = f'#| code-fold: true\n#| code-summary: "{_summary(cell)}"\n'
    replaced = r"(?m)^#\| *(echo|include|code-fold|code-summary):.*\n"
    cell.source = options + re.sub(replaced, "", cell.source)


def _is_folded(cell: Any) -> bool:
    return bool(cell.source.startswith("#| code-fold: true"))


def _has_many_panels(cell: Any) -> bool:
    """Whether a cell draws a wide figure of many panels."""
    described = r"Figure size (\d+)x(\d+) with (\d+) Axes"
    for output in cell.get("outputs", []):
        text = "".join(output.get("data", {}).get("text/plain", ""))
        if match := re.search(described, text):
            width, height, panels = map(int, match.groups())
            if panels >= _MANY_PANELS and width > height:
                return True
    return False


@cache
def _addresses(folder: Path) -> dict[str, str]:
    """The page and anchor in the reference of each public name.

    A method goes by "Class.method". Its own name leads to its first entry, if it has
    an underscore: words such as "plot" belong to other packages too.
    """
    entries = {}
    for path in sorted(folder.glob("*.ipynb")):
        for cell in json.loads(path.read_bytes())["cells"]:
            for output in cell.get("outputs", []):
                text = "".join(output.get("data", {}).get("text/markdown", ""))
                for anchor in re.findall(r"(?m)^## .* \{#(\S+)\}$", text):
                    entries[anchor.replace("-", ".")] = f"{path.name}#{anchor}"
    addresses = {f"skegtd.{name}": address for name, address in entries.items()}
    for name, address in entries.items():
        ending = name.rpartition(".")[2]
        if "_" in ending or ending.endswith("Regressor"):
            addresses.setdefault(ending, address)
    addresses |= entries
    return {name: to for name, to in addresses.items() if name not in _AMBIGUOUS}


def linked(markdown: str, addresses: dict[str, str]) -> str:
    """`markdown` with a link on the first mention in code of each name."""
    done = set()

    def link(span: re.Match[str]) -> str:
        call = re.fullmatch(r"(?:result\.|model\.|\.)?([\w.]+)(\(.*\))?", span[1] or "")
        if call is None or call[1] not in addresses or call[1] in done:
            return span[0]
        is_method = call.start(1) > 0
        if is_method and "_" not in call[1]:  # `model.fit()` is not our function
            return span[0]
        done.add(call[1])
        return f"[{span[0]}]({addresses[call[1]]})"

    return _SPAN.sub(link, markdown)


class Page(Processor):  # type: ignore[misc]
    """The processor that pyproject.toml names in `doc_procs`."""

    def end(self) -> None:
        """Rewrite the notebook's cells."""
        self._link_names()
        self._fold_code()
        self._open_with_prose()
        self._mark_panels()

    def _link_names(self) -> None:
        top = get_config().nbs_path
        depth = len(Path(self.nb.path_).resolve().relative_to(top.resolve()).parts) - 1
        code = "\n".join(c.source for c in self.nb.cells if c.cell_type == "code")
        # On the page of a class with a method `fit`, that word may mean the method.
        own_methods = set(re.findall(r"def ([a-z]+)\(\s*self\b", code))
        addresses = {
            name: f"{'../' * depth}{REFERENCE}/{address}"
            for name, address in _addresses(top / REFERENCE).items()
            if name not in own_methods
        }
        for cell in self.nb.cells:
            if cell.cell_type == "markdown":
                cell.source = linked(cell.source, addresses)

    def _fold_code(self) -> None:
        code = [cell for cell in self.nb.cells if cell.cell_type == "code"]
        needed = {id(cell) for cell in needed_cells(code)}
        for cell in code:
            hidden = bool(cell.directives_.keys() & {"hide", "default_exp"})
            if hidden:
                cell.outputs = []
            if cell.directives_.keys() & _EXPORTED or id(cell) in needed:
                _fold(cell)
            elif hidden:
                cell.source = None  # which nbdev takes for a deletion
        self.nb.cells = [cell for cell in self.nb.cells if cell.source is not None]

    def _open_with_prose(self) -> None:
        """Move any folded cells at the top to below the opening example."""
        front_matter, *cells = self.nb.cells
        leading = list(takewhile(_is_folded, cells))
        rest = cells[len(leading) :]
        for i, cell in enumerate(rest):
            if cell.cell_type == "code":
                place = i if _is_folded(cell) else i + 1
                self.nb.cells = [front_matter, *rest[:place], *leading, *rest[place:]]
                return

    def _mark_panels(self) -> None:
        cells = []
        for cell in self.nb.cells:
            if _has_many_panels(cell):
                cells.append(mk_cell("::::: {.panels}", "markdown"))
                cells.append(cell)
                cells.append(mk_cell(":::::", "markdown"))
            else:
                cells.append(cell)
        self.nb.cells = cells
