"""`python -m orthobar` is the `orthobar` command, for a machine with no .NET."""

import os
import sys

from ._tool import EXECUTABLE

os.execv(EXECUTABLE, ["orthobar", *sys.argv[1:]])
