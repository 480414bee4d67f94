export const PEERS = String.raw`"""What is known of another robot.

Each robot repeats, on task_progress, how far it has come in each of its latest runs. Any one message tells all,
so it does not matter which were missed.
"""

import json
import time

ENDS = ('succeeded', 'failed', 'cancelled', 'refused')

# Seconds without a message, after which a robot that has taken a part is given up.
SILENCE = 15


class Peer:
    def __init__(self, ros, robot, on_news=lambda: None):
        self.heard_at = None
        self._runs, self._taken, self._on_news = {}, set(), on_news
        ros.subscribe(f'{robot}/task_progress', self._hear, kept=1)

    def _hear(self, text):
        try:
            runs = {
                key: {'state': run['state'], **{name: int(run[name]) for name in ('ready', 'started', 'done')}}
                for key, run in json.loads(text).items()}
        except (ValueError, TypeError, KeyError, AttributeError):
            return
        self._runs, self.heard_at = runs, time.monotonic()
        self._on_news()

    def progress(self, run_id):
        """Give the state of a run, and how many of its steps are ready, started and done. None before it begins."""
        run = self._runs.get(run_id)
        if run is None:
            return {'state': 'restarted', 'ready': 0, 'started': 0, 'done': 0} if run_id in self._taken else None
        self._taken.add(run_id)
        if run['state'] not in ENDS and time.monotonic() - self.heard_at > SILENCE:
            return {**run, 'state': 'silent'}
        return run


def trouble_with(progress):
    """Say why a robot will do no more of a run, if that is so."""
    return progress and {
        'failed': 'has failed',
        'cancelled': 'was cancelled',
        'refused': 'has refused the task',
        'succeeded': 'has finished without it',
        'restarted': 'was restarted',
        'silent': f'has not been heard for {SILENCE} s',
    }.get(progress['state'])
`;
