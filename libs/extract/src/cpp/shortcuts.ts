import { openIfEmpty } from '../evaluate/collections.ts';
import { isConfigured, isNumeric } from '../evaluate/inspect.ts';
import type { Syntax } from '../evaluate/syntax.ts';
import { lastStep, type Call, type Value } from '../evaluate/values.ts';
import { CppClass } from './classes.ts';
import type { Context } from './context.ts';
import { resolveType } from './lookup.ts';
import { overloadsOf, pointee } from './overloads.ts';
import { withoutLogging } from './text/logging.ts';

/** In characters. A shorter function that branches may be choosing a default, and a longer one is a calculation. */
const LONG = 400;

/**
 * The type of a call's result, if the call can be left out: it leads to no port or parameter, and handles no
 * name. Before any callback it must also be a calculation, since a short function may be setting a default.
 */
export function resultIfSkipped(
  path: string,
  { args, typeArgs = [] }: Call,
  home: Context,
): Value | undefined {
  const { machine, reach } = home.program;
  const name = lastStep(path);
  const [declaration] = overloadsOf(path, home);
  if (!declaration || args.some(mayHoldNames) || !isDeadEnd(name, home)) return undefined;
  // A template's code does not name the class that it is given, and may make one.
  if (typeArgs.some((each) => each instanceof CppClass)) return undefined;
  const type = resolveType(declaration.returns, home);
  const result = pointee(type);
  const isPlain =
    result.kind === 'type'
      ? /^(bool|int|float)$/.test(result.of)
      : result.kind === 'external' && result.path === 'void';
  if (!isPlain && result.kind === 'type') return undefined;
  if (result.kind === 'type' && !machine.isInCallback && args.length > 0 && args.every(isLiteralNumber))
    return undefined;
  return (isPlain && machine.isInCallback) || onlyCalculates(reach.codeOf(name)) ? type : undefined;
}

/** A method of a class template may make the classes that the template is given, though its code does not name them. */
export function isDeadEnd(name: string, { owner, program: { reach } }: Context): boolean {
  const leadsOn = (given: Value): boolean => given instanceof CppClass && !reach.isDeadEnd(given.ownName);
  return reach.isDeadEnd(name) && !owner?.lineage.some(({ args }) => args.some(leadsOn));
}

/** Whether one of these bodies loops, or is long and branches, and none holds a text. */
function onlyCalculates(written: readonly string[]): boolean {
  const bodies = written.map(withoutLogging);
  return (
    bodies.every((code) => !code.includes('"')) &&
    bodies.some((code) => /\b(for|while)\b/.test(code) || (code.length > LONG && /\bif\b/.test(code)))
  );
}

/** What is calculated from such numbers may be a default. */
function isLiteralNumber(value: Value): boolean {
  return isNumeric(value) && !isConfigured(value);
}

/** A number, or a message of numbers such as a point. */
function holdsOnlyNumbers(value: Value): boolean {
  if (value.kind !== 'object') return isNumeric(value);
  const fields = [...value.fields.values()];
  return (
    !value.class &&
    fields.length > 0 &&
    fields.every((cell) => !cell.value || isNumeric(cell.value) || cell.value.kind === 'unknown')
  );
}

function mayHoldNames(value: Value): boolean {
  if (value.kind === 'function') return !value.isDeadEnd?.();
  if (value.kind === 'list') return !value.items.every(holdsOnlyNumbers);
  return value.kind === 'text' || value.kind === 'map' || value.kind === 'either';
}

/** Whether a statement holds no text, gives back no value, and leads to no port or parameter. */
export function isIdle({ text }: Syntax, { program }: Context): boolean {
  return !/"|\breturn\s+(?!true|false)[^;]/.test(text) && program.reach.holdsOnlyDeadEnds(text);
}

const FILLED = /\b\w+(?=\.(?:push_|emplace|insert|try_emplace)\w*\s*\(|\[[^\]]*\]\s*=[^=])/g;

/** The local containers that a skipped statement adds to may hold anything. */
export function openFilledBy({ text }: Syntax, { locals }: Context): void {
  for (const name of text.match(FILLED) ?? []) openIfEmpty(locals.find(name)?.value);
}
