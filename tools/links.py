"""Find broken links and anchors in the site, and notebooks that its sidebar lacks.

Links to other sites are not followed, so the check needs no network.
"""

import re
from collections.abc import Iterator
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote, urlsplit

import yaml


class Page(HTMLParser):
    """The anchors that a page offers and the addresses that it refers to."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self.anchors: set[str] = {"", "top"}
        self.links: set[str] = set()
        self.feed(path.read_text("utf-8"))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        for name, value in attrs:
            if value and (name == "id" or (tag, name) == ("a", "name")):
                self.anchors.add(value)
            elif value and name in ("href", "src"):
                self.links.add(value)


def local_target(link: str, source: Path, root: Path) -> Path | None:
    """The file that a link in `source` leads to; None for another site."""
    url = urlsplit(link)
    if url.scheme or url.netloc:
        return None
    path = unquote(url.path)
    folder = root if path.startswith("/") else source.parent
    return (folder / path.lstrip("/")).resolve() if path else source


def site_problems(site: Path) -> Iterator[str]:
    pages = {path: Page(path) for path in sorted(site.resolve().rglob("*.html"))}
    if not (site / "index.html").exists():
        yield f"{site.name} has no index.html"
    for path, page in pages.items():
        for link in sorted(page.links):
            target = local_target(link, path, site)
            if target is None:
                continue
            if target.is_dir():
                target /= "index.html"
            anchor = unquote(urlsplit(link).fragment)
            if not target.exists():
                yield f"{path.name}: broken link to {link}"
            elif target in pages and anchor not in pages[target].anchors:
                yield f"{path.name}: no anchor for {link}"


def readme_problems(root: Path) -> Iterator[str]:
    readme = root / "README.md"
    prose = re.sub(r"(?s)```.*?```", "", readme.read_text("utf-8"))
    for link in re.findall(r"\]\(([^)\s]+)", prose):
        target = local_target(link, readme, root)
        if target is not None and not target.exists():
            yield f"README.md: broken link to {link}"


def notebooks(root: Path) -> list[Path]:
    """Every notebook under nbs/, at any depth."""
    found = root.glob("nbs/**/*.ipynb")
    return sorted(path for path in found if path.parent.name != ".ipynb_checkpoints")


def section_pages(root: Path, title: str) -> list[Path]:
    """The notebooks in a section of the sidebar, at any depth."""
    config = yaml.safe_load((root / "_quarto.yml").read_bytes())
    waiting = list(config["website"]["sidebar"]["contents"])
    for item in waiting:
        if not isinstance(item, dict):
            continue
        if item.get("section") == title:
            names = re.findall(r"[\w/-]+\.ipynb", str(item))
            return [root / "nbs" / name for name in names]
        waiting += item.get("contents", [])
    raise SystemExit(f"_quarto.yml: the sidebar has no section {title!r}")


def sidebar_problems(root: Path) -> Iterator[str]:
    config = yaml.safe_load((root / "_quarto.yml").read_bytes())
    listed = re.findall(r"[\w/-]+\.ipynb", str(config["website"]["sidebar"]))
    found = {path.relative_to(root / "nbs").as_posix() for path in notebooks(root)}
    for name in sorted(found | set(listed)):
        if name not in found:
            yield f"_quarto.yml: the sidebar lists {name}, which does not exist"
        elif listed.count(name) != 1:
            yield f"_quarto.yml: the sidebar must list {name} once"


def problems(root: Path, site: Path) -> list[str]:
    return [*sidebar_problems(root), *site_problems(site), *readme_problems(root)]
