export const EXECUTOR = String.raw`"""Runs a robot's setup, and then the tasks that it is asked for, one at a time, in the main thread."""

import json
import signal
import sys
import threading
import time
import uuid

from .data import Data
from .interrupter import GRACE, Cancelled, Interrupter
from .model_code import ModelCode
from .peers import Peer, trouble_with
from .request import Refusal, expect, parse, plan
from .ros import Ros
from .runs import Run, Runs


class Failure(Exception):
    pass


class Executor:
    def __init__(self, ros, folder, robot):
        self._ros, self._runs, self._peers = ros, Runs(ros), {}
        self._changed = threading.Condition()
        self._current, self._fault = None, None
        self._is_serving, self._is_stopping = False, False
        self._interrupter = Interrupter()
        names = {**ros.lend(), 'cancelled': self._interrupter.cancelled}
        self._code = ModelCode(folder, robot['actions'], names, ros.error)

    def serve(self):
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, self._on_signal)
        self._runs.announce('starting')
        error = self._code.set_up()
        self._fault = error and f'setup failed: {error}'
        self._is_serving = True
        self._runs.announce('failed' if error else 'idle', error=self._fault)
        self._ros.subscribe('task', self._on_request)
        self._ros.subscribe('cancel', self._on_cancel)
        threading.Thread(target=self._beat, daemon=True).start()
        while not self._is_stopping or self._current:
            with self._changed:
                run = self._changed.wait_for(lambda: self._current, 0.2)
            if run:
                self._perform(run)

    def _on_signal(self, *_):
        if not self._is_serving and not self._is_stopping:
            self._is_stopping = True
            raise KeyboardInterrupt
        # A handler may have broken into a thread that holds a lock.
        threading.Thread(target=self._stop, daemon=True).start()

    def _stop(self):
        with self._changed:
            if not self._is_stopping:
                self._is_stopping = True
                self._on_cancel('')

    def _beat(self):
        while self._ros.ok():
            self._runs.share()
            time.sleep(1)
        self._stop()

    def _wake(self):
        with self._changed:
            self._changed.notify_all()

    def _on_request(self, text):
        run = Run(uuid.uuid4().hex, '', text)
        with self._changed:
            try:
                request = parse(text, 'the request')
                run.id = expect(request.get('id', run.id), str, 'id')
                run.task = expect(request.get('task', ''), str, 'task')
                known = self._runs.get(run.id)
                if known:
                    # A sender repeats its request until it hears an answer.
                    if known.request not in (None, text):
                        self._runs.announce('refused', task=run.task, error=f'the id {run.id} was used before')
                    return
                self._accept(run, request)
            except (Refusal, RecursionError) as refusal:
                self._runs.report(run, 'refused', action=getattr(refusal, 'action', None), error=str(refusal))
                if self._current:
                    self._runs.publish(self._current.status)

    def _accept(self, run, request):
        me = self._ros.namespace
        if self._fault or self._is_stopping:
            raise Refusal(self._fault or 'the robot is stopping')
        if self._current:
            raise Refusal(f'the robot is busy with {self._current.task or "another task"}')
        if 'parts' in request and 'id' not in request:
            raise Refusal('a request with parts needs an id, the same for each robot')
        parts = request.get('parts', [{'robot': me, 'steps': request.get('steps')}])
        run.steps = plan(parts, request.get('arguments', {}))
        if me not in run.steps:
            raise Refusal(f'no part is for {me or "/"}')
        for step in run.steps[me]:
            self._code.check(step)
        for robot in run.steps.keys() - self._peers.keys() - {me}:
            self._peers[robot] = Peer(self._ros, robot, self._wake)
        self._current = run
        self._runs.report(run, 'accepted')
        self._changed.notify_all()

    def _on_cancel(self, text):
        try:
            run_id = expect(parse(text, 'a cancel').get('id'), str, 'id')
        except Refusal:
            run_id = None
        with self._changed:
            run = self._current
            if run and run_id in (None, run.id):
                # A cancel that is repeated at once must not break into the action's cleaning up.
                if run.cancelled_at is None or time.monotonic() - run.cancelled_at > GRACE:
                    run.cancelled_at = time.monotonic()
                    self._runs.report(run, 'cancelling', action=run.status.get('action'))
                    self._interrupter.interrupt(run)
                    self._changed.notify_all()
            elif run_id is not None and not self._runs.get(run_id):
                # Its request may still be on the way.
                self._runs.report(Run(run_id, ''), 'cancelled')
                if run:
                    self._runs.publish(run.status)

    def _perform(self, run):
        steps, where = run.steps[self._ros.namespace], {}
        try:
            for index, step in enumerate(steps):
                where = {'action': step.action, 'step': index + 1, 'steps': len(steps)}
                with self._changed:
                    self._await(run, step.after, 'done', 'done', where)
                    run.ready += 1
                    self._await(run, step.sync, 'ready', 'started', where)
                    run.started += 1
                    self._runs.report(run, 'running', **where)
                error = self._interrupter.call(run, lambda: self._code.act(step))
                if error:
                    raise Failure(error)
                if run.cancelled_at is not None:
                    raise Cancelled
                run.done += 1
            state, where = 'succeeded', {}
        except Failure as failure:
            state, where = 'failed', {**where, 'error': str(failure)}
        except (Cancelled, KeyboardInterrupt):
            state, where = 'cancelled', {**where, 'error': 'the robot was stopped' if self._is_stopping else None}
        with self._changed:
            self._current = None
            self._runs.report(run, state, **where)

    def _await(self, run, awaited, needed, needed_if_ended, where):
        """Wait until other robots have come so far with those steps."""
        told = None
        while run.cancelled_at is None:
            missing = []
            for robot, index in awaited:
                if robot == self._ros.namespace:
                    continue
                progress = self._peers[robot].progress(run.id)
                trouble = trouble_with(progress)
                if progress and progress[needed_if_ended if trouble else needed] > index:
                    continue
                name = f'{run.steps[robot][index].action} of {robot}'
                if trouble:
                    raise Failure(f'it waits for {name}, which {trouble}')
                missing.append(name)
            if not missing:
                return
            if missing != told:
                told = missing
                self._runs.report(run, 'waiting', waitsFor=missing, **where)
            self._changed.wait(0.5)
        raise Cancelled


def main(robots):
    names = sorted(each.name for each in robots.iterdir() if each.is_dir())
    if len(sys.argv) < 2 or sys.argv[1] not in names:
        sys.exit(f'usage: executor {{{",".join(names)}}}')
    sys.stdout.reconfigure(line_buffering=True)
    folder = robots / sys.argv[1]
    robot = json.loads((folder / 'robot.json').read_bytes())
    ros = Ros('executor')
    try:
        Data(ros, robot['data']).start()
        Executor(ros, folder, robot).serve()
        # For the last status to leave.
        time.sleep(0.2)
    except KeyboardInterrupt:
        pass
    finally:
        ros.close()
`;
