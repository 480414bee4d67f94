export const RUN_TASK = String.raw`"""Sends a task to its robots, and prints what they report until all have ended."""

from functools import partial
import json
import queue
import signal
import sys
import time

from .command_line import read_command_line
from .peers import ENDS, Peer, trouble_with
from .request import Refusal, parse

# The exit code is that of the first of these states that some robot has ended in.
EXIT_CODES = {'refused': 2, 'absent': 2, 'cancelled': 130, 'failed': 1, 'lost': 1, 'succeeded': 0}

# Seconds after which what has had no answer is sent again.
REPEAT = 0.25


class Part:
    """One robot's share of the run."""

    def __init__(self, ros, robot, request, inbox):
        self._name, self._request = robot or '/', request
        self._ask, self._cancel = ros.publisher(f'{robot}/task'), ros.publisher(f'{robot}/cancel')
        self._peer = Peer(ros, robot)
        self._is_heard, self._is_asked, self._line, self.state = False, False, None, None
        ros.subscribe(f'{robot}/task_status', lambda text: inbox.put(partial(self._hear, text)), kept=100)

    def _hear(self, text):
        self._is_heard = True
        try:
            status = parse(text, 'a status')
        except Refusal:
            return
        if status.get('id') == self._request['id'] and self.state not in EXIT_CODES:
            details = [status.get('action'), 'waitsFor' in status and 'needs ' + ', '.join(status['waitsFor'])]
            self._show(status['state'], *details, status.get('error'))

    def _show(self, state, *details):
        self.state = state
        line = f'{self._name} {state}' + ''.join(f': {each}' for each in details if each)
        if line != self._line:
            self._line = line
            print(line, flush=True)

    def pursue(self, is_cancelled, is_late):
        progress = self._peer.progress(self._request['id'])
        if progress and progress['state'] not in ENDS and trouble_with(progress):
            self._show('lost', f'it {trouble_with(progress)}')
        elif is_cancelled and not self._is_asked:
            self._show('cancelled', 'it had not been asked yet')
        elif self.state is None and is_late:
            self.cancel()
            self._show('absent', 'no executor answers there; is the robot launched, and its setup done?')
        elif is_cancelled and self.state != 'cancelling':
            self.cancel()
        elif self.state is None and self._is_heard and self._peer.heard_at is not None:
            self._is_asked = True
            self._ask(json.dumps(self._request))

    def cancel(self):
        self._cancel(json.dumps({'id': self._request['id']}))


def follow(ros, request, deadline):
    inbox, interrupts = queue.Queue(), []
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: interrupts.append(time.monotonic()))
    parts = [Part(ros, part['robot'], request, inbox) for part in request['parts']]
    due = 0
    while ros.ok():
        left = [part for part in parts if part.state not in EXIT_CODES]
        if not left:
            return next((code for state, code in EXIT_CODES.items() if any(p.state == state for p in parts)), 0)
        if interrupts and interrupts[-1] - interrupts[0] > 1:
            for part in left:
                part.cancel()
            time.sleep(REPEAT)
            break
        if time.monotonic() >= due:
            due = time.monotonic() + REPEAT
            cannot_start = any(part.state in ('refused', 'absent') for part in parts)
            for part in left:
                part.pursue(bool(interrupts) or cannot_start, time.monotonic() > deadline)
        try:
            inbox.get(timeout=0.05)()
        except queue.Empty:
            pass
    return EXIT_CODES['cancelled']


def main(tasks):
    try:
        request, patience = read_command_line(json.loads(tasks.read_bytes()))
        deadline = time.monotonic() + patience
        # ROS would take each name:=value for a remapping, and rospy does so on import.
        del sys.argv[1:]
        from .ros import Ros, is_reachable
        while not is_reachable():
            if time.monotonic() > deadline:
                raise Refusal('no ROS master answers; launch the robots first')
            time.sleep(REPEAT)
        ros = Ros('run_task', anonymous=True)
    except (Refusal, RecursionError) as refusal:
        print(f'run_task: {refusal}', file=sys.stderr)
        sys.exit(EXIT_CODES['refused'])
    except KeyboardInterrupt:
        sys.exit(EXIT_CODES['cancelled'])
    try:
        sys.exit(follow(ros, request, deadline))
    finally:
        ros.close()
`;
