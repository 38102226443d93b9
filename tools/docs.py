"""Write README.md, build the site in _docs/ and check its links and its content.

Quarto renders the site through nbdev where it is installed, and smalldocs otherwise.
Both show the outputs saved in the notebooks; nothing is run.
"""

import argparse
import os
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from content import lost_content
from finish import link_notebooks, trim_search
from links import problems
from nbdev.config import nbpath2html
from nbdev.serve import proc_nbs
from readme import ROOT, stale_files, write_readme

SITE = ROOT / "_docs"


def run(program: str, *arguments: str | Path) -> None:
    """Run a program of this Python's environment, which need not be activated."""
    path = shutil.which(program, path=sysconfig.get_path("scripts")) or program
    result = subprocess.run([path, *arguments], stderr=subprocess.PIPE, text=True)
    # smalldocs remarks on each page and option that is meant for Quarto alone.
    expected = (
        r"(?m)^warning: .*(output-file is not read|html-math-method|html.grid).*\n"
    )
    sys.stderr.write(re.sub(expected, "", result.stderr))
    result.check_returncode()


@contextmanager
def linked_config() -> Iterator[None]:
    """Stand in for the link nbs/_quarto.yml where Git checked it out as text."""
    link = ROOT / "nbs/_quarto.yml"
    if link.is_symlink():
        yield
        return
    text = link.read_bytes()
    shutil.copyfile(ROOT / "_quarto.yml", link)
    try:
        yield
    finally:
        link.write_bytes(text)


def rewrite_site(pattern: str, replacement: str) -> None:
    """Replace throughout the site; {top} stands for the way up to its top folder."""
    for path in SITE.rglob("*"):
        if path.suffix in (".html", ".json", ".xml"):
            top = "../" * (len(path.relative_to(SITE).parts) - 1)
            text = path.read_text("utf-8")
            text = re.sub(pattern, replacement.format(top=top), text)
            path.write_text(text, "utf-8")


def render_with_smalldocs() -> None:
    # The command nbdev-proc-nbs would try to download Quarto.
    processed = proc_nbs(force=True)
    run("smalldocs", "render", "--quiet", processed)
    shutil.rmtree(SITE, ignore_errors=True)
    shutil.move(processed / SITE.name, SITE)
    # Give the pages the addresses that they have under Quarto, without numbers.
    numbered = list(SITE.rglob("[0-9]*_*.html"))
    stems = "|".join(re.escape(page.stem.partition("_")[2]) for page in numbered)
    rewrite_site(rf"\b\d+[a-z]*_({stems})\.html", r"\1.html")
    for page in numbered:
        page.rename(nbpath2html(page))


def use_local_katex(dist: Path) -> None:
    shutil.copytree(dist, SITE / "katex")
    rewrite_site(r'https://[^"]*/katex@[^/"]+/dist', "{top}katex")


def main() -> str | None:
    """Return what went wrong, if anything."""
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add(
        "--check",
        action="store_true",
        help="fail on a stale README.md; do not write it",
    )
    add("--readme", action="store_true", help="stop after README.md")
    add("--katex", type=Path, metavar="DIST", help="bundle KaTeX from its dist folder")
    options = parser.parse_args()
    katex = options.katex and options.katex.resolve()
    os.chdir(ROOT)

    if not options.check:
        write_readme()
    elif stale := stale_files():
        return f"Out of date: {', '.join(stale)}. Run python tools/docs.py --readme."
    if options.readme:
        return None

    with linked_config():
        if shutil.which("quarto"):
            run("nbdev-docs")
        else:
            render_with_smalldocs()
    link_notebooks(ROOT, SITE)
    trim_search(ROOT, SITE)
    if katex:
        use_local_katex(katex)
    if found := [*problems(ROOT, SITE), *lost_content(ROOT, SITE)]:
        return "\n".join(found)
    print(f"Built {SITE / 'index.html'}; no link is broken and no text is lost.")
    return None


if __name__ == "__main__":  # proc_nbs spawns workers, which import this file
    sys.exit(main())
