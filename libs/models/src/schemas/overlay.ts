import { Type, type TArray, type TOptional, type TUnsafe } from '@sinclair/typebox';
import { FORMAT } from '../format.ts';
import { artifact, forEachPortKind, parameter, port } from './artifact.ts';
import { field } from './message.ts';
import { anyName, description, fileName, flag, named, object, oneOf, typeName } from './parts.ts';
import { plugin } from './plugin.ts';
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
  unset: unset([
    'otherTypes',
    'nameFrom',
    'conditional',
    'if',
    'each',
    'cases',
    'onHelper',
    'qos',
    'description',
  ]),
  ...port.properties,
  type: Type.Optional(port.properties.type),
});

export const parameterEdit = object('A change to the parameter of this name.', {
  add,
  remove,
  rename,
  unset: unset([
    'default',
    'defaultFrom',
    'nameFrom',
    'if',
    'each',
    'undeclared',
    'dynamic',
    'required',
    'range',
    'choices',
    'readOnly',
    'description',
  ]),
  ...parameter.properties,
  type: Type.Optional(parameter.properties.type),
});

const portEdits = forEachPortKind(named(anyName, portEdit));
const parameters = named(anyName, parameterEdit);

const NODE_KEYS = [
  'executable',
  'namespace',
  'owner',
  'keepsName',
  'optionsFrom',
  'if',
  'each',
  'nameFrom',
  'plugin',
  'lifecycle',
  'partial',
  'unread',
  'takesUndeclared',
  'loads',
  'description',
] as const;

export const artifactEdit = object('A change to the artifact of this name.', {
  add,
  remove,
  unset: unset(NODE_KEYS),
  ...Type.Pick(artifact, ['node', ...NODE_KEYS]).properties,
  ...portEdits,
  parameters,
});

const PLUGIN_KEYS = ['prefix', 'partial', 'unread', 'loads', 'description'] as const;

export const pluginEdit = object('A change to the plugin of this lookup name.', {
  add,
  remove,
  unset: unset(PLUGIN_KEYS),
  class: Type.Optional(plugin.properties.class),
  base: Type.Optional(plugin.properties.base),
  ...Type.Pick(plugin, PLUGIN_KEYS).properties,
  ...portEdits,
  parameters,
});

const treeNodeEdit = object('A change to the behaviour-tree node of this tag.', {
  add,
  remove,
  ...portEdits,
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
  plugins: named(anyName, pluginEdit),
  treeNodes: named(anyName, treeNodeEdit),
  systems: named(fileName, object('Notes on a system.', { description, ignore: system.properties.ignore })),
});
