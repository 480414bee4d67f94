import { Type } from '@sinclair/typebox';
import { object, oneOf, value } from './parts.ts';

export const parameterFileFault = object("Something that a ROS 2 node's own YAML parser refuses.", {
  kind: oneOf('What it is.', ['alias', 'no-value', 'outside', 'no-node', 'mixed-list', 'nested-list']),
  key: Type.String({ description: 'The key that it stands under.' }),
  line: Type.Integer({ minimum: 1 }),
});

export const parameterFileNotes = object('What the values of a ROS 2 parameter file do not show.', {
  sections: Type.Optional(
    Type.Array(Type.String(), { description: 'Its sections in order, where a wildcard is not the first.' }),
  ),
  pyyaml: Type.Optional(
    value('What it holds for PyYAML, which reads it for a component, where that differs.'),
  ),
  faults: Type.Optional(Type.Array(parameterFileFault)),
});
