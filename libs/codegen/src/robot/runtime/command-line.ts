export const COMMAND_LINE = String.raw`"""Makes a request of run_task's command line."""

import argparse
import json
from pathlib import Path
import re
import sys
import uuid

from .request import Refusal, expect, namespace_of, parse, plan


def read_command_line(tasks):
    """Give the request, and the seconds to wait for a robot."""
    parser = argparse.ArgumentParser(
        prog='run_task',
        description='Start a task and follow it. Ctrl+C cancels it.',
        epilog='Exit codes: 0 succeeded, 1 failed, 2 not started, 130 cancelled.')
    parser.add_argument(
        'task', help=f'a file from "catalog match TASK --json", - for stdin, or one of: {", ".join(tasks) or "(none)"}')
    parser.add_argument(
        'words', nargs='*', default=[], metavar='part=robot | name:=value',
        help="the namespace of the robot that does a part, or a value for one of the task's arguments")
    parser.add_argument(
        '--wait', type=float, default=60, metavar='SECONDS', help='how long a robot may take to answer (default: 60)')
    options = parser.parse_intermixed_args()
    task = tasks.get(options.task) or _read_task(options.task, tasks)
    return _request_for(task, options.words), options.wait


def _read_task(path, tasks):
    try:
        content = sys.stdin.buffer.read() if path == '-' else Path(path).read_bytes()
    except OSError as error:
        names = ', '.join(tasks) or 'none'
        raise Refusal(f'{path} is no task of this package (it has {names}), and no file: {error.strerror}') from None
    try:
        text = content.decode(json.detect_encoding(content))
    except UnicodeError:
        text = content.decode('latin-1')
    try:
        task = parse(text, 'it')
        expect(task.get('task'), str, 'task')
        expect(task.get('arguments', {}), dict, 'arguments')
        for part in expect(task.get('parts'), list, 'parts'):
            expect(expect(part, dict, 'a part').get('name'), str, "a part's name")
            if part.get('proposed') is not None:
                expect(expect(part['proposed'], dict, 'proposed').get('name'), str, "a proposed robot's name")
    except Refusal as refusal:
        raise Refusal(f'{path}: {refusal}\n  hint: "catalog match TASK --json" prints such a file') from None
    return task


def _request_for(task, words):
    defaults = task.get('arguments', {})
    arguments = dict(defaults)
    robots = {part['name']: _proposed_for(part) for part in task['parts']}
    for word in words:
        name, sign, value = re.fullmatch(r'(.*?)(:=|=|$)(.*)', word, re.DOTALL).groups()
        if not sign:
            raise Refusal(f'{word} is neither part=robot nor name:=value')
        kind, known = ('argument', arguments) if sign == ':=' else ('part', robots)
        if name not in known:
            raise Refusal(f'{task["task"]} has no {kind} {name}; it has {", ".join(known) or "none"}')
        known[name] = _typed(value, defaults[name]) if sign == ':=' else value
    for name, value in arguments.items():
        if value is None:
            raise Refusal(f'{task["task"]} needs a value for {name}; add {name}:=VALUE')
    for name, robot in robots.items():
        if robot is None:
            raise Refusal(f'no robot is proposed for {name}; add {name}=ROBOT')
    parts = [
        {'name': part['name'], 'robot': namespace_of(robots[part['name']]), 'steps': part.get('steps')}
        for part in task['parts']]
    plan(parts, arguments)
    return {'task': task['task'], 'id': uuid.uuid4().hex, 'arguments': arguments, 'parts': parts}


def _proposed_for(part):
    """Give the namespace that the launch file of the proposed robot has by default."""
    robot = part.get('proposed')
    return robot and re.sub(r'^(?![A-Za-z])', 'robot_', re.sub(r'[^A-Za-z0-9]+', '_', robot['name']))


def _typed(text, default):
    """Read a value as the type of its default, or else as the JSON or the text that it looks like."""
    if isinstance(default, str):
        return text
    try:
        value = json.loads(text.lower() if text in ('True', 'False') else text)
    except ValueError:
        value = float(text) if re.fullmatch(r'[-+]?(\d+\.\d*|\.\d+)', text) else text
    return float(value) if isinstance(default, float) and type(value) is int else value
`;
