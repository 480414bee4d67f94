import { Double, type Scalar } from '@roscatalog/models';

const ESCAPES: Record<string, string> = { '\\': '\\\\', '"': '\\"', '\n': '\\n', '\t': '\\t' };

/** An octal escape ends after three digits, where a hexadecimal one would run on. Half a surrogate pair has none. */
function numbered(point: number): string {
  if (point < 0x80) return `\\${point.toString(8).padStart(3, '0')}`;
  return `\\U${(point >= 0xd800 && point < 0xe000 ? 0xfffd : point).toString(16).padStart(8, '0')}`;
}

/** A value as a C++ literal. A list is in braces, and a double that is not finite needs <limits>. */
export function cpp(value: Scalar | Scalar[]): string {
  if (Array.isArray(value)) return `{${value.map(cpp).join(', ')}}`;
  if (value instanceof Double && !Number.isFinite(value.value)) {
    const name = Number.isNaN(value.value) ? 'quiet_NaN' : 'infinity';
    return `${value.value < 0 ? '-' : ''}std::numeric_limits<double>::${name}()`;
  }
  // Its digits alone are too many for a signed literal.
  if (value === -(2n ** 63n)) return '(-9223372036854775807 - 1)';
  if (typeof value === 'bigint' && value >= 2n ** 63n) return `${String(value)}u`;
  if (typeof value !== 'string') return String(value);
  // Two ? could start a trigraph.
  const escape = (character: string): string => ESCAPES[character] ?? numbered(character.codePointAt(0) ?? 0);
  const literal = `"${value.replace(/[\\"\p{C}\p{Zl}\p{Zp}]|(?<=\?)\?/gu, escape)}"`;
  return value.includes('\0')
    ? `std::string(${literal}, ${new TextEncoder().encode(value).length})`
    : literal;
}

/** A backslash at the end, or its trigraph, would take the next line into the comment. */
export function cppComment(text: string): string {
  const line = text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, ' ').trimEnd();
  return `// ${line}${/(\\|\?\?\/)$/.test(line) ? '.' : ''}`;
}
