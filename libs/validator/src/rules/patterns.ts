import { PORT_KINDS, portOwnersOf, portsOf, showList } from '@roscatalog/models';
import { showPort } from '../systems/wording.ts';
import type { Rule } from './rule.ts';
import { settledChannels, spotOf } from './shared-names.ts';

/** The kind of port of which each of RobMoSys's patterns has only one. */
const SOLE_END = {
  push: 'publishers',
  send: 'subscribers',
  query: 'serviceservers',
  event: 'publishers',
} as const;

export const patternEnds: Rule = {
  name: 'pattern-ends',
  severity: 'error',
  purpose:
    'A push or event has one publisher, a send one subscriber and a query one server. Only an event has a filter.',
  checkEntry({ entry }, report) {
    for (const { section, name: owner, artifact } of portOwnersOf(entry))
      for (const { kind, name, pattern, filter } of portsOf(artifact)) {
        const path = [section, owner, kind, name];
        const isFiltering = pattern === 'event' && kind === 'subscribers';
        const needed = pattern && PORT_KINDS[SOLE_END[pattern]].pattern;
        if (needed && needed !== PORT_KINDS[kind].pattern)
          report(
            [...path, 'pattern'],
            `the ${PORT_KINDS[kind].noun} ${name} cannot follow the ${pattern} pattern`,
            `that is for a ${needed}`,
          );
        else if (filter !== undefined && !isFiltering)
          report(
            [...path, 'filter'],
            `${name} has a filter, but is not an event's subscriber`,
            'give a subscriber `pattern: event`, or remove the filter',
          );
        else if (filter === undefined && isFiltering)
          report(
            [...path, 'pattern'],
            `the event ${name} has no filter, so every message passes`,
            'add one, such as `filter: message.data > 0`',
            'warning',
          );
      }
  },
  checkSystem(context, report) {
    for (const { name, ports } of settledChannels(context)) {
      const [first, ...others] = ports.filter(({ pattern }) => pattern);
      if (!first?.pattern) continue;
      const kind = SOLE_END[first.pattern];
      // An event's publisher is a push's: the filter is at the other end.
      const rival = others.find(({ pattern = 'push' }) => SOLE_END[pattern] !== kind);
      const ends = ports.filter((port) => port.kind === kind);
      if (rival)
        report(
          spotOf(rival),
          `${name} is a ${first.pattern} to ${showPort(first)}, but a ${rival.pattern ?? ''} to ${showPort(rival)}`,
          'give both one pattern',
        );
      else if (ends[1])
        report(
          spotOf(ends[1]),
          `${name} follows the ${first.pattern} pattern, which has one ${PORT_KINDS[kind].noun}, but it has ${showList(ends.map(showPort))}`,
          'remap all but one',
        );
    }
  },
};
