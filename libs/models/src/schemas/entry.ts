import { Type } from '@sinclair/typebox';
import { ENTRY_FORMATS, FORMAT } from '../format.ts';
import { artifact } from './artifact.ts';
import { action, message, service } from './message.ts';
import {
  anyName,
  description,
  fileName,
  form,
  named,
  object,
  oneOf,
  packageName,
  text,
  typeName,
  value,
} from './parts.ts';
import { plugin, treeNode, treeStep } from './plugin.ts';
import { task } from './robot.ts';
import { parameterFileNotes } from './parameter-file.ts';
import { system } from './system.ts';

export const format = oneOf('The version of this file format.', [FORMAT]);
const entryFormat = oneOf('The version of this file format.', ENTRY_FORMATS);
export const version = form(
  'a version such as 1.4.0, or 1.4.0+2 for a revision',
  /^\d{1,9}\.\d{1,9}\.\d{1,9}(\+\d{1,9})?$/,
);
export const ros = oneOf('The major version of ROS.', [1, 2]);
export const commit = form('a commit of 40 hex digits', /^[0-9a-f]{40}$/);

const change = object('One change that an overlay made.', {
  key: Type.Array(Type.String(), { description: 'The keys that lead to it.' }),
  was: Type.Optional(Type.Unknown({ description: 'What the source has there, if anything.' })),
});

export const entry = object('One ROS package at one version, as a catalog stores it.', {
  format: entryFormat,
  name: packageName,
  version,
  ros,
  fromGitRepo: text('The URL of the source repository, then perhaps :branch.'),
  commit: Type.Optional(commit),
  path: text("The package's folder in the repository."),
  license: text('The licences that the package declares.'),
  buildType: text('How the package is built. Absent when only a model of the package was read.'),
  description,
  dependencies: named(anyName, Type.String({ description: 'A version range, or * for any version.' })),
  msgs: named(typeName, message),
  srvs: named(typeName, service),
  actions: named(typeName, action),
  artifacts: named(fileName, artifact),
  plugins: named(anyName, plugin),
  treeNodes: named(anyName, treeNode),
  behaviourTrees: named(
    anyName,
    Type.Array(treeStep, { description: 'The nodes that the XML file at this path uses.' }),
  ),
  otherExecutables: Type.Optional(
    Type.Array(Type.String(), { description: 'The programs in which no node was found.' }),
  ),
  systems: named(fileName, system),
  tasks: named(fileName, task),
  parameterFiles: named(anyName, value('What a YAML file of parameters holds, by its path in the package.')),
  parameterFileNotes: named(anyName, parameterFileNotes),
  overlaid: Type.Optional(Type.Array(change, { description: "What the catalog's overlay changed." })),
});

export const modelFile = object(
  'A model that a person writes: an entry of which only the name is required.',
  {
    ...entry.properties,
    format: Type.Optional(entryFormat),
    version: Type.Optional(version),
    ros: Type.Optional(ros),
  },
);
