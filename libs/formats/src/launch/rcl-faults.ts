import {
  Double,
  isInteger,
  isScalar as isScalarValue,
  isStruct,
  yamlScalar,
  type ParameterFileFault,
  type Value,
} from '@roscatalog/models';
import { isAlias, isMap, isScalar, isSeq, type ParsedNode } from 'yaml';
import { SourceText } from '../text/source-text.ts';
import { parseLoosely } from '../yaml/read-yaml.ts';

type Kind = ParameterFileFault['kind'];

/**
 * What rcl's parser refuses in a parameter file that is valid YAML: the first fault of each kind.
 * `read` is what `readParameterYaml` made of it.
 */
export function rclFaultsIn(text: string, read: { content: Value; hasNulls: boolean }): ParameterFileFault[] {
  // The parser that knows lines is ten times slower, and most files are sound.
  if (!read.hasNulls && !/[\s[,]\*\w/.test(text) && isSound(read.content, 0)) return [];
  const { document, locate } = parseLoosely(new SourceText('', text));
  const faults = new Map<Kind, ParameterFileFault>();
  const note = (kind: Kind, key: string, place: ParsedNode): void => {
    if (!faults.has(kind)) faults.set(kind, { kind, key, line: locate(place.range).line });
  };

  function visit(map: ParsedNode | null, isInParameters: boolean, isTop: boolean): void {
    for (const { key, value } of isMap(map) ? map.items : []) {
      const name = isScalar(key) ? key.source : '';
      const opensParameters = !isInParameters && name.startsWith('ros__parameters');
      if (opensParameters && isTop) note('no-node', name, key);
      if (isMap(value)) visit(value, isInParameters || opensParameters, false);
      else {
        const kind = faultOf(value, isInParameters, opensParameters);
        if (kind) note(kind, name, key);
      }
    }
  }

  if (document.errors.length === 0) visit(document.contents, false, true);
  return [...faults.values()];
}

function isSound(content: Value, depth: number): boolean {
  return (
    isStruct(content) &&
    Object.entries(content).every(([key, inner]) =>
      key === 'ros__parameters'
        ? depth > 0 && isStruct(inner) && hasPlainLists(inner)
        : isSound(inner, depth + 1),
    )
  );
}

function hasPlainLists(value: Value): boolean {
  if (!Array.isArray(value)) return !isStruct(value) || Object.values(value).every(hasPlainLists);
  return value.every(isScalarValue) && new Set(value.map(kindOf)).size <= 1;
}

function kindOf(value: Value | undefined): string {
  return value instanceof Double ? 'double' : isInteger(value) ? 'integer' : typeof value;
}

function faultOf(
  value: ParsedNode | null,
  isInParameters: boolean,
  opensParameters: boolean,
): Kind | undefined {
  const items = isSeq(value) ? value.items : [];
  if (isAlias(value) || items.some(isAlias)) return 'alias';
  const isEmpty = !value || (isScalar(value) && value.type === 'PLAIN' && value.source === '');
  if (!isInParameters) return opensParameters && isEmpty ? 'no-value' : 'outside';
  if (isEmpty) return 'no-value';
  if (items.filter(isSeq).length > 1) return 'nested-list';
  const types = new Set(items.flatMap(typeOf));
  return types.size > 1 ? 'mixed-list' : undefined;
}

/** None for an item that a substitution or a replacement may change. */
function typeOf(item: ParsedNode): string[] {
  if (!isScalar(item) || /\$\(|<\w+>/.test(item.source)) return [];
  const value = item.type === 'PLAIN' ? yamlScalar(item.source, 'rcl') : item.source;
  return [kindOf(value)];
}
