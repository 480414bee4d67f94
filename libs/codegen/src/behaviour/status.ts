import { isPrintable, sortOf, type Status, type Term } from '@roscatalog/models';
import type { StatementWriter } from './statement-writer.ts';

/** The statement that puts the node's `Status`, as JSON, into a text. */
export function statusOf(writer: StatementWriter, target: string): string[] {
  const { program, syntax } = writer;
  const json = (term: Term): string => {
    const type = { integer: 'int64', real: 'float64' }[sortOf(term.type) as string] ?? term.type;
    return syntax.json(writer.term(term), type);
  };
  const values = [
    ...program.signals,
    ...program.variables.map(({ name, type }) => ({
      name,
      value: { kind: 'read', holder: 'variable', name, type } as const,
    })),
  ];
  const parts: Record<keyof Status, Map<string, string>> = {
    values: new Map(
      values.filter(({ value }) => isPrintable(value)).map(({ name, value }) => [name, json(value)]),
    ),
    formulas: new Map([
      ...program.reactions.map(
        ({ text }, index) =>
          [text, syntax.json(`${writer.field('conditions')}.has_held(${index})`, 'bool')] as const,
      ),
      ...program.monitors
        .map(({ text }, index) => [text, json({ kind: 'monitor', index, type: 'bool' })] as const)
        .filter(([text]) => !program.reactions.some((reaction) => reaction.text === text)),
    ]),
    machines: new Map(
      program.machines.map(({ name }) => [
        name,
        json({ kind: 'machine', name, query: 'state', type: 'string' }),
      ]),
    ),
  };
  const object = (members: readonly (readonly [string, string[]])[]): string[] => {
    const [[open, close], [first, last]] = [syntax.listBrackets, syntax.pairBrackets];
    const rows = members.flatMap(([name, lines]) =>
      `${first}${syntax.literal(name)}, ${lines.join('\n')}${last},`.split('\n'),
    );
    return `${syntax.runtime}json_object(${open}${rows.map((row) => `\n${syntax.indent}${row}`).join('')}${rows.length > 0 ? '\n' : ''}${close})`.split(
      '\n',
    );
  };
  const whole = object(
    Object.entries(parts).map(([part, members]) => [
      part,
      object([...members].map(([name, text]) => [name, [text]])),
    ]),
  );
  return `${target} = ${whole.join('\n')}${syntax.end}`.split('\n');
}
