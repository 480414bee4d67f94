import { Type } from '@sinclair/typebox';
import { loads, parameter, portSections, unread } from './artifact.ts';
import { anyName, description, evidence, flag, named, object, text } from './parts.ts';

export const plugin = object('A pluginlib class, under its lookup name.', {
  class: Type.String({ description: 'The C++ class.' }),
  base: Type.String({ description: 'The base class, as the plugin XML writes it.' }),
  extends: text('The C++ class of a plugin of another repository, whose ports and parameters it has too.'),
  node: text('The name of a node that it makes for itself, which has its ports that are `onHelper`.'),
  prefix: text(
    "What stands before the names of its parameters, as a template. The default is '$(instance).'.",
  ),
  partial: flag('Whether it may have more ports and parameters than are listed.'),
  unread,
  description,
  at: evidence,
  ...portSections,
  parameters: named(anyName, parameter),
  loads,
});

export const treeNode = object(
  'A node of behaviour trees, under its XML tag. $(param) reads an attribute, or else a parameter.',
  {
    library: text('The library that registers it.'),
    at: evidence,
    ...portSections,
  },
);

export const treeStep = object('One use of a node in a behaviour tree.', {
  tag: Type.String({ description: "The node's ID." }),
  attributes: named(anyName, Type.String({ description: 'A value that is no blackboard entry.' })),
  at: evidence,
});
