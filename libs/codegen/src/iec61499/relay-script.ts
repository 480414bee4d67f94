import type { PortKind } from '@roscatalog/models';
import { python, pythonComment } from '../quote/python.ts';
import type { Link } from './plan-links.ts';
import { ros1Type } from './plc-ports.ts';

function table(links: readonly Link[], kind: PortKind): string {
  const rows = links.flatMap(({ port, relayed }) =>
    relayed && port.kind === kind
      ? [
          `    (${python(port.name)}, ${python(ros1Type(port.type))}, [`,
          ...relayed.fields.map(
            ({ name, type, path }) =>
              `        (${python(path.join('.'))}, ${python(name)}, ${python(ros1Type(type))}),`,
          ),
          '    ]),',
        ]
      : [],
  );
  return rows.length > 0 ? ['[', ...rows, ']'].join('\n') : '[]';
}

export function relayScript(links: readonly Link[], node: string, provenance: string): string {
  return `#!/usr/bin/env python3
${pythonComment(provenance)}
"""Carries the scalar fields of messages to and from the types that FORTE speaks."""

import functools
import importlib
import io
import keyword
import threading

import genpy
import rospy

# Each is a topic, its type, and for each field its own topic and type.
TO_PLC = ${table(links, 'subscribers')}

FROM_PLC = ${table(links, 'publishers')}


def load(type_name):
    package, name = type_name.split('/')
    return getattr(importlib.import_module(package + '.msg'), name)


def locate(message, field):
    """Give the object that has the field, and its name there."""
    *steps, last = [step + '_' if keyword.iskeyword(step) or step == 'self' else step for step in field.split('.')]
    return functools.reduce(getattr, steps, message), last


class ToPlc:
    """Publishes each field of each message."""

    def __init__(self, topic, message_class, fields):
        self.publishers = {
            field: rospy.Publisher(name, load(type_name), queue_size=100) for field, name, type_name in fields
        }
        rospy.Subscriber(topic, message_class, self.split)

    def split(self, message):
        for field, publisher in self.publishers.items():
            publisher.publish(data=getattr(*locate(message, field)))


class FromPlc:
    """Publishes the latest value of every field, a moment after one has come, so that the others can follow."""

    def __init__(self, topic, message_class, fields):
        self.settle = rospy.get_param('~settle', 0.02)
        self.lock = threading.Lock()
        self.is_due = False
        self.message = message_class()
        self.publisher = rospy.Publisher(topic, message_class, queue_size=100)
        for field, name, type_name in fields:
            rospy.Subscriber(name, load(type_name), self.take, field)

    def take(self, value, field):
        with self.lock:
            holder, name = locate(self.message, field)
            before = getattr(holder, name)
            try:
                setattr(holder, name, round(value.data) if type(before) is int else value.data)
                self.message.serialize(io.BytesIO())
            except (ValueError, OverflowError, genpy.SerializationError):
                setattr(holder, name, before)
                rospy.logwarn('%s does not fit %s of %s', value.data, field, self.publisher.name)
                return
            if not self.is_due:
                self.is_due = True
                threading.Timer(self.settle, self.send).start()

    def send(self):
        with self.lock:
            self.is_due = False
            if self.message._has_header:
                self.message.header.stamp = rospy.Time.now()
            if not rospy.is_shutdown():
                self.publisher.publish(self.message)


def main():
    rospy.init_node(${python(node)})
    for relay, topics in (ToPlc, TO_PLC), (FromPlc, FROM_PLC):
        for topic, type_name, fields in topics:
            try:
                relay(topic, load(type_name), fields)
            except (ImportError, AttributeError):
                rospy.logerr('%s is not relayed, since %s is not installed', topic, type_name)
    rospy.spin()


if __name__ == '__main__':
    main()
`;
}
