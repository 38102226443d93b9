"""Run the command as `python -m skegtd`."""

import sys

from skegtd.cli import main

if __name__ == "__main__":
    sys.exit(main())
