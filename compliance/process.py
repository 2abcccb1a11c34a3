"""Settings for a process that is weldcheck's own. A program that imports the library keeps its own."""

import atexit
import gc
import os
import signal
import threading
from functools import cache


@cache
def collect_garbage_seldom() -> None:
    """Importing and laying out a report make many objects and little garbage, so scanning them is wasted time."""
    gc.set_threshold(200_000, 5, 5)
    atexit.register(gc.freeze)


def become_worker() -> None:
    """Leaves Ctrl-C to the parent process, and ends when the parent does, however that comes."""
    from multiprocessing import parent_process

    def leave_with_parent() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    collect_garbage_seldom()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=leave_with_parent, daemon=True).start()
