import type { Path } from '@roscatalog/models';
import { isCollection, isScalar } from 'yaml';
import { SourceText } from '../text/source-text.ts';
import { parseLoosely } from './read-yaml.ts';

/** With no value, the key or item is removed. */
export type YamlEdit = readonly [path: Path, value: unknown];

/** Changes values in a file that a person keeps, which `readYaml` must have read with no errors. */
export function editYaml(text: string, edits: readonly YamlEdit[]): string {
  const { document } = parseLoosely(new SourceText('', text));
  for (const [path, value] of edits) {
    const parentPath = path.slice(0, -1);
    if (value === undefined) {
      if (document.hasIn(path)) document.deleteIn(path);
      continue;
    }
    const parent = document.getIn(parentPath, true);
    // `sources:` with nothing under it, and `sources: []`, give way to lines of their own.
    if (isScalar(parent))
      document.setIn(parentPath, document.createNode(typeof path.at(-1) === 'number' ? [] : {}));
    else if (isCollection(parent) && parent.items.length === 0) parent.flow = false;
    document.setIn(path, typeof value === 'object' ? document.createNode(value) : value);
  }
  return document.toString({ lineWidth: 0 });
}
