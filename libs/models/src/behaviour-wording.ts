import { statesOf } from './behaviour/machines.ts';
import { groupBy, own } from './records.ts';
import type { Activity, Artifact, Machine, Routine, Transition } from './schemas/types.ts';
import { showValue, type Value } from './value.ts';

// How the command line, the site and generated docs all list what a node does.

/** Prose, or lines of code. Undefined where there is nothing to say. */
export type Wording = string | string[] | undefined;

export interface BehaviourTable {
  title: string;
  /** Cells by the title of their column. */
  rows: Record<string, Wording>[];
  /** The machine whose states the rows are. */
  machine?: Machine;
}

/** Such as `go [speed < 1]`, as UML has it. */
export function showTrigger(transition: Transition): string {
  const guard = transition.if?.trim().replace(/\s*\n\s*/g, ' ');
  return guard ? `${transition.event} [${guard}]` : transition.event;
}

/** The lines that are not blank, with their indentation. */
export function linesOfCode(code = ''): string[] {
  return code.split(/\r?\n/).filter((line) => line.trim() !== '');
}

function code(text: string | undefined): Wording {
  const lines = linesOfCode(text);
  return lines.length > 0 ? lines : undefined;
}

function literal(value: Value | undefined): Wording {
  return value === undefined ? undefined : [showValue(value)];
}

function occasionOf({ phase, period, port }: Activity): string {
  return [
    phase && `at ${phase}`,
    period !== undefined && `every ${showValue(period)} s`,
    port && `on ${port}`,
  ]
    .filter(Boolean)
    .join(', ');
}

function bodyOf(activity: Activity): Wording {
  const languages = [activity.code?.cpp && 'C++', activity.code?.python && 'Python'].filter(Boolean);
  return (
    code(activity.do) ??
    (languages.length > 0 ? `its ${languages.join(' or ')} code` : 'left to the subclass')
  );
}

function signatureOf(name: string, { arguments: given = [], returns = [] }: Routine): string {
  const list = given.map(
    (each) =>
      `${each.type} ${each.name}${each.default === undefined ? '' : ` = ${showValue(each.default)}`}${each.unit ? ` [${each.unit}]` : ''}`,
  );
  return `${name}(${list.join(', ')})${returns.length > 0 ? ` → ${returns.join(', ')}` : ''}`;
}

function stateRows(machine: Machine): BehaviourTable['rows'] {
  const leaving = groupBy(machine.transitions ?? [], ({ from }) => from);
  const rows = statesOf(machine).map((name) => {
    const { entry, exit, description } = own(machine.states, name) ?? {};
    return {
      State: [name === machine.initial ? `${name} (initial)` : name],
      Transitions: leaving.get(name)?.map((each) => `${showTrigger(each)} → ${each.to}`),
      'On entry': code(entry),
      'On exit': code(exit),
      Description: description,
    };
  });
  const shared = { State: 'any state', 'On entry': code(machine.entry), 'On exit': code(machine.exit) };
  return shared['On entry'] || shared['On exit'] ? [...rows, shared] : rows;
}

/** The tables that have rows. The first row of each has every column. */
export function behaviourTables(artifact: Artifact): BehaviourTable[] {
  const {
    activities = {},
    signals = {},
    variables = {},
    functions = {},
    when = [],
    machines = {},
  } = artifact;
  const tables: BehaviourTable[] = [
    {
      title: 'Activities',
      rows: Object.entries(activities).map(([name, activity]) => ({
        Name: [name],
        Runs: occasionOf(activity),
        Does: bodyOf(activity),
        Description: activity.description,
      })),
    },
    {
      title: 'Signals',
      rows: Object.entries(signals).map(([name, signal]) => ({
        Name: [name],
        Topic: [signal.topic],
        Field: code(signal.field),
        Initial: literal(signal.initial),
        Unit: signal.unit,
        'On each message': code(signal.onNew),
        'On a change': code(signal.onChange),
        Description: signal.description,
      })),
    },
    {
      title: 'Variables',
      rows: Object.entries(variables).map(([name, variable]) => ({
        Name: [name],
        Type: [variable.type],
        Initial: literal(variable.initial),
        Unit: variable.unit,
        Description: variable.description,
      })),
    },
    {
      title: 'Functions',
      rows: Object.entries(functions).map(([name, routine]) => ({
        Function: [signatureOf(name, routine)],
        Does: code(routine.do),
        Description: routine.description,
      })),
    },
    {
      title: 'Conditions',
      rows: when.map((reaction) => ({
        When: code(reaction.condition),
        Does: code(reaction.do),
        Description: reaction.description,
      })),
    },
    ...Object.entries(machines).map(([name, machine]) => ({
      title: `State machine ${name}`,
      rows: stateRows(machine),
      machine,
    })),
  ];
  return tables.filter(({ rows }) => rows.length > 0);
}

/** Those in which some row has something. */
export function columnsOf(rows: readonly Record<string, unknown>[]): string[] {
  return Object.keys(rows[0] ?? {}).filter((column) => rows.some((row) => row[column]));
}
