import { asText, isRecord, startOf, type Location, type Path, type Value } from '@roscatalog/models';
import { isNode } from 'yaml';
import type { SourceText } from '../text/source-text.ts';
import { parseLoosely } from '../yaml/read-yaml.ts';
import type { Element } from './element.ts';
import { readParameterYaml } from './read-parameter-yaml.ts';

/** A YAML launch file as the elements that its XML form would have. Undefined if it is not valid YAML. */
export function readYamlElements(source: SourceText): Element | undefined {
  const { content: model, findings } = readParameterYaml(source.text, source.file, 'pyyaml');
  source.findings.push(...findings);
  if (!isRecord(model)) return undefined;
  const { document, locate } = parseLoosely(source);

  /** What an alias or a merge key brings stands where that is written. */
  function locationOf(path: Path): Location {
    const node = document.getIn(path, true);
    if (isNode(node) && node.range) return locate(node.range);
    return path.length > 0 ? locationOf(path.slice(0, -1)) : startOf(source.file);
  }

  function element(name: string, data: unknown, path: Path): Element {
    const at = locationOf(path.slice(0, typeof path.at(-1) === 'string' ? -1 : undefined));
    const members = isRecord(data) ? Object.entries(data) : [];
    const children = Array.isArray(data)
      ? actionsIn(data, path)
      : members.flatMap(([key, inner]) =>
          !Array.isArray(inner) || key === 'value'
            ? []
            : key === 'children'
              ? actionsIn(inner, [...path, key])
              : inner.map((item, index) => element(key, item, [...path, key, index])),
        );
    const scalars = members.filter(([, inner]) => !Array.isArray(inner) && !isRecord(inner));
    return {
      name,
      attributes: Object.fromEntries(scalars.map(([key, inner]) => [key, asText(inner as Value)])),
      children,
      text: '',
      at,
      value: isRecord(data) && !isRecord(data.value) ? (data.value as Value | undefined) : undefined,
    };
  }

  function actionsIn(items: readonly unknown[], path: Path): Element[] {
    return items.flatMap((item, index) =>
      Object.entries(isRecord(item) ? item : {}).map(([name, data]) =>
        element(name, data, [...path, index, name]),
      ),
    );
  }

  return element('launch', model.launch, ['launch']);
}
