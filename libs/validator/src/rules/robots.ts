import {
  didYouMean,
  expectedName,
  findType,
  hasAny,
  isScalar,
  joinNames,
  mayBe,
  nestedType,
  suggest,
  systemsOf,
  type Datum,
} from '@roscatalog/models';
import type { EntryContext, Rule } from './rule.ts';

const PYTHON_KEYWORDS =
  'False None True and as assert async await break class continue def del elif else except finally for from global if import in is lambda nonlocal not or pass raise return try while with yield'.split(
    ' ',
  );

export const robotForm: Rule = {
  name: 'robot',
  severity: 'error',
  purpose:
    "A robot's attributes are single values, its actions' arguments are names in Python, and its data name topics and fields.",
  checkEntry(context, report) {
    const { entry } = context;
    for (const { name: robot, system } of systemsOf(entry)) {
      for (const [name, { value }] of Object.entries(system.attributes ?? {}))
        if (!isScalar(value))
          report(
            ['systems', robot, 'attributes', name, 'value'],
            `${name} is not a single value`,
            'give a number, true or false, or text',
          );
      for (const [name, { arguments: taken = [] }] of Object.entries(system.simpleActions ?? {}))
        for (const [index, argument] of taken.entries())
          if (taken.indexOf(argument) < index || PYTHON_KEYWORDS.includes(argument))
            report(
              ['systems', robot, 'simpleActions', name, 'arguments', index],
              `the name ${argument} is taken, by Python or by another argument of ${name}`,
              'choose another',
            );
      for (const [name, datum] of Object.entries(system.publishedData ?? {})) {
        const path = ['systems', robot, 'publishedData', name];
        const form = expectedName('port', datum.topic, entry.ros);
        if (form)
          report(
            [...path, 'topic'],
            `"${datum.topic}" is not a valid ROS ${entry.ros} topic name`,
            `use ${form}`,
          );
        const fault = fieldFault(datum, datum.type, context);
        if (fault) report([...path, 'field'], ...fault);
      }
    }
  },
};

/** Nothing is said of a type that the catalog lacks. */
function fieldFault(
  { field }: Datum,
  whole: string | undefined,
  { entry, catalog }: EntryContext,
): [message: string, hint: string] | undefined {
  let type = whole;
  for (const step of field?.split('.') ?? []) {
    const body = findType(type ?? '', entry, catalog)?.definition.message;
    if (!body) return undefined;
    const { fields = [] } = body;
    const found = fields.find(({ name }) => name === step);
    if (!found)
      return [
        `${type ?? ''} has no field ${step}`,
        suggest(
          step,
          fields.map(({ name }) => name),
        ) ?? 'remove it',
      ];
    type = nestedType(found.type);
  }
  return undefined;
}

export const publishedData: Rule = {
  name: 'published-data',
  severity: 'warning',
  purpose:
    "One of a robot's nodes publishes the topic and field of each of its data, unless the datum gives a type.",
  checkSystem(context, report) {
    const { system, graph, known } = context;
    if (!hasAny(system.publishedData)) return;
    const published = graph.channels.filter(({ ports }) => ports.some(({ kind }) => kind === 'publishers'));
    for (const [name, datum] of Object.entries(system.publishedData ?? {}).filter(
      ([, { type }]) => type === undefined,
    )) {
      const { topic } = datum;
      const channel = published.find((each) => mayBe(each.name, joinNames('/', topic)));
      const fault = fieldFault(datum, channel?.ports[0]?.type, context);
      if (fault) report(['publishedData', name, 'field'], ...fault);
      if (known.isClosed && !channel)
        report(
          ['publishedData', name, 'topic'],
          `none of the robot's nodes publishes ${topic}`,
          didYouMean(
            topic,
            published.map((each) => each.name.slice(1)),
          ) ?? 'give its type, if something else does',
        );
    }
  },
};
