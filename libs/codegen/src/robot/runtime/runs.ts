export const RUNS = String.raw`"""A robot's runs of tasks, and what it publishes of them."""

import json
import threading

from .peers import ENDS

# How many finished runs other robots can still learn of.
REMEMBERED = 100


class Run:
    def __init__(self, run_id, task, request=None):
        self.id, self.task, self.request = run_id, task, request
        self.state = 'accepted'
        self.status = None
        # The steps of every robot, and how many of this one's have come how far.
        self.steps = {}
        self.ready = self.started = self.done = 0
        self.cancelled_at = None


class Runs:
    def __init__(self, ros):
        self._ros, self._runs, self._lock = ros, {}, threading.RLock()
        self._status = ros.publisher('task_status', kept=100)
        self._progress = ros.publisher('task_progress', kept=1)

    def get(self, run_id):
        return self._runs.get(run_id)

    def announce(self, state, **more):
        """Publish a status that belongs to no run."""
        self.publish({'task': '', 'state': state, **more})

    def report(self, run, state, **more):
        with self._lock:
            run.state = state
            self._runs.pop(run.id, None)
            self._runs[run.id] = run
            for old in [each for each in self._runs.values() if each.state in ENDS][:-REMEMBERED]:
                del self._runs[old.id]
            run.status = {'task': run.task, 'id': run.id, 'state': state, **more}
            self.publish(run.status)
            self.share()

    def publish(self, status):
        status = {key: value for key, value in status.items() if value is not None}
        self._status(json.dumps({'robot': self._ros.namespace or '/', **status}))
        words = ' '.join(str(status[key]) for key in ('task', 'state', 'action', 'error') if status.get(key))
        log = self._ros.error if status['state'] in ('failed', 'refused') else self._ros.info
        log(words.encode(errors='replace').decode())

    def share(self):
        with self._lock:
            self._progress(json.dumps({
                run.id: {'state': run.state, 'ready': run.ready, 'started': run.started, 'done': run.done}
                for run in self._runs.values()}))
`;
