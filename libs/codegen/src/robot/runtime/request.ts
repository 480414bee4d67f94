export const REQUEST = String.raw`"""Checks a request for a task, and works out what each of its steps waits for."""

from collections import Counter, defaultdict, namedtuple
import json
import re

# "after" and "sync" are lists of (robot, index of a step).
Step = namedtuple('Step', 'action arguments after sync')

SUBSTITUTION = re.compile(r'\$\((?:var\s+(\w+)\s*|dollar)\)')


class Refusal(Exception):
    """Why a request cannot be taken."""

    def __init__(self, reason, action=None):
        super().__init__(reason)
        self.action = action


def expect(value, kind, what):
    if not isinstance(value, kind):
        words = {dict: 'an object', list: 'a list', str: 'text'}[kind]
        raise Refusal(f'{what} has to be {words}')
    return value


def parse(text, what):
    try:
        return expect(json.loads(text), dict, what)
    except (ValueError, RecursionError) as error:
        raise Refusal(f'{what} is not JSON: {error}') from None


def namespace_of(robot):
    """Give a robot's namespace with a / before it and none after it."""
    name = expect(robot, str, "a part's robot").strip('/')
    if not re.fullmatch(r'([A-Za-z]\w*(/[A-Za-z]\w*)*)?', name, re.ASCII):
        raise Refusal(f'{robot} cannot be the namespace of a robot')
    return name and '/' + name


def fill_in(value, arguments):
    """Replace each $(var name). One that is the whole of a text keeps the type of its value."""
    def value_of(match):
        if match[1] is None:
            return '$'
        if arguments.get(match[1]) is None:
            raise Refusal(f'the argument {match[1]} has no value')
        return arguments[match[1]]

    def text_of(match):
        found = value_of(match)
        return found if isinstance(found, str) else json.dumps(found)

    if isinstance(value, list):
        return [fill_in(item, arguments) for item in value]
    if isinstance(value, dict):
        return {key: fill_in(item, arguments) for key, item in value.items()}
    if not isinstance(value, str):
        return value
    whole = SUBSTITUTION.fullmatch(value)
    return value_of(whole) if whole else SUBSTITUTION.sub(text_of, value)


def plan(parts, arguments):
    """Give the steps of each robot."""
    expect(arguments, dict, 'arguments')
    written = {}
    for part in expect(parts, list, 'parts'):
        robot = namespace_of(expect(part, dict, 'a part').get('robot'))
        if robot in written:
            raise Refusal(f'{robot} has two parts, which would run at the same time')
        written[robot] = [expect(step, dict, 'a step') for step in expect(part.get('steps'), list, 'steps')]

    by_id, meetings, meeting_of, uses = defaultdict(list), defaultdict(list), {}, Counter()
    for robot, steps in written.items():
        for index, step in enumerate(steps):
            if 'id' in step:
                by_id[expect(step['id'], str, "a step's id")].append((robot, index))
            if 'sync' in step:
                # A robot's second step with a word meets the others' second.
                word = expect(step['sync'], str, 'sync')
                uses[robot, word] += 1
                meeting_of[robot, index] = meetings[word, uses[robot, word]]
                meeting_of[robot, index].append((robot, index))

    def planned(robot, index, step):
        action = expect(step.get('action'), str, "a step's action")
        after = []
        for name in expect(step.get('after', []), list, 'after'):
            if expect(name, str, 'an item of after') not in by_id:
                raise Refusal(f'{action} waits for {name}, which is the id of no step', action)
            after += by_id[name]
        values = fill_in(expect(step.get('arguments', []), list, "a step's arguments"), arguments)
        return Step(action, values, after, [each for each in meeting_of.get((robot, index), []) if each[0] != robot])

    result = {robot: [planned(robot, *each) for each in enumerate(steps)] for robot, steps in written.items()}
    _refuse_deadlock(result)
    return result


def _refuse_deadlock(steps):
    done = dict.fromkeys(steps, 0)

    def is_ready(robot, index):
        return done[robot] >= index and all(done[other] > at for other, at in steps[robot][index].after)

    while True:
        left = [(robot, index) for robot, index in done.items() if index < len(steps[robot])]
        free = [robot for robot, at in left if all(is_ready(*each) for each in [(robot, at), *steps[robot][at].sync])]
        if not left:
            return
        if not free:
            names = ', '.join(f'{steps[robot][index].action} of {robot}' for robot, index in left)
            raise Refusal(f'these steps would wait for ever: {names}')
        for robot in free:
            done[robot] += 1
`;
