"""Settings for a process that is weldcheck's own. A program that imports the library keeps its own."""

import atexit
import gc
from functools import cache


@cache
def collect_garbage_seldom() -> None:
    """Importing and laying out a report make many objects and little garbage, so scanning them is wasted time."""
    gc.set_threshold(200_000, 5, 5)
    atexit.register(gc.freeze)
