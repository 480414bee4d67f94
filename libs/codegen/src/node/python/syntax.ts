import { python, pythonComment } from '../../quote/python.ts';
import { call, indent, linesOf, type Lines } from '../lines.ts';
import type { Piece, PlannedParameter, PlannedPort } from '../plan/plan.ts';

export function statement(head: string, ...args: string[]): Lines {
  return call(head, args, 4);
}

export function block(head: string, ...body: Lines): Lines {
  const hasStatement = body.some((line) => /^\s*[^\s#]/.test(line));
  return [`${head}:`, ...indent(hasStatement ? body : [...body, 'pass'], 4)];
}

export function method(name: string, args: string[], body: Lines): Lines {
  return block(`def ${name}(${['self', ...args].join(', ')})`, ...body);
}

export function comments(text: string): Lines {
  return linesOf(text).map(pythonComment);
}

export function read({ member }: PlannedParameter): string {
  return `self.${member}()`;
}

export function getter({ member, description }: PlannedParameter, value: string): Lines {
  return [...comments(description), ...method(member, [], [`return ${value}`])];
}

export function publish({ sender }: PlannedPort, message: string): string {
  return `self.${sender}(${message})`;
}

export function sender(publisher: PlannedPort): Lines {
  return [
    ...comments(publisher.description),
    ...method(publisher.sender, ['message'], [`self.${publisher.member}.publish(message)`]),
  ];
}

export function joinName(pieces: Piece[], facts: Record<'node' | 'namespace' | 'fullName', string>): string {
  const spell = (piece: Piece): string => {
    if (typeof piece === 'string') return python(piece);
    if ('of' in piece) return facts[piece.of];
    return piece.parameter.kind === 'String' ? read(piece.parameter) : `str(${read(piece.parameter)})`;
  };
  return pieces.map(spell).join(' + ');
}

/** The condition that `value`, or an item of it, is out of a parameter's range or not among its choices. */
export function isRefused({ range, choices, isArray }: PlannedParameter, value: string): string {
  const item = isArray ? 'item' : value;
  const fault = [
    range?.min === undefined ? '' : `${item} < ${python(range.min)}`,
    range?.max === undefined ? '' : `${item} > ${python(range.max)}`,
    choices.length === 0 ? '' : `${item} not in ${python(choices)}`,
  ]
    .filter(Boolean)
    .join(' or ');
  return fault && isArray ? `any(${fault} for item in ${value})` : fault;
}
