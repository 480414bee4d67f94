"""Joins the graph as a hidden node, and reads what discovery tells."""

import os
import time

import rclpy
from rclpy.action import get_action_client_names_and_types_by_node, get_action_server_names_and_types_by_node

from programs import programs_holding, sockets_on
from ros2_questions import ask_nodes

QUIET_SECONDS = 1.0


def read_graph(timeout):
    rclpy.init(args=[])
    probe = rclpy.create_node(f'_catalog_probe_{os.getpid()}', enable_rosout=False, start_parameter_services=False)
    try:
        await_discovery(probe, timeout)
        nodes = []
        for name, namespace in probe.get_node_names_and_namespaces():
            try:
                if not name.startswith('_'):
                    nodes.append(read_node(probe, name, namespace))
            except RuntimeError:
                pass  # It has just left.
        ask_nodes(probe, nodes, timeout)
        # DDS gives each domain 250 ports, from 7400 on.
        first = 7400 + 250 * int(os.environ.get('ROS_DOMAIN_ID') or 0)
        return {'nodes': nodes, 'programs': programs_holding(sockets_on('udp', range(first, first + 250)))}
    finally:
        probe.destroy_node()
        rclpy.try_shutdown()


def await_discovery(probe, timeout):
    """Discovery has no end, so wait until it has brought nothing new for a while."""
    start = changed = time.monotonic()
    last = None
    while time.monotonic() - changed < QUIET_SECONDS and time.monotonic() - start < timeout:
        seen = (
            sorted(probe.get_node_names_and_namespaces()),
            sorted(probe.get_topic_names_and_types()),
            sorted(probe.get_service_names_and_types()),
        )
        if seen != last:
            last, changed = seen, time.monotonic()
        time.sleep(0.1)


def read_node(probe, name, namespace):
    listed = {
        'publishers': probe.get_publisher_names_and_types_by_node(name, namespace),
        'subscribers': probe.get_subscriber_names_and_types_by_node(name, namespace),
        'serviceservers': probe.get_service_names_and_types_by_node(name, namespace),
        'serviceclients': probe.get_client_names_and_types_by_node(name, namespace),
        'actionservers': get_action_server_names_and_types_by_node(probe, name, namespace),
        'actionclients': get_action_client_names_and_types_by_node(probe, name, namespace),
    }
    ends_of = {'publishers': probe.get_publishers_info_by_topic, 'subscribers': probe.get_subscriptions_info_by_topic}
    ports, process = [], None
    for kind, names in listed.items():
        for port, types in names:
            ends = ends_of[kind](port) if kind in ends_of else []
            own = [end for end in ends if (end.node_name, end.node_namespace) == (name, namespace)]
            # The ends of one process share the first twelve bytes of their ids, which name its participant.
            process = bytes(own[0].endpoint_gid[:12]).hex() if own else process
            found = [(end.topic_type, qos_of(end.qos_profile)) for end in own] or [(each, {}) for each in types]
            ports += [{'kind': kind, 'name': port, 'type': each, 'qos': qos} for each, qos in found]
    return {'name': f"{namespace.rstrip('/')}/{name}", 'ports': ports, 'status': 'answered', 'process': process}


def qos_of(profile):
    policies = {key: getattr(profile, key).name.lower() for key in ('history', 'reliability', 'durability')}
    return {**policies, 'depth': profile.depth}
