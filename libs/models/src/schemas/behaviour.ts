import { Type } from '@sinclair/typebox';
import { description, form, named, object, oneOf, text, unit, value } from './parts.ts';

// What a node does. Conditions and statements are in the language that docs/behaviour.md describes.

/** It becomes part of a name in C++ and Python. */
const identifier = form('a name: a letter, then letters, digits and _', /^[A-Za-z]\w{0,127}$/);
const statements = (when: string): ReturnType<typeof text> => text(`The statements to run ${when}.`);
const fieldType = Type.String({
  description: "As a message's field has it: bool, int32, float64, string or package/msg/Type.",
});

export const activity = object(
  'A function that runs at one of phase, period and port. With no body, the subclass gives it one.',
  {
    phase: Type.Optional(
      oneOf("A step of the node's life. A lifecycle node starts when it is configured.", [
        'start',
        'activate',
        'deactivate',
        'stop',
      ]),
    ),
    period: Type.Optional(value('The seconds from one run to the next.')),
    port: text('The subscriber or service server, on each of whose messages or requests it runs.'),
    do: statements('as its body'),
    code: Type.Optional(
      object('Its body in the languages that a node is generated in. It is copied there as it is.', {
        cpp: text('C++ statements.'),
        python: text('Python statements.'),
      }),
    ),
    description,
  },
);

export const signal = object(
  'A value that follows a subscriber, or is published when it is assigned, or both.',
  {
    topic: Type.String({ description: "The name of the node's subscriber or publisher." }),
    field: text(
      'The part of the message that it stands for, such as data or linear.x. Without it, the whole.',
    ),
    initial: Type.Optional(value('Its value at the start. Without it, zero, false or empty.')),
    unit,
    onNew: statements('on each message'),
    onChange: statements('on a message that changes it'),
    description,
  },
);

export const variable = object('A value that the node keeps.', {
  type: fieldType,
  initial: Type.Optional(value('Its value at the start. Without it, zero, false or empty.')),
  unit,
  description,
});

export const routine = object('Statements that others call by name.', {
  arguments: Type.Optional(
    Type.Array(
      object('One argument.', {
        name: identifier,
        type: fieldType,
        default: Type.Optional(value('Its value when a call leaves it out.')),
        unit,
      }),
    ),
  ),
  returns: Type.Optional(Type.Array(fieldType, { description: 'The type of each result.' })),
  do: statements('when it is called'),
  description,
});

export const reaction = object('Statements that run each time a condition becomes true.', {
  condition: Type.String({ description: 'Such as always[2, 0](speed < 0.1).' }),
  do: statements('then'),
  description,
});

const state = object('One state.', {
  entry: statements('on entering it'),
  exit: statements('on leaving it'),
  description,
});

export const transition = object('A change of state.', {
  from: identifier,
  event: Type.String({ description: 'What machine.fire() is given to make it.', minLength: 1 }),
  if: text('A condition without which it is not made.'),
  to: identifier,
});

export const machine = object('A finite state machine. Its states are those that it names anywhere.', {
  initial: identifier,
  entry: statements('on entering any state'),
  exit: statements('on leaving any state'),
  states: named(identifier, state),
  transitions: Type.Optional(Type.Array(transition)),
  description,
});

/** Keys of an artifact. */
export const behaviour = {
  activities: named(identifier, activity),
  signals: named(identifier, signal),
  variables: named(identifier, variable),
  functions: named(identifier, routine),
  machines: named(identifier, machine),
  when: Type.Optional(Type.Array(reaction, { description: 'What it does when a condition becomes true.' })),
  rate: Type.Optional(
    value('How many times a second its conditions are evaluated while nothing happens. The default is 25.'),
  ),
};
