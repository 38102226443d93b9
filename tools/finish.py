"""The last steps of the site, which are the same for both renderers."""

import json
import re
import shutil
from pathlib import Path

from content import EXPORTED, page_of
from links import notebooks, section_pages


def link_notebooks(root: Path, site: Path) -> None:
    """Copy each notebook into the site, and link to it under its page's title."""
    for notebook in notebooks(root):
        name = notebook.relative_to(root / "nbs")
        copy = site / "notebooks" / name
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(notebook, copy)

        address = "../" * (len(name.parts) - 1) + f"notebooks/{name.as_posix()}"
        link = (
            f'<p class="notebook-link">Notebook: <a href="{address}" download>'
            f"nbs/{name.as_posix()}</a></p>"
        )
        page = page_of(notebook, root, site)
        text, found = re.subn(
            r'(?s)<header id="title-block-header".*?</header>',
            rf"\g<0>\n{link}",
            page.read_text("utf-8"),
            count=1,
        )
        if not found:
            raise SystemExit(f"{name}: its page has no title")
        page.write_text(text, "utf-8")


def on_one_line(text: str) -> str:
    return " ".join(text.split())


def library_code(notebook: Path) -> list[str]:
    """The source of each exported cell, as a search index holds it."""
    cells = json.loads(notebook.read_bytes())["cells"]
    sources = ["".join(cell["source"]) for cell in cells]
    exported = filter(EXPORTED.search, sources)
    return [on_one_line(re.sub(r"(?m)^#\|.*", "", source)) for source in exported]


def trim_search(root: Path, site: Path) -> None:
    """Keep the internals out of the search's first results.

    The library's code is left out of the index, and a page under Internals in the
    sidebar is found only by its title.
    """
    sources = {page_of(path, root, site): path for path in notebooks(root)}
    internals = section_pages(root, "Internals")
    index = site / "search.json"
    kept = []
    titled = set()
    for entry in json.loads(index.read_bytes()):
        page = entry["href"].partition("#")[0]
        notebook = sources[site / page]
        if notebook not in internals:
            text = on_one_line(entry["text"])
            for code in library_code(notebook):
                text = text.replace(code, "")
            kept.append(entry | {"text": text})
        elif page not in titled:
            titled.add(page)
            kept.append(entry | {"href": page, "section": "", "text": ""})
    index.write_text(json.dumps(kept, ensure_ascii=False), "utf-8")
