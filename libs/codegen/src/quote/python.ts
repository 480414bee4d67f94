import { Double, type Scalar } from '@roscatalog/models';

const ESCAPES: Record<string, string> = { '\\': '\\\\', "'": "\\'", '\n': '\\n', '\t': '\\t' };

/** A value as a Python literal. */
export function python(value: Scalar | Scalar[]): string {
  if (Array.isArray(value)) return `[${value.map(python).join(', ')}]`;
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (value instanceof Double && !Number.isFinite(value.value)) return `float('${String(value)}')`;
  if (typeof value !== 'string') return String(value);
  const escape = (character: string): string =>
    ESCAPES[character] ?? `\\U${(character.codePointAt(0) ?? 0).toString(16).padStart(8, '0')}`;
  return `'${value.replace(/[\\'\p{C}\p{Zl}\p{Zp}]/gu, escape)}'`;
}

export function pythonComment(text: string): string {
  return `# ${text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, ' ')}`;
}
