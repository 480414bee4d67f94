import { Type, type TArray, type TOptional, type TUnsafe } from '@sinclair/typebox';
import { FORMAT } from '../format.ts';
import { artifact, parameter, port } from './artifact.ts';
import { field } from './message.ts';
import { anyName, description, fileName, flag, named, object, oneOf, typeName } from './parts.ts';
import { system } from './system.ts';

const add = flag(
  'Says that the source does not have it, so that a mistyped name is not taken for a new one.',
);
const remove = flag('Takes it out of the entry.');
const rename = Type.Optional(anyName);

function unset<const Key extends string>(keys: readonly Key[]): TOptional<TArray<TUnsafe<Key>>> {
  return Type.Optional(Type.Array(oneOf('A key.', keys), { description: 'Keys to take out.' }));
}

export const portEdit = object('A change to the port of this name.', {
  add,
  remove,
  rename,
  unset: unset(['otherTypes', 'nameFrom', 'conditional', 'qos', 'description']),
  ...port.properties,
  type: Type.Optional(port.properties.type),
});

export const parameterEdit = object('A change to the parameter of this name.', {
  add,
  remove,
  rename,
  unset: unset(['default', 'required', 'range', 'choices', 'readOnly', 'description']),
  ...parameter.properties,
  type: Type.Optional(parameter.properties.type),
});

const ports = named(anyName, portEdit);
const { node, executable, plugin, lifecycle, partial } = artifact.properties;

export const artifactEdit = object('A change to the artifact of this name.', {
  add,
  remove,
  unset: unset(['executable', 'plugin', 'lifecycle', 'partial', 'description']),
  node,
  executable,
  plugin,
  lifecycle,
  partial,
  description,
  publishers: ports,
  subscribers: ports,
  serviceservers: ports,
  serviceclients: ports,
  actionservers: ports,
  actionclients: ports,
  parameters: named(anyName, parameterEdit),
});

const members = named(
  anyName,
  object('What to say of the field or constant of this name.', { unit: field.properties.unit, description }),
);

export const bodyEdit = object('What to say of a message. Its fields stay, since they are its type.', {
  description,
  fields: members,
  constants: members,
});

const part = Type.Optional(bodyEdit);

export const overlay = object("A person's corrections and additions to one package.", {
  format: Type.Optional(oneOf('The version of this file format.', [FORMAT])),
  description,
  msgs: named(typeName, object('Notes on a message type.', { message: part })),
  srvs: named(typeName, object('Notes on a service type.', { request: part, response: part })),
  actions: named(typeName, object('Notes on an action type.', { goal: part, result: part, feedback: part })),
  artifacts: named(fileName, artifactEdit),
  systems: named(fileName, object('Notes on a system.', { description, ignore: system.properties.ignore })),
});
