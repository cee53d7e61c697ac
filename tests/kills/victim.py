"""A process that is let run in measured doses, and then killed. Linux only."""

import ctypes
import os
import select
import signal
import subprocess
import threading
import time
from contextlib import contextmanager

libc = ctypes.CDLL(None, use_errno=True)
IN_MODIFY = 2

# Only so many victims run at once. The others are stopped, and cost nothing.
cores = threading.Semaphore(len(os.sched_getaffinity(0)))


class Loss(Exception):
    """The program has broken a promise."""


@contextmanager
def writes_in(folder):
    """Yields a descriptor that can be read once a file in the folder is written to."""
    events = libc.inotify_init1(os.O_CLOEXEC)
    if events < 0 or libc.inotify_add_watch(events, os.fsencode(folder), IN_MODIFY) < 0:
        raise OSError(ctypes.get_errno(), "inotify")
    try:
        yield events
    finally:
        os.close(events)


def is_writing(pid, folder):
    """Whether a stopped process has a file in the folder open for writing. A window's lock does not count."""
    targets = {link: os.readlink(link) for link in list(os.scandir(f"/proc/{pid}/fd"))}
    return any(target.startswith(f"{folder}/") and not target.endswith(".lock")
               and link.stat(follow_symlinks=False).st_mode & 0o200 for link, target in targets.items())


class Victim:
    """Starts stopped, and is stopped between calls. Each call that lets it run returns False if it has ended."""

    def __init__(self, arguments, folder):
        self.folder = folder
        # Nice, so that this process wakes in time to catch a save.
        self.process = subprocess.Popen(["nice", "-n", "5", *arguments], cwd=folder, stdout=subprocess.DEVNULL,
                                        stderr=subprocess.PIPE, text=True)
        clock = ctypes.c_int()
        libc.clock_getcpuclockid(self.process.pid, ctypes.byref(clock))
        self.clock = clock.value
        self._stop()

    def _state(self, options):
        return os.waitid(os.P_PID, self.process.pid, os.WEXITED | os.WNOWAIT | options)

    def _stop(self):
        os.kill(self.process.pid, signal.SIGSTOP)
        return self._state(os.WSTOPPED).si_code == os.CLD_STOPPED

    def work(self, seconds, events=()):
        """Runs for so much processor time, whatever the load, or until one of `events` can be read."""
        with cores:
            end = time.clock_gettime(self.clock) + seconds
            os.kill(self.process.pid, signal.SIGCONT)
            while (left := end - time.clock_gettime(self.clock)) > 0 and not self._state(os.WNOHANG):
                if select.select(events, [], [], min(max(left / 2, 0.001), 0.02))[0]:
                    break
            return self._stop()

    def work_until_saving(self, seconds):
        """Runs until it writes to a file in its folder, or for so much processor time."""
        with writes_in(self.folder) as events:
            return self.work(seconds, [events])

    def is_saving(self):
        return is_writing(self.process.pid, self.folder)

    def kill(self):
        """Returns the exit status, negative for a signal, and what went to standard error."""
        self.process.kill()
        errors = self.process.communicate()[1]
        return self.process.returncode, errors
