import { isExtracted, type Artifact, type Path } from '@roscatalog/models';
import { byName, differs } from './named-parts.ts';
import type { DiffRule } from './rule.ts';

const NAMED = {
  activities: 'activity',
  signals: 'signal',
  variables: 'variable',
  functions: 'function',
  machines: 'state machine',
} as const;
const WHOLE = { when: 'conditions', rate: 'rate', script: 'script' } as const;

type Difference = [message: string, path: Path];

/** `find` gets each node of which both versions are written models, as code tells nothing of these keys. */
function inWrittenNodes(find: (before: Artifact, after: Artifact) => Difference[]): DiffRule['find'] {
  return ({ nodes }) =>
    nodes
      .filter(({ before, after }) => !isExtracted(before.artifact) && !isExtracted(after.artifact))
      .flatMap(({ before, after: { name, artifact } }) =>
        find(before.artifact, artifact).map(([message, path]) => ({
          subject: name,
          message,
          path: ['artifacts', name, ...path],
        })),
      );
}

function behaviourChanges(before: Artifact, after: Artifact): Difference[] {
  return [
    ...(Object.keys(NAMED) as (keyof typeof NAMED)[]).flatMap((key) =>
      byName<object>(before[key], after[key])
        .filter(([, from, to]) => !from || !to || differs(from, to))
        .map(([name, from, to]): Difference => {
          const verb = from ? (to ? 'has changed' : 'is removed') : 'is new';
          return [`the ${NAMED[key]} ${name} ${verb}`, [key, name]];
        }),
    ),
    ...(Object.keys(WHOLE) as (keyof typeof WHOLE)[])
      .filter((key) => differs(before[key], after[key]))
      .map((key): Difference => [`changes its ${WHOLE[key]}`, [key]]),
    ...byName(before.subscribers, after.subscribers)
      .filter(([, from, to]) => from && to && from.filter !== to.filter)
      .map(([name]): Difference => [`the subscriber ${name} changes its filter`, ['subscribers', name]]),
  ];
}

export const BEHAVIOUR_RULES: DiffRule[] = [
  {
    name: 'parameter-unit-changed',
    class: 'behaviour',
    purpose: 'A parameter has another unit, so a value that is given means another amount.',
    find: inWrittenNodes((before, after) =>
      byName(before.parameters, after.parameters).flatMap(([name, from, to]): Difference[] =>
        from?.unit && to?.unit && from.unit !== to.unit
          ? [[`the parameter ${name} changes its unit from ${from.unit} to ${to.unit}`, ['parameters', name]]]
          : [],
      ),
    ),
  },
  {
    name: 'behaviour-changed',
    class: 'behaviour',
    purpose: "A written node's behaviour or script is another.",
    find: inWrittenNodes(behaviourChanges),
  },
];
