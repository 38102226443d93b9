"""Find the paragraphs and the exported code that did not reach their page."""

import html
import json
import re
from collections.abc import Iterator
from pathlib import Path

from links import notebooks
from nbdev.config import nbpath2html

# Code, which is kept as it is, or else what a renderer rewrites: mathematics, the
# target of a link, attributes, HTML and the fences of blocks.
MARKUP = re.compile(
    r"^```[^\n]*|(`[^`\n]+`)|\$\$.*?\$\$|\$[^$\n]+\$|\]\([^)]*\)|\{[.#][^}]*\}"
    r"|<!--.*?-->|</?[a-z][^>\n]*>|&\w+;|^:::[^\n]*|\n",
    re.DOTALL | re.MULTILINE,
)
EXPORTED = re.compile(r"(?m)^#\| *export[is]?\b")


def letters(text: str) -> str:
    """The letters alone, which no renderer changes."""
    return re.sub(r"[^A-Za-z]", "", text)


def page_text(page: Path) -> str:
    """The text of a page's main column."""
    main = page.read_text("utf-8").partition("<main")[2].partition("</main>")[0]
    return html.unescape(re.sub(r"<[^>]*>", "", main))


def passages(cell: dict) -> list[str]:
    """The pieces of a cell that its page must show."""
    source = "".join(cell["source"])
    if cell["cell_type"] == "markdown":
        return MARKUP.sub(lambda match: match[1] or "\n", source).splitlines()
    if EXPORTED.search(source):
        return [re.sub(r"(?m)^#\|.*", "", source).strip()]
    return []


def page_of(notebook: Path, root: Path, site: Path) -> Path:
    """The page that a notebook becomes."""
    return site / nbpath2html(notebook.relative_to(root / "nbs"))


def lost_content(root: Path, site: Path) -> Iterator[str]:
    """A line for each passage of a notebook that its page lacks."""
    for notebook in notebooks(root):
        name = notebook.relative_to(root)
        page = page_of(notebook, root, site)
        if not page.exists():
            yield f"{name} has no page"
            continue
        shown = letters(page_text(page))
        for cell in json.loads(notebook.read_bytes())["cells"]:
            for passage in passages(cell):
                if letters(passage) not in shown:
                    yield f"{name}: its page lacks {passage[:60]!r}"
