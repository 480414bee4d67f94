"""Prints a running ROS graph as JSON, for libs/formats/src/live/read-live-graph.ts.

Usage: probe.py <1|2> <seconds to wait for a node>
"""

import json
import os
import sys

NOT_INSTALLED = 3
NO_GRAPH = 4


def main(ros, timeout):
    # ROS's libraries may log to stdout.
    result = os.fdopen(os.dup(1), 'w')
    os.dup2(2, 1)
    try:
        if ros == '1':
            from ros1_graph import read_graph
        else:
            from ros2_graph import read_graph
    except ImportError as error:
        print(error, file=sys.stderr)
        return NOT_INSTALLED
    try:
        graph = read_graph(timeout)
    except Exception as error:
        print(str(error) or type(error).__name__, file=sys.stderr)
        return NO_GRAPH
    with result:
        json.dump(graph, result)
    return 0


if __name__ == '__main__':
    # A thread may still be waiting for a node that does not answer.
    os._exit(main(sys.argv[1], float(sys.argv[2])))
