"""Asks all nodes at once for their parameters and lifecycle state."""

import time

from lifecycle_msgs.srv import GetState
from rcl_interfaces.srv import DescribeParameters, GetParameters, ListParameters
from rclpy.executors import SingleThreadedExecutor

from values import encode

# By the numbers of rcl_interfaces/msg/ParameterType.
TYPES = {
    1: ('Boolean', lambda value: value.bool_value),
    2: ('Integer', lambda value: value.integer_value),
    3: ('Double', lambda value: value.double_value),
    4: ('String', lambda value: value.string_value),
    5: ('Base64', lambda value: b''.join(value.byte_array_value)),
    6: ('Array[Boolean]', lambda value: list(value.bool_array_value)),
    7: ('Array[Integer]', lambda value: list(value.integer_array_value)),
    8: ('Array[Double]', lambda value: list(value.double_array_value)),
    9: ('Array[String]', lambda value: list(value.string_array_value)),
}
UNSET = ('*', lambda value: None)
RETRY_SECONDS = 1.0


def ask_nodes(probe, nodes, timeout):
    executor = SingleThreadedExecutor()
    executor.add_node(probe)
    waiting = [(node, interview(probe, node)) for node in nodes]
    deadline = time.monotonic() + timeout
    while waiting and time.monotonic() < deadline:
        waiting = [(node, steps) for node, steps in waiting if next(steps, False)]
        executor.spin_once(timeout_sec=0.01)
    for node, _ in waiting:
        node['status'] = 'silent'


def ask(client, **request):
    """Yields until there is an answer. One is lost if the server has yet to discover the client, so ask again."""
    while not client.service_is_ready():
        yield True
    calls, asked = [], None
    while not any(call.done() for call in calls):
        if asked is None or time.monotonic() - asked > RETRY_SECONDS:
            calls.append(client.call_async(client.srv_type.Request(**request)))
            asked = time.monotonic()
        yield True
    return next(call.result() for call in calls if call.done())


def interview(probe, node):
    served = {(port['name'], port['type']) for port in node['ports'] if port['kind'] == 'serviceservers'}

    def client_of(service, step):
        name, package = f"{node['name']}/{step}", service.__module__.split('.')[0]
        return probe.create_client(service, name) if (name, f'{package}/srv/{service.__name__}') in served else None

    state = client_of(GetState, 'get_state')
    lister = client_of(ListParameters, 'list_parameters')
    getter = client_of(GetParameters, 'get_parameters')
    describer = client_of(DescribeParameters, 'describe_parameters')
    if state:
        node['state'] = (yield from ask(state)).current_state.label
    if lister and getter and describer:
        names = list((yield from ask(lister)).result.names)
        values = yield from ask_each(getter, names, 'values')
        descriptors = yield from ask_each(describer, names, 'descriptors')
        node['parameters'] = [parameter_of(*each) for each in zip(names, values, descriptors)]


def ask_each(client, names, field):
    """A node answers with nothing at all if one of the parameters has no value."""
    answers = list(getattr((yield from ask(client, names=names)), field))
    if len(answers) == len(names):
        return answers
    if len(names) <= 1:
        return [None] * len(names)
    half = len(names) // 2
    return (yield from ask_each(client, names[:half], field)) + (yield from ask_each(client, names[half:], field))


def parameter_of(name, value, descriptor):
    type_name, read = TYPES.get(value and value.type, UNSET)
    parameter = {'name': name, 'type': type_name, 'value': encode(read(value))}
    if descriptor:
        if type_name == '*':
            parameter['type'] = TYPES.get(descriptor.type, UNSET)[0]
        parameter.update(
            description=descriptor.description,
            readOnly=descriptor.read_only,
            isDynamic=getattr(descriptor, 'dynamic_typing', False),
        )
        for bounds in [*descriptor.integer_range, *descriptor.floating_point_range]:
            parameter['range'] = [encode(each) for each in (bounds.from_value, bounds.to_value, bounds.step or None)]
    return parameter
