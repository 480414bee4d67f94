import { cpp, cppComment } from '../../quote/cpp.ts';
import { call, indent, linesOf, type Lines } from '../lines.ts';
import type { Piece, PlannedParameter, PlannedPort } from '../plan/plan.ts';

export function statement(head: string, ...args: string[]): Lines {
  return call(head, args, 2, ';');
}

export function method(signature: string | Lines, body: Lines): Lines {
  const head = [signature].flat();
  if (body.length === 0) return head.map((line, index) => (index === head.length - 1 ? `${line} {}` : line));
  return [...head, '{', ...indent(body, 2), '}'];
}

export function block(head: string, ...body: Lines): Lines {
  return [`${head} {`, ...indent(body, 2), '}'];
}

export function comments(text: string): Lines {
  return linesOf(text).map(cppComment);
}

export function includes(...headers: string[]): Lines {
  return headers.map((header) => `#include <${header}>`);
}

export function read({ member }: PlannedParameter): string {
  return `${member}()`;
}

export function publish({ sender }: PlannedPort, message: string): string {
  return `${sender}(${message});`;
}

export function sender(publisher: PlannedPort, type: string, access: '.' | '->'): Lines {
  return [
    ...comments(publisher.description),
    ...method(`void ${publisher.sender}(const ${type} & message)`, [
      `${publisher.member}_${access}publish(message);`,
    ]),
  ];
}

/** Of a parameter whose kind is known. `integer` is the library's type for one. */
export function valueType({ kind = 'String', isArray }: PlannedParameter, integer: string): string {
  const item = {
    Boolean: 'bool',
    Integer: integer,
    Double: 'double',
    String: 'std::string',
    Byte: 'uint8_t',
  }[kind];
  return isArray ? `std::vector<${item}>` : item;
}

export function typedDefault(parameter: PlannedParameter, integer: string): string {
  const { default: value = [] } = parameter;
  return Array.isArray(value) ? valueType(parameter, integer) + cpp(value) : cpp(value);
}

/** `facts` are expressions of type std::string. */
export function joinName(pieces: Piece[], facts: Record<'node' | 'namespace' | 'fullName', string>): string {
  const spell = (piece: Piece): string => {
    if (typeof piece === 'string') return cpp(piece);
    if ('of' in piece) return facts[piece.of];
    return piece.parameter.kind === 'String'
      ? read(piece.parameter)
      : `std::to_string(${read(piece.parameter)})`;
  };
  return pieces.map(spell).join(' + ');
}

/** Runs `refusal` if `value`, or an item of it, is out of a parameter's range or not among its choices. */
export function checkAllowed(parameter: PlannedParameter, value: string, refusal: Lines): Lines {
  const { range, choices, isArray } = parameter;
  const item = isArray ? 'item' : value;
  const faults = [
    range?.min === undefined ? '' : `${item} < ${cpp(range.min)}`,
    range?.max === undefined ? '' : `${item} > ${cpp(range.max)}`,
    choices.map((choice) => `${item} != ${cpp(choice)}`).join(' && '),
  ].filter(Boolean);
  if (faults.length === 0) return [];
  const terms = faults.map((fault) => (faults.length > 1 && fault.includes(' && ') ? `(${fault})` : fault));
  const check = block(`if (${terms.join(' || ')})`, ...refusal);
  return isArray ? block(`for (const auto & item : ${value})`, ...check) : check;
}
