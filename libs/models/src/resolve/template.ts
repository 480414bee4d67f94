import { LIMITS } from '../limits.ts';

/** A text in launch's notation, such as `$(var side)/image`. */
export type Template = readonly (string | Substitution)[];

export interface Substitution {
  name: string;
  args: readonly Template[];
}

/** Any other `$(…)` is plain text. */
const OPENING =
  /\$\((var|env|eval|if|not|and|or|any|all|equals|not-equals|find-pkg-share|find-pkg-prefix|find-exec|exec-in-pkg|file-content|command|anon|dirname|filename|param|for-var|edited|ns|str|int|double|bool|dollar|unset|unknown)(?=[\s)])/y;

/** In a system a backslash escapes only inside a substitution. In a launch file it does so everywhere. */
export function parseTemplate(text: string, { escapesEverywhere = false, opening = OPENING } = {}): Template {
  if (!text.includes('$(') && !escapesEverywhere) return text ? [text] : [];
  let at = 0;

  function template(ends: RegExp | undefined, depth: number): Template {
    const parts: (string | Substitution)[] = [];
    let plain = '';
    while (at < text.length && !ends?.test(text.charAt(at))) {
      const end = endOfPlain(text, at);
      if (end > at) {
        plain += text.slice(at, end);
        at = end;
        continue;
      }
      opening.lastIndex = at;
      const name = text[at] === '$' && depth < LIMITS.nesting ? opening.exec(text)?.[1] : undefined;
      if (name === undefined) {
        if ((ends || escapesEverywhere) && text[at] === '\\') at++;
        plain += text.charAt(at++);
        continue;
      }
      at = opening.lastIndex;
      parts.push(...(plain ? [plain] : []), { name, args: argumentsOf(depth + 1) });
      plain = '';
    }
    return plain ? [...parts, plain] : parts;
  }

  function argumentsOf(depth: number): Template[] {
    const args: Template[] = [];
    while (at < text.length && text[at] !== ')') {
      const next = text.charAt(at);
      if (/\s/.test(next)) at++;
      else if (next === "'" || next === '"') {
        at++;
        args.push(template(next === "'" ? /'/ : /"/, depth));
        at++;
      } else args.push(template(/[\s)]/, depth));
    }
    at++;
    return args;
  }

  return template(undefined, 0);
}

const PLAIN = /[^$\\\s)'"]*/y;

/** The place of the next character that may mean something. */
function endOfPlain(text: string, start: number): number {
  PLAIN.lastIndex = start;
  PLAIN.test(text);
  return PLAIN.lastIndex;
}

export function printTemplate(template: Template): string {
  return joined(template)
    .map((part) => (typeof part === 'string' ? literally(part) : printSubstitution(part)))
    .join('');
}

/** Texts that meet must be escaped as one, or a `$` and a `(` would open a substitution. */
function joined(template: Template): Template {
  const parts: (string | Substitution)[] = [];
  for (const part of template) {
    const last = parts.at(-1);
    if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part;
    else if (part !== '') parts.push(part);
  }
  return parts;
}

export function joinTemplates(texts: readonly string[]): string {
  return printTemplate(texts.flatMap((text) => parseTemplate(text)));
}

export function hasSubstitutions(text: string): boolean {
  return parseTemplate(text).some((part) => typeof part !== 'string' && part.name !== 'dollar');
}

/** A text that stands for itself, whatever it holds. */
export function literally(text: string): string {
  return text.replaceAll('$(', '$(dollar)(');
}

/** Writes `$(name …)`, with arguments that are templates themselves. */
export function substitution(name: string, ...args: string[]): string {
  return printSubstitution({ name, args: args.map((text) => parseTemplate(text)) });
}

export function printSubstitution({ name, args }: Substitution): string {
  return `$(${[name, ...args.map(joined).map(printArgument)].join(' ')})`;
}

function printArgument(argument: Template): string {
  const plain = argument.filter((part) => typeof part === 'string').join('');
  const quote = argument.length > 0 && !/[\s()'"\\]/.test(plain) ? '' : plain.includes("'") ? '"' : "'";
  const escaped = (text: string): string =>
    quote === '' ? text : text.replace(quote === '"' ? /["\\]|\$(?=\()/g : /['\\]|\$(?=\()/g, '\\$&');
  return (
    quote +
    argument.map((part) => (typeof part === 'string' ? escaped(part) : printSubstitution(part))).join('') +
    quote
  );
}

/** Replaces substitutions, the innermost first. `replace` gives undefined to keep one. */
export function rewriteTemplate(text: string, replace: (found: Substitution) => string | undefined): string {
  const rewrite = (template: Template): Template =>
    template.flatMap((part) => {
      if (typeof part === 'string') return [part];
      const found = { name: part.name, args: part.args.map(rewrite) };
      const replacement = replace(found);
      return replacement === undefined ? [found] : parseTemplate(replacement);
    });
  return text.includes('$(') ? printTemplate(rewrite(parseTemplate(text))) : text;
}

export function substitutionsIn(template: Template): Substitution[] {
  return template.flatMap((part) =>
    typeof part === 'string' ? [] : [part, ...part.args.flatMap(substitutionsIn)],
  );
}
