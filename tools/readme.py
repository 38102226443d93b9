"""Write README.md from nbs/index.ipynb and its saved outputs."""

import base64
import json
import posixpath
import re
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PICTURES = "index_files"
NOTICE = "<!-- Written by tools/docs.py from nbs/index.ipynb; edit the notebook. -->"
HIDDEN = r"(?m)^#\| *(hide|exporti?|default_exp|include: false)\b"


def fenced(text: str, language: str = "") -> str:
    return f"```{language}\n{text.rstrip()}\n```"


def relink(markdown: str) -> str:
    """Make links that start in nbs/ start at the top of the repository."""
    relative = r"(?<=\]\()(?![a-z]+:|#)[^)\s]+"
    return re.sub(relative, lambda m: posixpath.normpath(f"nbs/{m[0]}"), markdown)


def output_markdown(output: dict, alt: str, files: dict[str, bytes]) -> str:
    """One saved output as Markdown. A picture is added to `files`."""
    bundle = output.get("data") or {"text/plain": output["text"]}
    data = {kind: "".join(content) for kind, content in bundle.items()}
    if "image/png" in data:
        path = f"{PICTURES}/figure-{len(files) + 1}.png"
        files[path] = base64.b64decode(data["image/png"])
        return f"![{alt}]({path})"
    if "text/markdown" in data:
        return relink(data["text/markdown"])
    if "text/html" in data and data["text/plain"].startswith("<"):
        return re.sub(r"(?s)<style.*?</style>", "", data["text/html"]).strip()
    return fenced(data["text/plain"])


def code_markdown(cell: dict, files: dict[str, bytes]) -> list[str]:
    """A code cell and its outputs, as far as its directives show them."""
    source, directive = "".join(cell["source"]), r"(?m)^#\| *(.*)\n?"
    directives = set(re.findall(directive, source))
    if re.search(HIDDEN, source):
        return []
    parts = []
    if "echo: false" not in directives:
        parts.append(fenced(re.sub(directive, "", source), "python"))
    if "output: false" not in directives:
        alt = re.search(r'(?m)^#\| *fig-alt: *"?(.*?)"?$', source)
        for output in cell["outputs"]:
            parts.append(output_markdown(output, alt[1] if alt else "", files))
    return parts


def readme_files() -> dict[str, bytes]:
    """The content of README.md and its pictures, by path."""
    files: dict[str, bytes] = {}
    parts = [NOTICE]
    for cell in json.loads((ROOT / "nbs/index.ipynb").read_bytes())["cells"]:
        if cell["cell_type"] == "markdown":
            parts.append(relink("".join(cell["source"])))
        elif cell["cell_type"] == "code":
            parts += code_markdown(cell, files)
    return {**files, "README.md": ("\n\n".join(parts) + "\n").encode()}


def stale_files() -> list[str]:
    """The files that differ from what the notebook gives."""
    stale = []
    for name, content in readme_files().items():
        saved = (ROOT / name).read_bytes() if (ROOT / name).exists() else b""
        # Git may check text out with Windows line ends.
        if content not in (saved, saved.replace(b"\r\n", b"\n")):
            stale.append(name)
    return stale


def write_readme() -> None:
    for old in (ROOT / PICTURES).glob("figure-*.png"):
        old.unlink()
    for name, content in readme_files().items():
        (ROOT / name).parent.mkdir(exist_ok=True)
        (ROOT / name).write_bytes(content)
