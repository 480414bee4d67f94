export const INTERRUPTER = String.raw`"""Ends an action that runs in the main thread, where a signal breaks into time.sleep and other waits."""

import signal
import threading

# Seconds that an action which asks cancelled() has to end by itself.
GRACE = 2


class Cancelled(BaseException):
    """Raised inside an action. Like KeyboardInterrupt, it passes "except Exception"."""


class Interrupter:
    def __init__(self):
        self._run, self._asks = None, False
        signal.signal(signal.SIGUSR1, self._raise)

    def _is_due(self):
        run = self._run
        return run is not None and run.cancelled_at is not None

    def _raise(self, *_):
        if self._is_due():
            raise Cancelled

    def cancelled(self):
        self._asks = True
        return self._is_due()

    def call(self, run, work):
        try:
            self._asks, self._run = False, run
            self._raise()
            return work()
        finally:
            self._run = None

    def interrupt(self, run):
        def send():
            if self._run is run:
                signal.pthread_kill(threading.main_thread().ident, signal.SIGUSR1)

        timer = threading.Timer(GRACE if self._asks else 0, send)
        timer.daemon = True
        timer.start()
`;
