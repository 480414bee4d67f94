import {
  assignmentsOf,
  hasAny,
  showAmount,
  showCall,
  showRequirement,
  showSignature,
  showSubject,
  stepNotes,
  type System,
  type TaskSubject,
} from '@roscatalog/models';
import { assignment, facts, note, section } from './layout.ts';
import { styled, type Line } from './terminal.ts';

/** Nothing for a system that is no robot. */
export function describeRobot({ attributes, simpleActions, publishedData, setup }: System): Line[] {
  return [
    ...section(
      'Attributes',
      Object.entries(attributes ?? {}).map(([name, { value, unit, description }]) => [
        name,
        showAmount(value, unit),
        note(description),
      ]),
    ),
    ...section(
      'Simple actions',
      Object.entries(simpleActions ?? {}).map(([name, action]) => [
        showSignature(name, action),
        note(action.description),
      ]),
    ),
    ...section(
      'Published data',
      Object.entries(publishedData ?? {}).map(([name, { topic, field, type, unit, description }]) => [
        name,
        field === undefined ? `from ${topic}` : `${field} of ${topic}`,
        type ?? '',
        unit ? `[${unit}]` : '',
        note(description),
      ]),
    ),
    ...section(
      'Initialization module',
      (setup?.trimEnd().split(/\r?\n/) ?? []).map((line) => [line]),
    ),
  ];
}

export function describeTask(found: TaskSubject): Line[] {
  const { task } = found;
  return [
    ...facts(task.description, {}),
    ...section(
      'Arguments',
      Object.entries(task.arguments ?? {}).map(([name, argument]) => [
        name,
        assignment(argument.default),
        note(argument.description),
      ]),
    ),
    ...assignmentsOf(found).flatMap(({ name, requires, steps }) => {
      const of = hasAny(task.parts) ? ` of ${name}` : '';
      return [
        ...section(
          `Requirements${of}`,
          Object.entries(requires).map(([key, each]) => [key, showRequirement(each) || 'any value']),
        ),
        ...section(
          `Steps${of}`,
          steps.map((step, index) => [
            `${index + 1}`,
            showCall(step),
            styled('dim', stepNotes(step).join('; ')),
          ]),
        ),
      ];
    }),
    '',
    styled('dim', `\`catalog match ${showSubject(found)}\` says which robots can do it.`),
  ];
}
