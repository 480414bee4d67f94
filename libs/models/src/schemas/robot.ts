import { Type } from '@sinclair/typebox';
import { description, form, named, object, text, unit, value } from './parts.ts';

/** It becomes a name in Python. */
const identifier = form('a name of letters, digits and _, not starting with a digit', /^[A-Za-z_]\w{0,127}$/);

export const attribute = object('Something that holds of a robot, such as its radius.', {
  value: value('A number, a truth value or text.'),
  unit,
  description,
});

export const simpleAction = object('Something that a robot can do.', {
  arguments: Type.Optional(
    Type.Array(identifier, { description: 'The names by which its code gets them, in order.' }),
  ),
  code: Type.String({
    description: 'The Python statements that do it. They see the names that setup defines.',
  }),
  description,
});

export const datum = object('A topic on which a robot tells something of itself.', {
  topic: Type.String({ description: "Its name, relative to the robot's namespace." }),
  type: text("The message type, where none of the robot's nodes is known to publish it."),
  field: text('The part of the message that is meant, such as pose.position.x.'),
  unit,
  description,
});

/** Keys of a system. One that has any of them is a robot. */
export const robot = {
  attributes: named(identifier, attribute),
  setup: text('The initialization module: Python that runs once, when the robot starts.'),
  simpleActions: named(identifier, simpleAction),
  publishedData: named(identifier, datum),
};

export const requirement = object(
  "What one of a robot's attributes has to be. With no key, the robot only has to have it.",
  {
    min: Type.Optional(value('The least value.')),
    max: Type.Optional(value('The greatest value.')),
    equals: Type.Optional(value('The only value.')),
    unit,
  },
);

export const step = object("One of a robot's simple actions, as part of a task.", {
  action: identifier,
  arguments: Type.Optional(Type.Array(value("A value, or $(var name) for one of the task's own arguments."))),
  id: text('What other steps call it.'),
  after: Type.Optional(
    Type.Array(Type.String(), { description: 'The ids of the steps that have to be done before it starts.' }),
  ),
  sync: text('Steps with the same word here start together.'),
});

const work = {
  requires: named(identifier, requirement),
  steps: Type.Optional(Type.Array(step, { description: 'In order.' })),
};

export const part = object('What one robot does in a composite task.', { description, ...work });

export const task = object('The steps of one robot, or, in a composite task, the parts of several.', {
  description,
  arguments: named(
    identifier,
    object('A value that is given when the task is started.', {
      default: Type.Optional(value('The value when none is given.')),
      description,
    }),
  ),
  ...work,
  parts: named(identifier, part),
});
