"""Timing for the peers in Python."""

import math
import sys
import time


def milliseconds(call):
    """As in timing.js, waiting for other programs does not count."""
    processor, clock = time.process_time(), time.perf_counter()
    call()
    elapsed = time.perf_counter() - clock
    busy = math.inf if sys.platform == "win32" else time.process_time() - processor
    return min(elapsed, busy) * 1e3
