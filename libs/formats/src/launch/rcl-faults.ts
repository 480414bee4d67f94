import { Double, isInteger, yamlScalar, type ParameterFileFault } from '@roscatalog/models';
import { isAlias, isMap, isScalar, isSeq, type ParsedNode } from 'yaml';
import { SourceText } from '../text/source-text.ts';
import { parseLoosely } from '../yaml/read-yaml.ts';

type Kind = ParameterFileFault['kind'];

/** What rcl's parser refuses in a parameter file that is valid YAML: the first fault of each kind. */
export function rclFaultsIn(text: string): ParameterFileFault[] {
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

function faultOf(
  value: ParsedNode | null,
  isInParameters: boolean,
  opensParameters: boolean,
): Kind | undefined {
  const items = isSeq(value) ? (value.items as ParsedNode[]) : [];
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
  return [value instanceof Double ? 'double' : isInteger(value) ? 'integer' : typeof value];
}
