import { innerType, parseParameterType, type ParameterType } from './parameter-type.ts';
import { own } from './records.ts';
import type { Artifact } from './schemas/types.ts';
import { isStruct, type Value } from './value.ts';

/** The type that a node declares for a dotted name, which may lead into a Struct. */
export function declaredType(artifact: Artifact | undefined, name: string): ParameterType | undefined {
  const steps = name.split('.');
  for (let length = steps.length; length > 0; length--) {
    const parameter = own(artifact?.parameters, steps.slice(0, length).join('.'));
    if (parameter) return steps.slice(length).reduce(innerType, parseParameterType(parameter.type));
  }
  return undefined;
}

/** Spreads a struct over dotted names, which is how ROS 2 holds it. */
export function flattenParameter(name: string, value: Value): [string, Value][] {
  if (!isStruct(value)) return [[name, value]];
  return Object.entries(value).flatMap(([member, item]) => flattenParameter(`${name}.${member}`, item));
}
