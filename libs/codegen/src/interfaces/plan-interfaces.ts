import {
  CatalogError,
  expectedName,
  isFromSource,
  nestedType,
  parseFieldType,
  parseTypeName,
  partsOf,
  showTypeName,
  typesOf,
  type Entry,
  type Field,
  type NamedType,
  type RosVersion,
} from '@roscatalog/models';
import type { Context } from '../generator.ts';
import { identifierOf, isKeyword, snakeCase } from '../node/identifiers.ts';
import { sortedOnce, when } from '../node/lines.ts';

/** A generated package's name, and the types that it builds. */
export interface Interfaces {
  name: string;
  types: NamedType[];
  /** The packages that those types need. */
  dependencies: string[];
  /** What a type of the model is called, now that the package may have another name. */
  renamed: (type: string) => string;
}

/** What each version of ROS has in place of the other's types. */
const COUNTERPARTS: Record<RosVersion, ReadonlyMap<string, string>> = {
  1: new Map([
    ['builtin_interfaces/msg/Time', 'time'],
    ['builtin_interfaces/msg/Duration', 'duration'],
    ['wstring', 'string'],
  ]),
  2: new Map([
    ['time', 'builtin_interfaces/msg/Time'],
    ['duration', 'builtin_interfaces/msg/Duration'],
  ]),
};

/** It is also a C++ namespace and a Python package. */
function packageNameOf(entry: Entry, { name, warn }: Context): string {
  const isValid = (text: string): boolean => !expectedName('package', text, 2) && !isKeyword(text);
  if (name !== undefined && !isValid(name))
    throw new CatalogError(
      'usage',
      `${JSON.stringify(name)} cannot name a package with code`,
      'use lower-case letters, digits and single _, starting with a letter, and no keyword of C++ or Python',
    );
  if (name !== undefined || isValid(entry.name)) return name ?? entry.name;
  const plain = snakeCase(identifierOf(entry.name, 'package'));
  const valid = isKeyword(plain) ? `${plain}_package` : plain;
  warn(
    `the package is called ${valid}, since ${entry.name} cannot name one with code`,
    'choose another with --name',
  );
  return valid;
}

/** For `nodes` under another name, a real package goes on providing its types, so that they can talk to its nodes. */
export function planInterfaces(entry: Entry, context: Context, purpose: 'nodes' | 'types'): Interfaces {
  const name = packageNameOf(entry, context);
  const areProvided = purpose === 'nodes' && name !== entry.name && isFromSource(entry);
  const own = areProvided ? [] : typesOf(entry);
  const renamed = (type: string): string =>
    own.length > 0 && type.startsWith(`${entry.name}/`) ? name + type.slice(entry.name.length) : type;
  const types = own.map((type): NamedType => {
    warnOfNames(type, entry.ros, context);
    const parts = partsOf(type).map(([part, body]) => {
      const fields = body.fields?.map((field) => fitField(field, type, entry.ros, context));
      return [
        part,
        { ...body, fields: fields?.map((field) => ({ ...field, type: renamed(field.type) })) },
      ] as const;
    });
    return { ...type, package: name, definition: Object.fromEntries(parts) };
  });
  const needed = types.flatMap((type) => [
    ...when(type.kind === 'action', ...(entry.ros === 1 ? ['actionlib_msgs', 'std_msgs'] : ['action_msgs'])),
    ...partsOf(type)
      .flatMap(([, { fields = [] }]) => fields)
      .flatMap((field) => parseTypeName(nestedType(field.type) ?? '')?.package ?? []),
  ]);
  return { name, types, dependencies: sortedOnce(needed).filter((each) => each !== name), renamed };
}

function fitField(field: Field, owner: NamedType, ros: RosVersion, { warn }: Context): Field {
  const type = parseFieldType(field.type);
  if (!type) return field;
  const suffix = ros === 1 ? type.suffix.replace(/<=\d+/g, '') : type.suffix;
  if (suffix !== type.suffix || (ros === 1 && field.default !== undefined))
    warn(`ROS 1 has no bounds or defaults, so ${showTypeName(owner)} loses those of its fields`);
  return { ...field, type: (COUNTERPARTS[ros].get(type.base) ?? type.base) + suffix };
}

/** To rename one would change the type. */
function warnOfNames(type: NamedType, ros: RosVersion, { warn }: Context): void {
  const names = partsOf(type).flatMap(([, { fields = [], constants = [] }]) => [
    ...fields.map(({ name }) => ['field', name] as const),
    ...constants.map(({ name }) => ['constant', name] as const),
  ]);
  for (const [kind, name] of [['type', type.name] as const, ...names]) {
    const form =
      expectedName(kind, name, ros) ?? (isKeyword(name) ? 'no keyword of C++ or Python' : undefined);
    if (form)
      warn(
        `ROS ${ros} may not build ${showTypeName(type)}, because of the name ${name}`,
        `a ${kind}'s name is ${form}`,
      );
  }
}
