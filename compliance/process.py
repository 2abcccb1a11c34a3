"""Settings for a process that is weldcheck's own. A program that imports the library keeps its own."""

import atexit
import gc
import os
import signal
import threading
from functools import cache


@cache
def tune() -> None:
    """Spares a short run the work that it has no use for. The sooner it is called, the more it saves."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # our matrices are too thin to share out
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # which it would search every installed package for
    gc.set_threshold(200_000, 5, 5)  # imports and page layout make many objects and little garbage
    atexit.register(gc.freeze)


def become_worker() -> None:
    """Leaves Ctrl-C to the parent process, and ends when the parent does, however that comes."""
    from multiprocessing import parent_process

    def leave_with_parent() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    tune()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=leave_with_parent, daemon=True).start()
