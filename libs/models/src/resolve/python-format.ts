import { LONGEST_VALUE, itemOf, numberIn, pythonText, type PythonValue } from './python-values.ts';

// Python's ways to format a text, with the specifications that names and numbers are given: `03d`, `.2f` and `s`.

/** `'{}_{:02d}'.format(…)` and f-strings. `valueOf` gets what stands before a field's colon. */
export function braceFormat(template: string, valueOf: (field: string) => PythonValue): string | undefined {
  return filled(template, /\{\{|\}\}|\{([^{}:]*)(?::([^{}]*))?\}/g, ([whole, field, spec = '']) =>
    field === undefined ? whole.charAt(0) : formatted(valueOf(field), spec),
  );
}

/** `'%s_%02d' % (…)`. */
export function percentFormat(template: string, given: PythonValue): string | undefined {
  const values = Array.isArray(given) ? [...given] : [given];
  return filled(template, /%(?:\((\w+)\))?([^a-zA-Z%]{0,8}[a-zA-Z%])/g, ([, name, spec = '']) =>
    spec === '%' ? spec : formatted(name ? itemOf(given, name) : values.shift(), spec),
  );
}

function formatted(value: PythonValue, spec: string): string | undefined {
  if (spec === '' || spec === 's') return pythonText(value);
  const [whole, zero, width, digits = '6', type] = /^(0?)(\d{0,2})(?:\.(\d))?([df]?)$/.exec(spec) ?? [];
  const number = numberIn(value);
  if (!whole || number === undefined || (!type && (typeof value !== 'bigint' || spec.includes('.'))))
    return undefined;
  const shown = type === 'f' ? number.toFixed(Number(digits)) : String(Math.trunc(number));
  return shown.padStart(Number(width), zero ? '0' : ' ').replace(/^(0+)-/, '-$1');
}

function filled(
  template: string,
  fields: RegExp,
  textOf: (match: RegExpExecArray) => string | undefined,
): string | undefined {
  let [result, end] = ['', 0];
  for (const match of template.matchAll(fields)) {
    const text = textOf(match);
    if (text === undefined || result.length > LONGEST_VALUE) return undefined;
    result += template.slice(end, match.index) + text;
    end = match.index + match[0].length;
  }
  return result + template.slice(end);
}
