interface Remarks {
  unit?: string;
  description?: string;
}

// rosidl takes any one [bracket] in a comment for the unit, which also catches ranges and indexes.
// A unit here starts like one, has at most two words, and does not follow a name as an index would.
const UNIT =
  /(?<![\w\]])\[(?!enum|optional|required|deprecated)((?:[A-Za-zµ°%Ω]|1\/)[A-Za-z\dµ°%Ω²³^*/·.()-]{0,19}(?: [A-Za-z][\w^/]{0,9})?)\]/g;

/** Turns the comment lines of a field into its description and its unit. */
export function readRemarks(lines: readonly string[]): Remarks {
  const text = joinComments(lines);
  const units = [...text.matchAll(UNIT)];
  const last = units.at(-1);
  const endsWithUnit = last !== undefined && last.index + last[0].length === text.length;
  const unit = endsWithUnit || units.length === 1 ? last?.[1] : undefined;
  const description = endsWithUnit ? text.slice(0, last.index).trimEnd() : text;
  return { ...(unit && { unit }), ...(description && { description }) };
}

export function writeRemarks({ unit, description = '' }: Remarks): string[] {
  const stated = readRemarks(description.split('\n'));
  const isStated = unit === undefined || (stated.unit === unit && stated.description === description);
  return splitLines(isStated ? description : `${description} [${unit}]`.trimStart());
}

/** Joins comment lines, without the indentation that they share or blank lines at either end. */
export function joinComments(lines: readonly string[]): string {
  const margin = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  return lines
    .map((line) => line.slice(margin).trimEnd())
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

/** Splits wherever Python's `splitlines` would, so that no part of a comment can become a field. */
export function splitLines(text: string): string[] {
  return text ? text.split(/\r\n|[\n\v\f\r\x1c-\x1e\x85\u2028\u2029]/) : []; // eslint-disable-line no-control-regex
}
