import type { GraphNode, ParameterFileFault } from '@roscatalog/models';
import { showNode } from '../systems/wording.ts';
import { inside, type Rule } from './rule.ts';

const WORDING: Readonly<Record<ParameterFileFault['kind'], (key: string) => [fault: string, hint: string]>> =
  {
    alias: (key) => [`${key} is a YAML alias`, 'write the value out'],
    'no-value': (key) => [`${key} has no value`, 'give it one, or remove it'],
    outside: (key) => [
      `${key} is not under ros__parameters`,
      "put it under a node's name and ros__parameters, which has two underscores",
    ],
    'no-node': () => ["ros__parameters is not under a node's name", 'put it under /** for any node'],
    'mixed-list': (key) => [
      `the items of ${key} differ in type`,
      'give them one type: write 1.0, not 1, among doubles',
    ],
    'nested-list': (key) => [`${key} is a list of lists`, 'write one flat list, or a string'],
  };

/** Undefined if the node has no model that tells. */
function isRclcpp({ found }: GraphNode): boolean | undefined {
  const at = found?.artifact.at;
  return at === undefined ? undefined : !/\.py\b/.test(at);
}

export const rejectedParameterFile: Rule = {
  name: 'rejected-parameter-file',
  severity: 'error',
  purpose: "A ROS 2 node's own parser can read each parameter file that a launch file gives it.",
  checkSystem({ graph }, report) {
    // A written system's files are not passed on as they are: the generators write out their values.
    const isStarted = (node: GraphNode | undefined): node is GraphNode =>
      node?.isFromLaunchFile === true && node.ros === 2 && node.role !== 'companion';
    for (const { file, node, faults } of graph.parameterFiles) {
      if (!isStarted(node) || node.role === 'controller') continue;
      for (const { kind, key, line } of faults) {
        const [fault, hint] = WORDING[kind](key);
        report(
          inside(node, 'parameterFiles', file),
          `${showNode(node)} cannot start with ${file}:${line}, where ${fault}`,
          hint,
        );
      }
    }
    for (const node of graph.nodes.filter(isStarted))
      for (const [name, value] of node.parameters) {
        const { file } = node.origins.get(name) ?? {};
        // rclpy takes an empty list for a parameter that is not set.
        if (file !== undefined && Array.isArray(value) && value.length === 0 && isRclcpp(node) !== false)
          report(
            inside(node, 'parameterFiles', file),
            `${showNode(node)} cannot start with ${file}, where ${name} is an empty list, which has no type`,
            'remove it, or give it an item',
            isRclcpp(node) ? 'error' : 'warning',
          );
      }
  },
};
