import { Double, isPrintable, sortOf, type Scalar } from '@roscatalog/models';
import { indent } from '../node/lines.ts';
import { python, pythonComment } from '../quote/python.ts';
import { pythonLogic } from './logic.ts';
import { PYTHON_RUNTIME } from './runtime-python.ts';
import type { Syntax } from './syntax.ts';

const indented = (lines: readonly string[]): string[] => indent(lines.length > 0 ? [...lines] : ['pass'], 4);

const ZEROS: Record<string, Scalar> = { bool: false, integer: 0, real: new Double(0), text: '' };

function pythonZeroOf(type: string, messageType: (type: string) => string): string {
  const zero = ZEROS[sortOf(type)];
  return zero !== undefined ? python(zero) : sortOf(type) === 'message' ? `${messageType(type)}()` : 'None';
}

export function pythonSyntax(messageType: (type: string) => string): Syntax {
  return {
    runtime: 'behaviour.',
    end: '',
    words: { and: 'and', or: 'or', not: 'not ' },
    literal: python,
    comment: pythonComment,
    field: (name) => `self.${name}`,
    method: (name) => `self.${name}`,
    indent: '    ',
    listBrackets: ['[', ']'],
    pairBrackets: ['(', ')'],
    truths: (items) => `[${items.join(', ')}]`,
    lambda: (result) => `lambda: ${result}`,
    json: (value) => `behaviour.json(${value})`,
    member: (name, holds) => ({
      assignment: `self.${name} = ${'of' in holds ? holds.value : pythonZeroOf(holds.type, messageType)}`,
    }),
    logic: (logic, pkg, module) => ({
      files: [
        { path: 'behaviour_runtime.py', content: PYTHON_RUNTIME },
        { path: `${module}.py`, content: pythonLogic(logic) },
      ],
      imports: [`from ${pkg} import behaviour_runtime as behaviour`, `from ${pkg} import ${module} as logic`],
      prefix: 'logic.',
    }),

    convert(text, { type: from }, to) {
      if (to === 'float64') return sortOf(from) === 'real' ? text : `float(${text})`;
      return to === 'int64' && from !== 'uint64'
        ? text
        : `behaviour.wrap(${text}, '${to === 'float32' ? 'float' : to}')`;
    },
    binary({ operator, type }, left, right) {
      if (operator === '/') return `behaviour.divide(${left}, ${right})`;
      if (operator !== '%') return undefined;
      return type === 'int64'
        ? `behaviour.remainder(${left}, ${right})`
        : `behaviour.real('fmod', ${left}, ${right})`;
    },
    builtIn(name, texts) {
      const own: Partial<Record<typeof name, string>> = {
        text: 'behaviour.text',
        size: 'len',
        abs: 'abs',
        min: 'min',
        max: 'max',
        floor: 'behaviour.floor',
        round: 'behaviour.nearest',
      };
      return own[name]
        ? `${own[name]}(${texts.join(', ')})`
        : `behaviour.real('${name}', ${texts.join(', ')})`;
    },
    index: (array, index, type) => `behaviour.at(${array}, ${index}, ${pythonZeroOf(type, messageType)})`,
    copy: (text, type) => (isPrintable({ type }) ? text : `behaviour.deepcopy(${text})`),

    declare: ({ name, type }, value) => `${name} = ${value ?? pythonZeroOf(type, messageType)}`,
    unpack: (locals, call, then) => [`${locals.map(({ name }) => name).join(', ')} = ${call}`, ...then],
    choice: (branches) =>
      branches.flatMap(({ condition, lines }, index) => [
        condition === undefined ? 'else:' : `${index > 0 ? 'elif' : 'if'} ${condition}:`,
        ...indented(lines),
      ]),
    results: (values) => values.join(', '),
    define: (name, taken, _, lines) => [
      `def ${name}(${['self', ...taken.map((each) => each.name)].join(', ')}):`,
      ...indented(lines),
    ],
  };
}
