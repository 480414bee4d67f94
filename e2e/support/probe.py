"""A node of either ROS that does what lines of JSON on stdin ask, and answers on stdout."""

import importlib
import json
import sys
import threading
import time

IS_ROS2 = sys.argv[1] == '2'
printing = threading.Lock()


def say(**line):
    with printing:
        print(json.dumps(line), flush=True)


def load(type_name, ending=''):
    package, kind, name = type_name.split('/')
    module = kind if IS_ROS2 or kind == 'srv' else 'msg'
    return getattr(importlib.import_module(f'{package}.{module}'), name + ending)


def wait(is_done, what):
    deadline = time.monotonic() + 60
    while not is_done():
        if time.monotonic() > deadline:
            raise TimeoutError(what)
        time.sleep(0.01)


if IS_ROS2:
    import rclpy
    from rclpy.action import ActionClient
    from rclpy.qos import DurabilityPolicy, QoSProfile
    from rosidl_runtime_py import message_to_ordereddict as plain, set_message_fields

    rclpy.init()
    node = rclpy.create_node('probe')
    threading.Thread(target=rclpy.spin, args=[node], daemon=True).start()

    def make(message_class, fields):
        message = message_class()
        set_message_fields(message, fields)
        return message

    def result_of(future):
        wait(future.done, 'no answer')
        return future.result()

    def advertise(name, type_name):
        publisher = node.create_publisher(load(type_name), name, 100)
        wait(publisher.get_subscription_count, f'nobody subscribes to {name}')
        # The other end may learn of the match later.
        time.sleep(0.3)
        return publisher

    def subscribe(name, type_name, callback, latched):
        durability = DurabilityPolicy.TRANSIENT_LOCAL if latched else DurabilityPolicy.VOLATILE
        node.create_subscription(load(type_name), name, callback, QoSProfile(depth=100, durability=durability))
        wait(lambda: node.count_publishers(name), f'nobody publishes {name}')
        time.sleep(0.3)

    def call(name, type_name, fields):
        client = node.create_client(load(type_name), name)
        wait(client.service_is_ready, f'nobody serves {name}')
        time.sleep(0.1)
        return plain(result_of(client.call_async(make(load(type_name).Request, fields))))

    def goal(name, type_name, fields):
        client = ActionClient(node, load(type_name), name)
        wait(client.server_is_ready, f'nobody serves {name}')
        time.sleep(0.3)
        handle = result_of(client.send_goal_async(make(load(type_name).Goal, fields)))
        return plain(result_of(handle.get_result_async()).result) if handle.accepted else 'rejected'

else:
    import actionlib
    import genpy
    import rosgraph
    import rospy

    wait(rosgraph.is_master_online, 'no master')
    rospy.init_node('probe', disable_signals=True)

    def plain(value):
        if isinstance(value, (list, tuple, bytes)):
            return [plain(item) for item in value]
        slots = getattr(value, '__slots__', None)
        return value if slots is None else {slot: plain(getattr(value, slot)) for slot in slots}

    def make(message_class, fields):
        message = message_class()
        genpy.message.fill_message_args(message, [fields] if fields else [])
        return message

    def advertise(name, type_name):
        publisher = rospy.Publisher(name, load(type_name), queue_size=100)
        wait(publisher.get_num_connections, f'nobody subscribes to {name}')
        return publisher

    def subscribe(name, type_name, callback, latched):
        subscriber = rospy.Subscriber(name, load(type_name), callback)
        wait(subscriber.get_num_connections, f'nobody publishes {name}')
        # The publisher counts the connection a moment after it has answered.
        time.sleep(0.05)

    def call(name, type_name, fields):
        rospy.wait_for_service(name, 60)
        return plain(rospy.ServiceProxy(name, load(type_name))(make(load(type_name, 'Request'), fields)))

    def goal(name, type_name, fields):
        client = actionlib.SimpleActionClient(name, load(type_name, 'Action'))
        client.wait_for_server(rospy.Duration(60))
        client.send_goal_and_wait(make(load(type_name, 'Goal'), fields), rospy.Duration(60))
        return plain(client.get_result())


publishers = {}


def publish(name, type_name, fields):
    if name not in publishers:
        publishers[name] = advertise(name, type_name)
    publishers[name].publish(make(load(type_name), fields))


def listen(name, type_name, latched):
    subscribe(name, type_name, lambda message: say(topic=name, message=plain(message)), latched)


VERBS = {'ready': lambda: True, 'publish': publish, 'listen': listen, 'call': call, 'goal': goal}

for text in sys.stdin:
    verb, *arguments = json.loads(text)
    try:
        say(answer=VERBS[verb](*arguments))
    except Exception as error:
        say(error=repr(error))
