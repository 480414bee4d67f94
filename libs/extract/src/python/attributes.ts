import { mapOptions } from '../evaluate/join.ts';
import { UNKNOWN, type Call, type Callable, type Site, type Value } from '../evaluate/values.ts';
import { PythonClass } from './classes.ts';
import { attributeOfMember } from './enumerations.ts';
import { classMethods, properties } from './functions.ts';
import type { Interpreter } from './interpreter.ts';
import { attributesOf } from './records.ts';

/** Undefined if neither the repository nor the outside knows of it. */
export function attributeOf(
  owner: Value,
  name: string,
  site: Site,
  interpreter: Interpreter,
): Value | undefined {
  if (owner.kind === 'either')
    return mapOptions(owner, (option) => attributeOf(option, name, site, interpreter) ?? UNKNOWN);
  if (owner.kind === 'external') {
    // A package may lack the __init__.py that would have made it known as the repository's.
    const inner = interpreter.import(`${owner.path}.${name}`, site.path);
    return inner.kind === 'external' ? interpreter.foreign(inner.path) : inner;
  }
  const module = interpreter.moduleOf(owner);
  if (module) return interpreter.member(module, name) ?? interpreter.undeclared(module, name);
  if (owner instanceof PythonClass)
    return name === '__name__'
      ? { kind: 'text', value: owner.name }
      : asSeenFrom(undefined, owner, owner.find(name), site);
  if (owner.kind !== 'object')
    return interpreter.outside.attribute(owner, name) ?? attributeOfMember(owner, name);
  if (name === '__dict__') return attributesOf(owner);
  const type = owner.class instanceof PythonClass ? owner.class : undefined;
  if (name === '__class__') return type;
  return (
    owner.fields.get(name)?.value ??
    (type && asSeenFrom(owner, type, type.find(name), site)) ??
    interpreter.outside.attribute(owner, name)
  );
}

/** A library's method that is kept for later, as in `declare = self.declare_parameter`. */
export function foreignMethod(self: Value, name: string, { outside }: Interpreter): Callable | undefined {
  if (!outside.hasMethod?.(self, name)) return undefined;
  const run = (call?: Call): Value => (call && outside.callMethod(self, name, call)) ?? UNKNOWN;
  return { kind: 'function', name, code: run, self, run, isDeadEnd: () => true };
}

/** A class's member as an object, or the class itself, gives it. */
export function asSeenFrom(
  self: Value | undefined,
  type: PythonClass,
  member: Value | undefined,
  site: Site,
): Value | undefined {
  if (member?.kind !== 'function' || !member.bind) return member;
  if (classMethods.has(member)) return member.bind(type);
  if (!self) return member;
  return properties.has(member) ? member.bind(self).run({ args: [], site }) : member.bind(self);
}
