import { sortOf, type Term } from '@roscatalog/models';
import { indent } from '../node/lines.ts';
import { cpp, cppComment } from '../quote/cpp.ts';
import { cppLogic } from './logic.ts';
import { CPP_RUNTIME } from './runtime-cpp.ts';
import type { Syntax } from './syntax.ts';

const indented = (lines: readonly string[]): string[] => indent([...lines], 2);

const TYPES: Record<string, string> = {
  bool: 'bool',
  string: 'std::string',
  float32: 'float',
  float64: 'double',
};

export function cppSyntax(messageType: (type: string) => string): Syntax {
  const typeOf = (type: string): string =>
    sortOf(type) === 'message' ? messageType(type) : (TYPES[type] ?? `${type}_t`);
  const resultOf = (types: readonly string[]): string =>
    types.length > 1 ? `std::tuple<${types.map(typeOf).join(', ')}>` : (types.map(typeOf)[0] ?? 'void');
  /** A literal alone would be an int or a pointer. */
  const typed = (text: string, term: Term | undefined): string =>
    term?.kind === 'literal' ? `${typeOf(term.type)}(${text})` : text;
  return {
    runtime: 'behaviour::',
    end: ';',
    words: { and: '&&', or: '||', not: '!' },
    literal: cpp,
    comment: cppComment,
    field: (name) => `${name}_`,
    method: (name) => name,
    indent: '  ',
    listBrackets: ['{', '}'],
    pairBrackets: ['{', '}'],
    truths: (items) => `std::vector<bool>{${items.map((item) => `static_cast<bool>(${item})`).join(', ')}}`,
    lambda: (result) => `[this] {return ${result};}`,
    json: (value, type) =>
      `behaviour::json(${type === 'string' ? value : `static_cast<${typeOf(type)}>(${value})`})`,
    member: (name, holds) => ({
      declaration:
        'of' in holds
          ? `behaviour::${holds.of} ${name}_ = ${holds.value};`
          : `${typeOf(holds.type)} ${name}_{};`,
    }),
    logic: (logic, pkg, module) => ({
      files: [
        { path: 'behaviour_runtime.hpp', content: CPP_RUNTIME },
        { path: `${module}.hpp`, content: cppLogic(logic, `${pkg}::${module}`) },
      ],
      imports: [`#include "${pkg}/${module}.hpp"`],
      prefix: `::${pkg}::${module}::`,
    }),

    convert: (text, _, to) => `static_cast<${typeOf(to)}>(${text})`,
    binary({ operator, left: first, right: second, type }, left, right) {
      if (operator === '%')
        return `${type === 'int64' ? 'behaviour::remainder' : 'std::fmod'}(${left}, ${right})`;
      return first.kind === 'literal' &&
        second.kind === 'literal' &&
        type !== 'float64' &&
        first.type !== 'bool'
        ? `(${typed(left, first)} ${operator} ${right})`
        : undefined;
    },
    builtIn(name, texts, terms) {
      const list = texts.join(', ');
      switch (name) {
        case 'text':
          // ROS 1 keeps a message's bool in a byte.
          return `behaviour::text(${texts.map((text, index) => (terms[index]?.type === 'bool' ? `static_cast<bool>(${text})` : text)).join(', ')})`;
        case 'size':
          return `static_cast<int64_t>(${list}.size())`;
        case 'min':
        case 'max':
          return `std::${name}<${typeOf(terms[0]?.type ?? '')}>(${list})`;
        case 'floor':
        case 'round':
          return `behaviour::whole(std::${name}(${list}))`;
        default:
          return `std::${name}(${list})`;
      }
    },
    index: (array, index) => `behaviour::at(${array}, ${index})`,
    copy: (text) => text,

    declare: ({ name, type }, value) =>
      `${typeOf(type)} ${name}${value === undefined ? '{}' : ` = ${value}`};`,
    unpack: (locals, call, then) => [
      '{',
      ...indented([`const auto [${locals.map(({ name }) => name).join(', ')}] = ${call};`, ...then]),
      '}',
    ],
    choice: (branches) => [
      ...branches.flatMap(({ condition, lines }, index) => [
        `${index > 0 ? '} else ' : ''}${condition === undefined ? '' : `if (${condition}) `}{`,
        ...indented(lines),
      ]),
      '}',
    ],
    results: (values, types) =>
      values.length > 1 ? `${resultOf(types)}(${values.join(', ')})` : values.join(),
    define: (name, taken, returns, lines) => [
      `${resultOf(returns)} ${name}(${taken.map((each) => `const ${typeOf(each.type)} ${['message', 'text'].includes(sortOf(each.type)) ? '& ' : ''}${each.name}`).join(', ')})`,
      '{',
      ...indented(lines),
      '}',
    ],
  };
}
