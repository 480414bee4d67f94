import type { Instruction, Term } from '@roscatalog/models';
import type { Lines } from '../node/lines.ts';
import { localOf, type StatementWriter } from './statement-writer.ts';

const RUNAWAY = 'conditions keep setting one another off, so some of their actions were dropped';

/** The fields and methods of a class with this behaviour, and the lines of its constructor. `logic` leads to its machines and monitors. */
export function membersOf(writer: StatementWriter, logic: string): { members: Lines[]; construct: Lines } {
  const { program, syntax, host } = writer;
  const { end } = syntax;
  const fields = [
    ...program.variables.map(({ name, type }) => syntax.member(writer.nameOf(`variable ${name}`), { type })),
    ...program.topics.map(({ name, type }) => syntax.member(writer.nameOf(`last ${name}`), { type })),
    ...program.machines.map(({ name }) =>
      syntax.member(writer.nameOf(`machine ${name}`), {
        of: 'StateMachine',
        value: `${logic}machine_${name}()`,
      }),
    ),
    ...program.monitors.map((_, index) =>
      syntax.member(writer.nameOf(`monitor ${index + 1}`), {
        of: 'Monitor',
        value: `${logic}monitor_${index + 1}()`,
      }),
    ),
    ...(writer.hasConditions
      ? [
          syntax.member(writer.nameOf('conditions'), {
            of: 'Conditions',
            value: `${syntax.runtime}Conditions()`,
          }),
        ]
      : []),
  ];
  const methods = program.functions.map(({ name, arguments: taken, returns, steps }) =>
    syntax.define(writer.nameOf(`function ${name}`), taken.map(localOf), returns, writer.steps(steps)),
  );
  /** Adds a method, and gives a function that calls it. */
  const action = (name: string, steps: readonly Instruction[], remark?: string): string => {
    methods.push([
      ...(remark === undefined ? [] : [syntax.comment(remark)]),
      ...syntax.define(writer.nameOf(name), [], [], writer.steps(steps)),
    ]);
    return syntax.lambda(`${syntax.method(writer.nameOf(name))}()`);
  };

  const conditions = writer.hasConditions ? writer.field('conditions') : '';
  const wiring = [
    ...program.machines.flatMap(({ name, actions, guards }) => [
      ...actions.map(
        ({ moment, state = '', steps }) =>
          `${writer.field(`machine ${name}`)}.on_${moment}[${syntax.literal(state)}] = ${action(`${name} ${moment} ${state}`, steps)}${end}`,
      ),
      ...[...guards].map(
        ([index, guard]) =>
          `${writer.field(`machine ${name}`)}.guards[${index}] = ${syntax.lambda(writer.term(guard))}${end}`,
      ),
    ]),
    ...program.monitors.map(
      ({ inputs }, index) =>
        `${conditions}.watch(${writer.field(`monitor ${index + 1}`)}, ${syntax.lambda(syntax.truths(inputs.map(({ term }) => writer.term(term))))})${end}`,
    ),
    ...program.reactions.map(
      ({ text, condition, steps }, index) =>
        `${conditions}.when(${syntax.lambda(writer.term(condition))}, ${action(`when ${index + 1}`, steps, `When ${text}`)})${end}`,
    ),
  ];
  if (writer.hasConditions)
    methods.push(
      syntax.define(writer.nameOf('sample conditions'), [], [], [`${conditions}.sample(${host.now})${end}`]),
      syntax.define(
        writer.nameOf('settle conditions'),
        [],
        [],
        syntax.choice([
          {
            condition: `${syntax.words.not}${conditions}.settle(${host.now})`,
            lines: [host.log(syntax.literal(RUNAWAY), 'warn')],
          },
        ]),
      ),
    );
  return {
    members: [...methods, fields.flatMap(({ declaration }) => declaration ?? [])],
    construct: [
      ...fields.flatMap(({ assignment }) => assignment ?? []),
      ...writer.steps(program.initial),
      ...wiring,
    ],
  };
}

/** What a subscriber does first with a message: its filter, and then its signals. */
export function receiving(topic: string, writer: StatementWriter): Lines {
  const { filters, topics, signals: all } = writer.program;
  const [filter, held] = [
    filters.get(topic),
    topics.find(({ name, isReceived }) => isReceived && name === topic),
  ];
  const dropping: Instruction[] = filter
    ? [
        {
          kind: 'if',
          condition: { kind: 'unary', operator: 'not', of: filter, type: 'bool' },
          then: [{ kind: 'return', values: [] }],
          otherwise: [],
        },
      ]
    : [];
  if (!held) return writer.steps(dropping);

  const message: Term = { kind: 'read', holder: 'message', name: 'message', type: held.type };
  const inMessage = (term: Term): Term =>
    term.kind === 'member' ? { ...term, of: inMessage(term.of) } : message;
  const signals = all.filter((signal) => signal.topic === topic);
  const changing = signals.filter(({ onChange }) => onChange.length > 0);
  const flagOf = (name: string): { name: string; type: string } => ({
    name: `0_${name}_changed`,
    type: 'bool',
  });
  /** In a block of their own, as two signals may declare the same name. */
  const under = (condition: Term, then: Instruction[]): Instruction => ({
    kind: 'if',
    condition,
    then,
    otherwise: [],
  });
  const steps: Instruction[] = [
    ...dropping,
    ...changing.map(({ name, value }): Instruction => ({
      kind: 'declare',
      ...flagOf(name),
      value: { kind: 'binary', operator: '!=', left: value, right: inMessage(value), type: 'bool' },
    })),
    { kind: 'assign', target: { kind: 'read', holder: 'topic', ...held }, value: message },
    { kind: 'sample' },
    ...signals.flatMap(({ name, onNew, onChange }) => [
      ...(onNew.some(({ kind }) => kind === 'declare')
        ? [under({ kind: 'literal', value: true, type: 'bool' }, onNew)]
        : onNew),
      ...(onChange.length > 0 ? [under({ kind: 'read', holder: 'local', ...flagOf(name) }, onChange)] : []),
    ]),
  ];
  return [...writer.steps(steps), ...writer.settle()];
}
