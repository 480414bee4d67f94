import { LIMITS } from '@roscatalog/models';
import { remembered } from '../evaluate/remembered.ts';

/** A name or type as it is written, such as `const std::vector<Pose> &`. */
export interface Name {
  steps: readonly Step[];
  /** Starts with `::`. */
  isGlobal?: boolean;
  isConst?: boolean;
  isPointer?: boolean;
  isReference?: boolean;
  isArray?: boolean;
  /** Of a function type, such as `void(int)`. */
  parameters?: readonly Name[];
}

export interface Step {
  name: string;
  /** The dotted name up to here, and up to the step before. */
  path: string;
  scope: string;
  args: readonly Name[] | undefined;
}

const IGNORED = new Set(['typename', 'template', 'struct', 'class', 'enum', 'volatile', 'constexpr', '...']);
const SIZES = new Set(['unsigned', 'signed', 'long', 'short']);

/** Reads as much of the text as is a name. */
export const parseName = remembered((text: string): Name => {
  const tokens = text.match(/operator\s*(?:\(\)|[^\w\s(]+)|~?\w+|::|\.\.\.|\S/g) ?? [];
  return readName(tokens.filter((token) => !IGNORED.has(token)).reverse(), 0);
});

export function dotted({ steps }: Name): string {
  return steps.at(-1)?.path ?? '';
}

export function lastName({ steps }: Name): string {
  return steps.at(-1)?.name ?? '';
}

// The same few names are joined and split again and again, and are then keys of maps. A string that is remembered
// is hashed only once.
const namesIn = remembered((scope: string) => remembered((name: string) => `${scope}.${name}`));

export function within(scope: string, name: string): string {
  return scope && name ? namesIn(scope)(name) : scope || name;
}

/** A step's full name, where it stands in this scope. */
export function pathIn(scope: string, step: Step): string {
  return scope === step.scope ? step.path : within(scope, step.name);
}

export const scopeOf = remembered((path: string): string =>
  path.slice(0, Math.max(0, path.lastIndexOf('.'))),
);

/** The scope itself first, and the global one last. */
export const scopesAround = remembered((scope: string): readonly string[] =>
  scope ? [scope, ...scopesAround(scopeOf(scope))] : [''],
);

/** `tokens` are in reverse. */
function readName(tokens: string[], depth: number): Name {
  const take = (token: string): boolean => tokens.at(-1) === token && tokens.pop() === token;
  const steps: Step[] = [];
  const name: Name = {
    steps,
    isConst: take('const'),
    isGlobal: take('::'),
    // With every key there from the start, V8 gives all names one shape, and copies them quickly.
    isPointer: undefined,
    isReference: undefined,
    isArray: undefined,
    parameters: undefined,
  };
  do {
    if (!/^[~\w]/.test(tokens.at(-1) ?? '')) break;
    let word = (tokens.pop() ?? '').replace(/\s/g, '');
    if (SIZES.has(word)) word = readNumberType(word, tokens);
    const closer = word === 'decltype' && take('(') ? ')' : take('<') ? '>' : undefined;
    const args = closer && readList(tokens, closer, depth);
    steps.push({ name: word, path: within(dotted(name), word), scope: dotted(name), args });
  } while (take('::'));

  for (;;) {
    if (take('const')) name.isConst = true;
    else if (take('*')) name.isPointer = true;
    else if (take('&')) name.isReference = true;
    else if (take('(')) name.parameters = readList(tokens, ')', depth);
    else return name;
  }
}

/** A type of several words, such as `unsigned long`, by its width on 64-bit Linux. */
function readNumberType(first: string, tokens: string[]): string {
  const words = [first];
  while (/^(?:long|short|int|char|double|unsigned)$/.test(tokens.at(-1) ?? ''))
    words.push(tokens.pop() ?? '');
  if (words.includes('double')) return 'double';
  const bits = words.includes('char') ? 8 : words.includes('short') ? 16 : words.includes('long') ? 64 : 32;
  return `${words.includes('unsigned') ? 'u' : ''}int${bits}_t`;
}

function readList(tokens: string[], closer: string, depth: number): Name[] {
  if (depth > LIMITS.nesting) tokens.length = 0;
  const names: Name[] = [];
  while (tokens.length > 0 && tokens.at(-1) !== closer) {
    names.push(readName(tokens, depth + 1));
    // What is left of an argument is a parameter's name or an expression.
    while (tokens.length > 0 && tokens.at(-1) !== closer && tokens.pop() !== ',');
  }
  tokens.pop();
  return names;
}
