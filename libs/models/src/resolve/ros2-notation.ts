import { parseTemplate, printTemplate, type Substitution, type Template } from './template.ts';

const ANY_NAME = /\$\(([a-z][\w-]*)(?=[\s)])/y;

/** Those of launch's substitutions that a system writes in the same way. */
const KEPT =
  /^(var|env|eval|if|not|and|or|any|all|equals|not-equals|find-pkg-share|find-pkg-prefix|find-exec|exec-in-pkg|file-content|command|anon|dirname|filename|param|for-var)$/;

/**
 * A text of a ROS 2 launch file, in the notation of systems. There a backslash escapes outside a substitution too,
 * and any package may add a substitution, whose value is then unknown.
 */
export function fromRos2Notation(text: string): string {
  return printTemplate(translated(parseTemplate(text, { escapesEverywhere: true, opening: ANY_NAME })));
}

function translated(template: Template): Template {
  return template.flatMap((part) =>
    typeof part === 'string' ? [part] : meaningOf({ name: part.name, args: part.args.map(translated) }),
  );
}

function meaningOf({ name, args }: Substitution): Template {
  const [first = [], ...rest] = args;
  const joined = (items: readonly Template[], delimiter: Template): Template =>
    items.flatMap((item, index) => (index === 0 ? item : [...delimiter, ...item]));
  if (name === 'string-join') return joined(rest, first);
  if (name === 'path-join') return joined(args, ['/']);
  if (name === 'index') return [{ name: 'for-var', args }];
  // A second argument lists the modules to import.
  const [modules, more] = rest.map(printTemplate);
  if (name === 'eval' && more === undefined && /^[\w., ]*$/.test(modules ?? ''))
    return [{ name, args: [first] }];
  return [KEPT.test(name) ? { name, args } : { name: 'unknown', args: [] }];
}
