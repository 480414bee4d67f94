import { innerType, parseParameterType, type ParameterType } from './parameter-type.ts';
import { own } from './records.ts';
import type { Artifact, Parameter, RosVersion } from './schemas/types.ts';
import { isStruct, type Value } from './value.ts';

/** One spelling for a parameter's name. In ROS 1, `~pid/p`, `pid/p` and the member `p` of `pid` are the same. */
export function plainParameterName(name: string, ros: RosVersion): string {
  return ros === 1 ? name.replace(/^~\/?/, '').replaceAll('.', '/') : name;
}

/** The parameter that a name means or leads into, and the members that follow it. */
export function findParameter(
  artifact: Artifact | undefined,
  name: string,
  ros: RosVersion = 2,
): { parameter: Parameter; members: string[] } | undefined {
  const steps = plainParameterName(name, ros).split(ros === 1 ? '/' : '.');
  for (let length = steps.length; length > 0; length--) {
    const head = steps.slice(0, length);
    const spellings = [head.join('.'), ...(ros === 1 ? [head.join('/'), `~${head.join('/')}`] : [])];
    const parameter = spellings.map((each) => own(artifact?.parameters, each)).find(Boolean);
    if (parameter) return { parameter, members: steps.slice(length) };
  }
  return undefined;
}

/** The type that a node declares for a dotted name, which may lead into a Struct. */
export function declaredType(
  artifact: Artifact | undefined,
  name: string,
  ros: RosVersion = 2,
): ParameterType | undefined {
  const found = findParameter(artifact, name, ros);
  return found?.members.reduce(innerType, parseParameterType(found.parameter.type));
}

/** Spreads a struct over dotted names, which is how ROS 2 holds it. */
export function flattenParameter(name: string, value: Value): [string, Value][] {
  if (!isStruct(value)) return [[name, value]];
  return Object.entries(value).flatMap(([member, item]) => flattenParameter(`${name}.${member}`, item));
}
