import {
  KEY,
  groupBy,
  isUnknown,
  nearest,
  showList,
  showValue,
  withoutCount,
  type Finding,
  type Location,
  type Places,
  type Value,
} from '@roscatalog/models';
import type { Difference, Part } from './compare-nodes.ts';

type Lone = Extract<Difference, { part: Part }>;
type Changed = Extract<Difference, { change: 'changed' }>;

export interface DriftContext {
  /** Of the model. */
  places: Places;
  /** The line of the source that an `at` names. */
  locate: (at: string | undefined) => Location | undefined;
}

/** Words the differences between a written model, which comes first, and its source. Only sure ones are errors. */
export function driftFindings(differences: readonly Difference[], context: DriftContext): Finding[] {
  const lone = differences.filter((each) => each.change !== 'changed');
  const certain = lone.filter(({ isCertain }) => isCertain);
  const siblings = groupBy(certain, ({ node, change, part }) => groupOf(node, change, part));
  const doubts = groupBy(
    lone.filter(({ isCertain }) => !isCertain),
    ({ change, part, perhaps }) => [change, ...(perhaps ?? part).path].join('\0'),
  );
  return [
    ...differences.filter((each) => each.change === 'changed').map((each) => changedFinding(each, context)),
    ...certain.map((each) => {
      const missing = siblings.get(groupOf(each.node, 'added', each.part)) ?? [];
      return each.change === 'added' ? missingFinding(each, context) : extraFinding(each, missing, context);
    }),
    ...[...doubts.values()].map((group) => doubtFinding(group, context)),
  ];
}

/** A node or plugin, and not one of its ports or parameters. */
export function isWhole({ path }: Part): boolean {
  return path.length === 2;
}

function groupOf(node: string, change: string, part: Part): string {
  return `${isWhole(part) ? '' : node} ${change} ${part.noun}`;
}

function ruleFor(word: string, part: Part): string {
  if (part.noun === 'node' || part.noun === 'parameter') return `${word}-${part.noun}`;
  return `${word}-${isWhole(part) ? 'plugin' : 'port'}`;
}

function show(node: string, part: Part): string {
  const { noun, name } = part;
  return isWhole(part) ? `the ${noun} ${name}` : `${node}'s ${noun} ${withoutCount(name)}`;
}

function typeNote({ types: [type = '*'] }: Part): string {
  return isUnknown(type) ? '' : ` (${type})`;
}

/** A part that the model lacks is reported where it would stand. */
function sectionPlace({ node, part }: Lone, places: Places): Location | undefined {
  const section = [...part.path.slice(0, 1), ...(isWhole(part) ? [] : [node, ...part.path.slice(2, 3)])];
  return places.find([...section, KEY]);
}

function missingFinding(difference: Lone, { places, locate }: DriftContext): Finding {
  const { node, part } = difference;
  return {
    rule: ruleFor('missing', part),
    severity: 'error',
    message: `the model lacks ${show(node, part)}${typeNote(part)}`,
    hint: `add it to the model${isWhole(part) ? `, or check only the ${part.noun}s that it has with --partial` : ''}`,
    at: sectionPlace(difference, places),
    source: locate(part.at),
  };
}

function extraFinding(
  { node, part }: Lone,
  missing: readonly Lone[],
  { places, locate }: DriftContext,
): Finding {
  const parts = missing.map((each) => each.part);
  const nearName = nearest(
    part.name,
    parts.map(({ name }) => name),
  );
  const [ofItsType, rival] = parts.filter(
    ({ types }) => part.noun !== 'parameter' && types[0] === part.types[0],
  );
  const renamed = parts.find(({ name }) => name === nearName) ?? (rival ? undefined : ofItsType);
  return {
    rule: ruleFor('extra', part),
    severity: 'error',
    message: `the source does not have ${show(node, part)}`,
    hint: renamed
      ? `the source has ${renamed.name}: was it renamed?`
      : 'remove it from the model, unless it comes from a plugin or from code in another repository',
    at: places.find([...part.path, KEY]),
    source: locate(renamed?.at),
  };
}

const ASPECTS: Record<string, string> = {
  node: 'default name',
  nameFrom: 'name by parameter',
  base: 'base class',
  if: 'condition',
  each: 'list for `each`',
  readOnly: 'read-only flag',
  lifecycle: 'lifecycle flag',
  choices: 'list of choices',
  'range.min': 'least value',
  'range.max': 'greatest value',
  'range.step': 'step',
};

function changedFinding({ node, before, after, aspect, values }: Changed, context: DriftContext): Finding {
  const words = (value: Value): string => {
    const text = typeof value === 'string' && aspect !== 'default' ? value : showValue(value);
    return text.length > 100 ? `${text.slice(0, 99)}…` : text;
  };
  const what = ASPECTS[aspect] ?? aspect.replace('qos.', 'QoS ');
  return {
    rule: ruleFor('changed', before),
    severity: 'error',
    message: `the ${what} of ${show(node, before)} is ${words(values[0])} in the model, but ${words(values[1])} in the source`,
    hint: 'change the model, unless the code is at fault',
    at: context.places.find([...before.path, ...(aspect === 'name' ? [KEY] : aspect.split('.'))]),
    source: context.locate(after.at),
  };
}

/** One warning for each unknown, however many names it may stand for. */
function doubtFinding(group: [Lone, ...Lone[]], { places, locate }: DriftContext): Finding {
  const [first] = group;
  const { node, change, part, perhaps } = first;
  const [inModel, inSource] = change === 'removed' ? [part, perhaps] : [perhaps, part];
  const [here, there] = change === 'removed' ? ['model', 'source'] : ['source', 'model'];
  const names = showList(group.map((each) => each.part.name));
  return {
    rule: 'unconfirmed',
    severity: 'warning',
    message: perhaps
      ? `the ${here} has ${names}, which may be the ${there}'s ${perhaps.noun} ${withoutCount(perhaps.name)} of ${node}`
      : `${show(node, part)}${typeNote(part)} in the ${here} fits nothing in the ${there}`,
    hint: 'a * cannot be known without running the code, so this does not count as drift',
    at: inModel ? places.find([...inModel.path, KEY]) : sectionPlace(first, places),
    source: locate(inSource?.at),
  };
}
