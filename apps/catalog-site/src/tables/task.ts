import {
  count,
  showCall,
  showRequirement,
  showSubject,
  stepNotes,
  type Assignment,
  type FoundSystem,
  type PartMatch,
  type Task,
} from '@roscatalog/models';
import type { Fleet } from '../site/fleet.ts';
import { linesCell, linkCell, nameCell, valueCell, type Cell, type Row, type Span } from './cells.ts';
import { lacksCell } from './robot.ts';

export function robotCell(robot: FoundSystem, { labelOf }: Fleet): Span[] {
  return linkCell({ kind: 'system', ...robot }, labelOf(robot));
}

export function taskArgumentRows(task: Task): Row[] {
  return Object.entries(task.arguments ?? {}).map(([name, argument]) => ({
    Name: nameCell(name),
    Default: valueCell(argument.default),
    Description: argument.description,
  }));
}

export function requirementRows({ requires }: Assignment): Row[] {
  return Object.entries(requires).map(([name, requirement]) => ({
    Requirement: nameCell(name),
    'Has to be': showRequirement(requirement) || 'any value',
  }));
}

export function stepRows({ steps }: Assignment): Row[] {
  return steps.map((step, index) => ({
    Step: [{ as: 'literal', text: `${index + 1}. ${showCall(step)}` }],
    Order: stepNotes(step).join('; ') || undefined,
  }));
}

export function ableOf({ robots }: PartMatch): FoundSystem[] {
  return robots.flatMap(({ robot, lacks }) => (lacks.length === 0 ? robot : []));
}

export function ableCell(part: PartMatch, fleet: Fleet): NonNullable<Cell> {
  const able = ableOf(part);
  return (
    linesCell(
      able.map((robot) => robotCell(robot, fleet)),
      count(able.length, 'robot'),
    ) ?? 'No robot'
  );
}

export function proposedCell(part: PartMatch, fleet: Fleet): NonNullable<Cell> {
  if (part.proposed) return robotCell(part.proposed, fleet);
  return ableOf(part).length > 0 ? 'None is free: other parts need those that can' : 'None';
}

/** Those that lack the least come first. */
export function unableRows({ robots }: PartMatch, fleet: Fleet): Row[] {
  return robots
    .filter(({ lacks }) => lacks.length > 0)
    .sort((a, b) => a.lacks.length - b.lacks.length)
    .map(({ robot, lacks }) => ({ 'Cannot do it': robotCell(robot, fleet), 'Why not': lacksCell(lacks) }));
}

export function robotRows({ robots }: Fleet): Row[] {
  const names = (record: object = {}, noun: string): Cell =>
    linesCell(Object.keys(record).map(nameCell), count(Object.keys(record).length, noun));
  return robots.map((robot) => {
    const subject = { kind: 'system', ...robot } as const;
    return {
      Robot: linkCell(subject, showSubject(subject)),
      Actions: names(robot.system.simpleActions, 'action'),
      Attributes: names(robot.system.attributes, 'attribute'),
      Description: robot.system.description,
    };
  });
}
