import type { FoundSystem } from './catalog.ts';
import { own } from './records.ts';
import { assignmentsOf, type Assignment, type FoundTask } from './robots.ts';
import type { Attribute, Requirement, System } from './schemas/types.ts';
import { count } from './suggest.ts';
import { conversionFactor, parseUnit } from './units.ts';
import { isSameValue, numberOf, showValue, type Value } from './value.ts';

/** Why a robot cannot do a task. `text` completes a sentence that starts with the robot's name. */
export interface Lack {
  kind: 'action' | 'requirement';
  name: string;
  text: string;
}

export interface PartMatch extends Assignment {
  /** A robot that lacks nothing can do it. */
  robots: { robot: FoundSystem; lacks: Lack[] }[];
  /** No robot is proposed for two parts, as they run at the same time. */
  proposed: FoundSystem | undefined;
}

/** Which robots can do each part of a task. As many parts as can be are given a robot. */
export function matchTask(found: FoundTask, robots: readonly FoundSystem[]): PartMatch[] {
  const parts = assignmentsOf(found).map((part) => ({
    ...part,
    robots: robots.map((robot) => ({ robot, lacks: lacksOf(robot.system, part) })),
  }));
  const taken = new Map<FoundSystem, (typeof parts)[number]>();
  /** Takes a free robot, or else one whose part can take another. */
  const seat = (part: (typeof parts)[number], tried: Set<FoundSystem>): boolean => {
    const able = part.robots.flatMap(({ robot, lacks }) => (lacks.length === 0 ? robot : []));
    const robot =
      able.find((each) => !taken.has(each)) ??
      able.find((each) => {
        const holder = taken.get(each);
        return holder && !tried.has(each) && seat(holder, tried.add(each));
      });
    if (robot) taken.set(robot, part);
    return robot !== undefined;
  };
  for (const part of parts) seat(part, new Set());
  return parts.map((part) => ({ ...part, proposed: [...taken].find(([, holder]) => holder === part)?.[0] }));
}

export function lacksOf({ simpleActions = {}, attributes }: System, { steps, requires }: Assignment): Lack[] {
  const ofActions = steps.flatMap(({ action: name, arguments: given = [] }): Lack[] => {
    const taken = own(simpleActions, name);
    if (!taken) return [{ kind: 'action', name, text: `has no action ${name}` }];
    const { length } = taken.arguments ?? [];
    return length === given.length
      ? []
      : [
          {
            kind: 'action',
            name,
            text: `has ${name} with ${count(length, 'argument')}, not ${given.length}`,
          },
        ];
  });
  const ofRequirements = Object.entries(requires).flatMap(([name, requirement]): Lack[] => {
    const text = shortfall(name, own(attributes, name), requirement);
    return text === undefined ? [] : [{ kind: 'requirement', name, text }];
  });
  return [...new Map(ofActions.map((lack) => [lack.text, lack])).values(), ...ofRequirements];
}

function shortfall(
  name: string,
  attribute: Attribute | undefined,
  requirement: Requirement,
): string | undefined {
  const needed = showRequirement(requirement);
  if (!attribute) return `has no attribute ${name}${needed && `, which has to be ${needed}`}`;
  const { min, max, equals, unit } = requirement;
  const has = `has ${name} ${showAmount(attribute.value, attribute.unit)}`;
  const amount = numberOf(attribute.value);
  if (amount === undefined || needed === '')
    return needed === '' ||
      (min === undefined && max === undefined && equals !== undefined && isSameValue(attribute.value, equals))
      ? undefined
      : `${has}, not ${needed}`;

  const [from, to] = [parseUnit(attribute.unit), parseUnit(unit)];
  const factor = attribute.unit === unit ? 1 : from && to && conversionFactor(from, to);
  if (factor === undefined) return `${has}, which cannot be compared with ${needed}`;
  // A conversion may be off in its last digits, and an amount that is right on a bound meets it.
  const [converted, bound] = [
    Number((amount * factor).toPrecision(12)),
    (value: Value): number => Number((numberOf(value) ?? NaN).toPrecision(12)),
  ];
  const isMet =
    (min === undefined || converted >= bound(min)) &&
    (max === undefined || converted <= bound(max)) &&
    (equals === undefined || converted === bound(equals));
  return isMet
    ? undefined
    : `${has}${factor === 1 ? '' : ` (${showAmount(Number(converted.toPrecision(6)), unit)})`}, not ${needed}`;
}

export function showAmount(value: Value, unit: string | undefined): string {
  return unit === undefined ? showValue(value) : `${showValue(value)} ${unit}`;
}

/** Such as "at least 1 m/s". Empty if any value will do. */
export function showRequirement({ min, max, equals, unit }: Requirement): string {
  const bounds: [string, Value | undefined][] = [
    ['at least ', min],
    ['at most ', max],
    ['', equals],
  ];
  return bounds
    .flatMap(([words, value]) => (value === undefined ? [] : words + showAmount(value, unit)))
    .join(' and ');
}
