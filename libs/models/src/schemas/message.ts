import { Type } from '@sinclair/typebox';
import { description, evidence, form, object, text, unit, value } from './parts.ts';

const name = form('a name of letters, digits and _', /^\w+$/);
const type = Type.String({
  description: 'A primitive or package/msg/Type, then [], [N] or [<=N] for an array. string<=N is bounded.',
});

export const field = object('One field of a message.', {
  name,
  type,
  default: Type.Optional(value('The value that the field starts with.')),
  unit,
  description,
});

export const constant = object('A named value.', {
  name,
  type,
  value: value('The value.'),
  spelling: text("The value as it was written, where that differs. ROS 1's MD5 sum covers the spelling."),
  unit,
  description,
});

export const body = object('The fields and constants of a message, or of one part of a service or action.', {
  description,
  fields: Type.Optional(Type.Array(field, { description: 'In order, because order is part of the type.' })),
  constants: Type.Optional(Type.Array(constant)),
});

export const message = object('A message type.', { at: evidence, message: body });
export const service = object('A service type.', { at: evidence, request: body, response: body });
export const action = object('An action type.', { at: evidence, goal: body, result: body, feedback: body });
