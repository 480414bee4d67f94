export const ROS1 = String.raw`"""What the executor and run_task need of ROS 1."""

import genpy.message
import rosgraph
import rospy
from std_msgs.msg import String


def is_reachable():
    return rosgraph.is_master_online()


class Ros:
    def __init__(self, name, anonymous=False):
        rospy.init_node(name, anonymous=anonymous, disable_signals=True)
        self.namespace = rospy.get_namespace().rstrip('/')

    def lend(self):
        """Give the names that the model's code starts with, and let it initialize a node that exists already."""
        rospy.init_node = rospy.client.init_node = lambda *args, **kwargs: None
        return {'rospy': rospy}

    def publisher(self, topic, kept=0):
        publisher = rospy.Publisher(topic, String, queue_size=100, latch=kept > 0)

        def publish(text):
            try:
                publisher.publish(text)
            except rospy.ROSException:
                if self.ok():
                    raise

        return publish

    def subscribe(self, topic, callback, kept=0):
        rospy.Subscriber(topic, String, lambda message: callback(message.data))

    def watch(self, topic, type_name, callback):
        """Subscribe to messages of any type. False if the type cannot be told yet."""
        if type_name is None:
            type_name = dict(rospy.get_published_topics()).get(rospy.resolve_name(topic))
        if type_name is None:
            return False
        kind = genpy.message.get_message_class(type_name.replace('/msg/', '/'))
        if kind is None:
            raise LookupError(f'{type_name} is not installed')
        rospy.Subscriber(topic, kind, callback)
        return True

    def fields_of(self, message):
        return message.__slots__

    def info(self, text):
        rospy.loginfo('%s', text)

    def error(self, text):
        rospy.logerr('%s', text)

    def ok(self):
        return not rospy.is_shutdown()

    def close(self):
        rospy.signal_shutdown('stopped')
`;
