"""Print pip constraints that hold each requirement of users at its lower bound."""

import re
from configparser import ConfigParser
from pathlib import Path

parser = ConfigParser(interpolation=None)
parser.read(Path(__file__).parent.parent / "settings.ini", encoding="utf-8")
# These are tools, for the checks and the pages.
UNPINNED = {"dev_requirements", "notebooks_requirements"}
for key, requirements in parser["DEFAULT"].items():
    if key.endswith("requirements") and key not in UNPINNED:
        for requirement in requirements.split():
            bound = re.match(r"([\w.-]+)(?:\[.*\])?>=([\d.]+)", requirement)
            if bound is None:
                raise SystemExit(f"{requirement} in settings.ini has no lower bound")
            print(f"{bound[1]}=={bound[2]}")
