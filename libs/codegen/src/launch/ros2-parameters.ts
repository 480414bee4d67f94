import { writeInlineYaml } from '@roscatalog/formats';
import {
  Double,
  declaredType,
  isInteger,
  isStruct,
  joinNames,
  type Scalar,
  type Value,
} from '@roscatalog/models';
import type { Context } from '../generator.ts';
import type { PlannedNode } from './plan.ts';

export type Ros2Parameter = [name: string, value: Scalar | Scalar[]];

/** The node's parameters that ROS 2 can be handed at launch. Each of the rest gets a warning. */
export function passableParameters(node: PlannedNode, { warn }: Context): Ros2Parameter[] {
  return [...node.parameters].flatMap(([name, value]): Ros2Parameter[] => {
    const leaveOut = (reason: string): [] => {
      warn(`${node.id}'s ${name} is left out: ${reason}`, 'the node keeps its own default');
      return [];
    };
    if (declaredType(node.found?.artifact, name)?.kind === 'Base64')
      return leaveOut('ROS 2 cannot read a byte array from a parameter file');
    if (isScalar(value)) return [[name, value]];
    if (!Array.isArray(value) || !value.every(isScalar)) return leaveOut('ROS 2 has no nested lists');
    if (value.length === 0) return leaveOut('an empty list has no type, so ROS 2 refuses it');
    const hasDoubles = value.some((item) => item instanceof Double);
    const items = value.map((item) => (hasDoubles && isInteger(item) ? new Double(Number(item)) : item));
    const types = new Set(items.map((item) => (isInteger(item) ? 'integer' : typeof item)));
    return types.size > 1 ? leaveOut('the items of a ROS 2 list must have one type') : [[name, items]];
  });
}

function isScalar(value: Value): value is Scalar {
  return !Array.isArray(value) && !isStruct(value);
}

/** What rcl reads as a boolean, or hands to strtol and strtod. */
const RETYPED_BY_RCL =
  /^(y|n|yes|no|on|off|true|false|\s*[-+]?(\.?(inf|infinity|nan.*)|0x[\da-f.]+(p[-+]?\d+)?|[\d.]+(e[-+]?\d+)?))$/i;

/**
 * launch_ros hands inline values to a node through YAML that it writes itself. It leaves strings such as
 * `y`, `1e-3` and `008` unquoted, and rcl then retypes them. Quoted in a file of our own, they arrive intact.
 */
export function needsFile([, value]: Ros2Parameter): boolean {
  return [value].flat().some((item) => typeof item === 'string' && RETYPED_BY_RCL.test(item));
}

/** A section applies only under the node's full name, or under a wildcard if its namespace is not known yet. */
export function writeParameterFile(
  sections: { node: PlannedNode; parameters: Ros2Parameter[] }[],
  anyNamespace: boolean,
): string {
  const key = (name: string): string =>
    /^(\/\*\*|[A-Za-z_/][\w./]*)$/.test(name) && !RETYPED_BY_RCL.test(name) ? name : writeInlineYaml(name);
  const lines = sections.flatMap(({ node, parameters }) => [
    `${key(anyNamespace ? '/**' : joinNames(node.namespace, node.name))}:`,
    '  ros__parameters:',
    ...parameters.map(([name, value]) => `    ${key(name)}: ${writeInlineYaml(value)}`),
  ]);
  return [
    '# Written inline in the launch file, these strings would reach the node as numbers or booleans.',
    ...lines,
    '',
  ].join('\n');
}
