import type { ReadModel } from '@roscatalog/formats';
import { KEY, Places, SAFE_NAMES, groupBy, parseScalar, type Path } from '@roscatalog/models';
import type { Mark } from './mark.ts';

type Parts = Record<string | number, unknown>;

/** What can be made out of a file that its reader refuses. The schema then drops the parts that are unfinished. */
export function roughModels(marks: readonly Mark[], file: string, lines: readonly string[]): ReadModel[] {
  return [...groupBy(marks, ({ model }) => String(model)).values()].map((own) => {
    const [model, places] = [Object.create(null) as Parts, new Places()];
    for (const { path, role, word } of own) {
      const { line, start, end, text, quote } = word;
      const at = { file, line: line + 1, column: start + 1, length: end - start, text: lines[line] ?? '' };
      places.set(role === 'key' ? [...path, KEY] : path, at);
      if (role !== 'key') put(model, path, quote ? text : parseScalar(text));
      else if (path.length > 1) put(model, path, null);
    }
    const { name } = model;
    model.name = typeof name === 'string' && SAFE_NAMES.package.test(name) ? name : 'unnamed';
    model.ros ??= [1, 2].find((ros) => file.toLowerCase().endsWith(`.ros${ros}`));
    return { model, places };
  });
}

/** A value does not replace what is there. */
function put(model: Parts, path: Path, value: unknown): void {
  let parts = model;
  for (const [index, step] of path.entries()) {
    const next = path[index + 1];
    if (Array.isArray(parts) && typeof step !== 'number') return;
    const inner: unknown = (parts[step] ??=
      next === undefined ? value : typeof next === 'number' ? [] : Object.create(null));
    if (typeof inner !== 'object' || inner === null) return;
    parts = inner as Parts;
  }
}
