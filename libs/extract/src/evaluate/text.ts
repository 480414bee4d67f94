import { Double } from '@roscatalog/models';
import { overOutcomes } from './configured.ts';
import { derived, isNumeric, knownText } from './inspect.ts';
import { mapOptions } from './join.ts';
import { HOLE, UNKNOWN, text, type Text, type Value } from './values.ts';

/** A longer text is no name, and is treated as unknown. */
const MAX_LENGTH = 16_384;

/** The value as it prints, with a hole for what is not known. */
export function textOf(value: Value): Text {
  switch (value.kind) {
    case 'text':
      return value;
    case 'int':
      return { ...value, kind: 'text', value: String(value.value) };
    case 'float':
      return { ...value, kind: 'text', value: String(new Double(value.value)) };
    case 'bool':
      return { ...value, kind: 'text', value: value.value ? 'True' : 'False' };
    case 'unknown':
      return {
        ...text(HOLE),
        from: value.from,
        isSoft: value.from !== undefined,
        isInexact: value.isInexact,
      };
    default:
      return text(HOLE);
  }
}

export function boundedText(value: string): Text {
  return text(value.length > MAX_LENGTH ? HOLE : value);
}

export function concat(...parts: Value[]): Value {
  const index = parts.findIndex(({ kind }) => kind === 'either');
  if (index >= 0) {
    // Alternatives multiply, so only the first part that has any is followed.
    const rest = parts.map((part): Value => (part.kind === 'either' ? UNKNOWN : part));
    const [several = UNKNOWN, withPart] = [
      parts[index],
      (part: Value): Value => concat(...rest.with(index, part)),
    ];
    return overOutcomes(mapOptions(several, withPart), several, withPart);
  }
  const texts = parts.map(textOf);
  const joined = (pieces: string[]): string =>
    boundedText(pieces.join('').replace(/\uE000{2,}/g, HOLE)).value;
  return {
    kind: 'text',
    value: joined(texts.map(({ value }) => value)),
    isSoft: texts.some(({ isSoft }) => isSoft),
    isInexact: texts.some(({ isInexact }) => isInexact),
    from: texts.some(({ from }) => from) ? joined(texts.map(({ value, from }) => from ?? value)) : undefined,
  };
}

/** Applies an operation on known texts. One that changes nothing keeps the parameter that it came from. */
export function changeText(value: Value, change: (value: string) => string): Value {
  return mapOptions(value, (option) => {
    if (option.kind !== 'text') return textOf(option);
    const changed = change(option.value);
    return derived(changed === option.value ? option : boundedText(changed), option);
  });
}

/** Fills in printf's `%s`, Python's `%(name)s` and Boost's `%1%`. */
export function printf(template: Value, argument: (key: number | string) => Value | undefined): Value {
  let next = 0;
  return fill(template, /%%|%(\d+)%|%(?:\((\w+)\))?[-+ #]*(\d*(?:\.\d+)?)[hlzj]*([a-zA-Z])/g, (match) => {
    const [whole, position, name, width = '', conversion = ''] = match;
    if (whole === '%%') return text('%');
    return formatted(argument(name ?? (position ? Number(position) - 1 : next++)), width + conversion);
  });
}

/** Fills in the `{}` of Python and of C++'s std::format. */
export function format(template: Value, argument: (key: number | string) => Value | undefined): Value {
  let next = 0;
  return fill(template, /\{\{|\}\}|\{([^{}:!]*)(?:![rsa])?(?::([^{}]*))?\}/g, ([whole, key, spec = '']) => {
    if (key === undefined) return text(whole.charAt(0));
    return formatted(argument(key === '' ? next++ : /^\d+$/.test(key) ? Number(key) : key), spec);
  });
}

export function formatted(value: Value | undefined, spec: string): Value {
  if (!value || !isNumeric(value)) return value ?? UNKNOWN;
  const [, zero, width = '0', digits] = /^(0?)(\d{0,2})(?:\.(\d))?/.exec(spec) ?? [];
  const shown = spec.endsWith('f') ? Number(value.value).toFixed(Number(digits ?? 6)) : textOf(value).value;
  return shown === textOf(value).value && !Number(width)
    ? value
    : derived(text(shown.padStart(Number(width), zero ? '0' : ' ')), value);
}

function fill(template: Value, pattern: RegExp, valueOf: (match: RegExpExecArray) => Value): Value {
  const known = knownText(template);
  if (known === undefined) return text(HOLE);
  const parts: Value[] = [];
  let end = 0;
  for (const match of known.matchAll(pattern)) {
    parts.push(text(known.slice(end, match.index)), valueOf(match));
    end = match.index + match[0].length;
  }
  return derived(concat(...parts, text(known.slice(end))), template);
}

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', '\n': '', '0': '' };

/** Reads the backslash escapes that C++ and Python share. */
export function unescape(written: string): string {
  return written.replace(
    /\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-3][0-7]{2}|[^])/g,
    (whole, escape: string) => {
      if (escape.length === 1) return ESCAPES[escape] ?? (/[\\'"]/.test(escape) ? escape : whole);
      const point = /^\d/.test(escape) ? parseInt(escape, 8) : parseInt(escape.slice(1), 16);
      return point > 0x10ffff ? whole : String.fromCodePoint(point);
    },
  );
}
