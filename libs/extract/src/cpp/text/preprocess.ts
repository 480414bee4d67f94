import { holds, isDefined } from './conditions.ts';
import { countLineBreaks, lineBreaksOf, stripComments } from './lexing.ts';
import { Expander, readMacro, type Macros } from './macros.ts';

const DIRECTIVE = /^[ \t]*#[ \t]*(\w*)((?:[^\n\\]+|\\[^]?)*)/gm;

/** Whether a branch of an `#if` is being read, is still to come, or is over. */
type Branch = 'reading' | 'waiting' | 'done';

/**
 * The code of one file without its comments, directives and macros, each line where it was. `macros` is
 * updated as it goes; `include` is to add those of a header.
 */
export function preprocess(
  written: string,
  macros: Macros,
  include: (name: string, line: number) => void,
): string {
  const text = stripComments(written.replaceAll('\r\n', '\n'));
  const expander = new Expander(macros);
  const branches: Branch[] = [];
  const isReading = (): boolean => (branches.at(-1) ?? 'reading') === 'reading';
  const test = (directive: string, rest: string): Branch =>
    (
      directive.endsWith('def')
        ? isDefined(rest, macros) !== directive.endsWith('ndef')
        : directive === 'else' || holds(rest, macros, expander)
    )
      ? 'reading'
      : 'waiting';

  let [code, pending, copied, line] = ['', '', 0, 1];
  const flush = (): void => {
    code += expander.expand(pending);
    pending = '';
  };
  for (const { 0: whole, 1: directive = '', 2: argument = '', index } of text.matchAll(DIRECTIVE)) {
    const before = text.slice(copied, index);
    pending += (isReading() ? before : lineBreaksOf(before)) + lineBreaksOf(whole);
    line += countLineBreaks(before);
    copied = index + whole.length;
    const rest = argument.replaceAll('\\\n', ' ').trim();

    if (directive.startsWith('if')) branches.push(isReading() ? test(directive, rest) : 'done');
    else if (directive.startsWith('el'))
      branches.push(branches.pop() === 'waiting' ? test(directive, rest) : 'done');
    else if (directive === 'endif') branches.pop();
    else if (isReading()) {
      flush();
      const macro = directive === 'define' ? readMacro(rest) : undefined;
      if (macro) macros.set(...macro);
      if (directive === 'undef') macros.delete(rest);
      if (directive === 'include') include(rest.slice(1, -1), line);
    }
    line += countLineBreaks(whole);
  }
  pending += isReading() ? text.slice(copied) : '';
  flush();
  return code;
}

/** The macro that keeps a header from being read twice, `once` for that pragma, or undefined. */
export function guardOf(text: string): string | undefined {
  return (
    /^[ \t]*#\s*ifndef\s+(\w+)[^\n]*\s*#\s*define\s+\1[ \t]*(?:\/[/*].*)?\r?$/m.exec(text)?.[1] ??
    /#\s*pragma\s+(once)/.exec(text)?.[1]
  );
}
