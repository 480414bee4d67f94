export const ROS2 = String.raw`"""What the executor and run_task need of ROS 2."""

import os
import threading
import time
import traceback

import rclpy
from rclpy.callback_groups import MutuallyExclusiveCallbackGroup
from rclpy.executors import MultiThreadedExecutor
from rclpy.qos import DurabilityPolicy, QoSProfile, ReliabilityPolicy
from rclpy.signals import SignalHandlerOptions
from rosidl_runtime_py.utilities import get_message
from std_msgs.msg import String


def is_reachable():
    return True


def _qos(kept):
    if kept:
        return QoSProfile(depth=kept, durability=DurabilityPolicy.TRANSIENT_LOCAL)
    return QoSProfile(depth=100)


class Ros:
    def __init__(self, name, anonymous=False):
        rclpy.init(signal_handler_options=SignalHandlerOptions.NO)
        self._node = rclpy.create_node(f'{name}_{os.getpid()}' if anonymous else name)
        self.namespace = self._node.get_namespace().rstrip('/')
        # A slow callback of the model's must not hold up a cancel.
        self._group = MutuallyExclusiveCallbackGroup()
        self._executor = MultiThreadedExecutor(num_threads=3)
        self._executor.add_node(self._node)
        self._open = True
        self._spinner = threading.Thread(target=self._spin, daemon=True)
        self._spinner.start()

    def _spin(self):
        while self.ok():
            try:
                self._executor.spin_once(timeout_sec=0.2)
            except Exception:
                if self.ok():
                    self.error(traceback.format_exc())

    def lend(self):
        """Give the names that the model's code starts with. The node spins already, so to spin it is to wait."""
        spin_once, spin_until = rclpy.spin_once, rclpy.spin_until_future_complete

        def wait_once(node, **options):
            return time.sleep(0.01) if node is self._node else spin_once(node, **options)

        def wait_until(node, future, executor=None, timeout_sec=None):
            if node is not self._node:
                return spin_until(node, future, executor, timeout_sec)
            done = threading.Event()
            future.add_done_callback(lambda _: done.set())
            done.wait(None if timeout_sec is None or timeout_sec < 0 else timeout_sec)

        rclpy.init = lambda *args, **kwargs: None
        rclpy.spin_once, rclpy.spin_until_future_complete = wait_once, wait_until
        return {'rclpy': rclpy, 'node': self._node}

    def publisher(self, topic, kept=0):
        publisher = self._node.create_publisher(String, topic, _qos(kept))
        return lambda text: self.ok() and publisher.publish(String(data=text))

    def subscribe(self, topic, callback, kept=0):
        self._node.create_subscription(
            String, topic, lambda message: callback(message.data), _qos(kept), callback_group=self._group)

    def watch(self, topic, type_name, callback):
        """Subscribe to messages of any type. False until a publisher shows what quality of service fits."""
        offers = self._node.get_publishers_info_by_topic(self._node.resolve_topic_name(topic))
        if not offers:
            return False
        is_kept = all(
            each.qos_profile.durability == DurabilityPolicy.TRANSIENT_LOCAL
            and each.qos_profile.reliability == ReliabilityPolicy.RELIABLE
            for each in offers)
        qos = _qos(1) if is_kept else QoSProfile(depth=1, reliability=ReliabilityPolicy.BEST_EFFORT)
        kind = get_message(type_name or offers[0].topic_type)
        self._node.create_subscription(kind, topic, callback, qos, callback_group=self._group)
        return True

    def fields_of(self, message):
        return message.get_fields_and_field_types()

    def info(self, text):
        self._node.get_logger().info(text)

    def error(self, text):
        self._node.get_logger().error(text)

    def ok(self):
        return self._open and rclpy.ok()

    def close(self):
        self._open = False
        self._spinner.join()
        self._executor.shutdown(timeout_sec=1)
        rclpy.try_shutdown()
`;
