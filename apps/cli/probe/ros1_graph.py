"""Asks the master, and then each node. The probe does not register, so it is no part of the graph."""

import io
import socket
import threading
import time
from urllib.parse import urlparse
from xmlrpc.client import ServerProxy

import rosgraph
from rosgraph.network import read_ros_handshake_header, write_ros_handshake_header

from programs import holds, program_of, sockets_on
from values import encode

CALLER = '/_catalog_probe'


def call(uri, method, *args):
    with ServerProxy(uri, use_builtin_types=True) as server:
        code, message, result = getattr(server, method)(CALLER, *args)
    if code != 1:
        raise ValueError(message)
    return result


def handshake(host, port, **header):
    with socket.create_connection((host, port)) as connection:
        write_ros_handshake_header(connection, {'callerid': CALLER, 'md5sum': '*', **header})
        return read_ros_handshake_header(connection, io.BytesIO(), 4096)


def read_graph(timeout):
    socket.setdefaulttimeout(timeout)
    master = rosgraph.get_master_uri()
    try:
        state = call(master, 'getSystemState')
        types = dict(call(master, 'getTopicTypes'))
        server = call(master, 'getParam', '/')
    except Exception as error:
        raise ConnectionError(f'no ROS master answers at {master} ({error})') from error

    nodes = {}
    for kind, names in zip(('publishers', 'subscribers', 'serviceservers'), state):
        for name, owners in names:
            for owner in owners:
                node = nodes.setdefault(owner, {'name': owner, 'ports': [], 'status': 'silent'})
                known = None if kind == 'serviceservers' else types.get(name)
                node['ports'].append({'kind': kind, 'name': name, 'type': known, 'qos': {}})

    threads = [threading.Thread(target=ask_node, args=(master, node), daemon=True) for node in nodes.values()]
    for thread in threads:
        thread.start()
    deadline = time.monotonic() + timeout
    for thread in threads:
        thread.join(max(0, deadline - time.monotonic()))
    # Copied, since a late answer must not change what is being printed.
    copies = [{**node, 'ports': [dict(port) for port in node['ports']]} for node in nodes.values()]
    return {'nodes': copies, 'server': encode(server)}


def ask_node(master, node):
    try:
        uri = call(master, 'lookupNode', node['name'])
        pid = int(call(uri, 'getPid'))
        if holds(pid, sockets_on('tcp', [urlparse(uri).port])):
            node['program'] = program_of(pid)
    except ConnectionRefusedError:
        node['status'] = 'gone'
        return
    except Exception:
        return
    # The master keeps one type for a topic, though its ends may disagree.
    types = {'publishers': own_types(uri, 'getPublications'), 'subscribers': own_types(uri, 'getSubscriptions')}
    for port in node['ports']:
        port['type'] = types.get(port['kind'], {}).get(port['name'], port['type'])
        try:
            ask_port(master, uri, port)
        except Exception:
            pass  # It has closed since, or speaks no TCPROS. What the master told stands.
    node['status'] = 'answered'


def own_types(uri, method):
    try:
        return dict(call(uri, method))
    except Exception:
        return {}


def ask_port(master, uri, port):
    name = port['name']
    if port['kind'] == 'serviceservers':
        address = urlparse(call(master, 'lookupService', name))
        port['type'] = handshake(address.hostname, address.port, service=name, probe='1').get('type')
    elif port['kind'] == 'publishers' and name != '/rosout' and '/_' not in name:
        # Only a connection's header tells whether a publisher latches.
        _, host, number = call(uri, 'requestTopic', name, [['TCPROS']])
        latching = handshake(host, number, topic=name, type='*').get('latching')
        port['qos'] = {'durability': {'1': 'transient_local', '0': 'volatile'}.get(latching)}
