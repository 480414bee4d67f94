import {
  KEY,
  findParameter,
  fitsParameterType,
  flattenParameter,
  isBuiltInParameter,
  isConfigured,
  isExtracted,
  isSameValue,
  isUnknown,
  declaredType,
  mayBe,
  plainParameterName,
  showParameterType,
  showValue,
  type Artifact,
  type GraphNode,
  type LiveNode,
  type RosVersion,
  type Value,
} from '@roscatalog/models';
import { isWhollyKnown } from '../systems/knowledge.ts';
import { departureAt, type Departure } from './rules.ts';

/** The spelling that a running node's parameters have. */
export function dotted(name: string, ros: RosVersion): string {
  return ros === 1 ? plainParameterName(name, ros).replaceAll('/', '.') : name;
}

export function defaultsOf(artifact: Artifact | undefined, ros: RosVersion): Map<string, Value> {
  return new Map(
    Object.entries(artifact?.parameters ?? {}).flatMap(([name, parameter]) =>
      parameter.default === undefined ? [] : flattenParameter(dotted(name, ros), parameter.default),
    ),
  );
}

/** A text with `*` or a package's folder in it was not wholly known, and may have turned out to be of any type. */
export function mayBeValue(expected: Value, seen: Value): boolean {
  if (typeof expected === 'string' && (isUnknown(expected) || expected.includes('$(find-pkg-share ')))
    return true;
  if (Array.isArray(expected) && Array.isArray(seen) && expected.length === seen.length)
    return expected.every((item, index) => mayBeValue(item, seen[index] ?? item));
  return isSameValue(expected, seen);
}

export function showDifference(expected: Value, seen: Value | undefined): string {
  const brief = (value: Value): string => showValue(value).replace(/^(.{99}).{2,}$/s, '$1…');
  return `${brief(expected)} in the model, but ${seen === undefined ? 'not set' : brief(seen)} in the graph`;
}

/** `isVague` says that something which was not read may give the node values. */
export function compareParameters(node: GraphNode, live: LiveNode, isVague: boolean): Departure[] {
  const { parameters: running, fullName } = live;
  if (!running) return [];
  const { ros } = node;
  const artifact = node.model;
  const given = new Map([...node.parameters].map(([name, value]) => [dotted(name, ros), value]));
  const defaults = defaultsOf(artifact, ros);
  const departures: Departure[] = [];
  const report = (name: string, message: string, more: Partial<Departure> = {}): void => {
    const key = Object.keys(node.host ? {} : (node.written.parameters ?? {})).find(
      (each) => dotted(each, ros) === name,
    );
    const declared = Object.keys(artifact?.parameters ?? {}).find((each) => dotted(each, ros) === name);
    departures.push(
      departureAt(node, 'live-parameter', `${fullName}'s parameter ${name} ${message}`, {
        ...(key !== undefined && { path: [...node.path, 'parameters', key] }),
        basis:
          declared === undefined || given.has(name)
            ? undefined
            : { node, path: ['parameters', declared, KEY] },
        ...more,
      }),
    );
  };

  for (const [name, { value, type, isDynamic }] of running) {
    const declared = declaredType(artifact, name, ros);
    const expected = given.get(name) ?? defaults.get(name);
    // A file that was not read may come after the values that were.
    const isSure = !isVague || (given.has(name) && !node.origins.has(name));
    if (value !== undefined && expected !== undefined && isSure && !mayBeValue(expected, value))
      report(name, `is ${showDifference(expected, value)}`);
    else if (
      ros === 2 &&
      value !== undefined &&
      declared &&
      !isDynamic &&
      !fitsParameterType(declared, value)
    )
      report(name, `is ${showParameterType(declared)} in the model, but ${type} in the graph`, {
        rule: 'live-type',
      });
    else if (ros === 2 && !given.has(name) && !isVague && isWhollyKnown(node) && !mayDeclare(node, name))
      report(name, 'is in the graph, but not in the model', {
        hint: 'add it, or mark the node "partial: true"',
      });
  }

  // ROS 1's server has what was set, whoever reads it. A ROS 2 node has what it has declared so far.
  if (ros === 1) {
    for (const [name, value] of given)
      if (!running.has(name) && !isUnknown(name) && !(typeof value === 'string' && isUnknown(value)))
        report(name, `is ${showDifference(value, undefined)}`);
  } else if (node.found && !isExtracted(node.found.artifact) && isConfigured(live)) {
    const names = [...running.keys()];
    for (const name of Object.keys(artifact?.parameters ?? {}))
      if (!isUnknown(name) && !names.some((each) => each === name || each.startsWith(`${name}.`)))
        report(name, 'is in the model, but the node has not declared it');
  }
  return departures;
}

/** A node that takes undeclared parameters also has those that were meant for the others of its process. */
function mayDeclare({ model }: GraphNode, name: string): boolean {
  return (
    isBuiltInParameter(name) ||
    model?.takesUndeclared === true ||
    findParameter(model, name) !== undefined ||
    Object.keys(model?.parameters ?? {}).some((each) => mayBe(each, name))
  );
}
