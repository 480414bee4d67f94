import { asText, isRecord, startOf, type Path, type Value } from '@roscatalog/models';
import type { SourceText } from '../text/source-text.ts';
import { readYaml } from '../yaml/read-yaml.ts';
import type { Element } from './element.ts';

/** A YAML launch file as the elements that its XML form would have. Undefined if it is not valid YAML. */
export function readYamlElements(source: SourceText): Element | undefined {
  const { model, places, findings } = readYaml(source.text, source.file);
  source.findings.push(...findings);

  function element(name: string, data: unknown, path: Path): Element {
    const at = places.find(path.slice(0, typeof path.at(-1) === 'string' ? -1 : undefined));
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
    const scalars = members.filter(
      ([, inner]) => inner !== null && !Array.isArray(inner) && !isRecord(inner),
    );
    return {
      name,
      attributes: Object.fromEntries(scalars.map(([key, inner]) => [key, asText(inner as Value)])),
      children,
      text: '',
      at: at ?? startOf(source.file),
      value: isRecord(data) ? withoutNulls(data.value) : undefined,
    };
  }

  function actionsIn(items: readonly unknown[], path: Path): Element[] {
    return items.flatMap((item, index) =>
      Object.entries(isRecord(item) ? item : {}).map(([name, data]) =>
        element(name, data, [...path, index, name]),
      ),
    );
  }

  return isRecord(model) ? element('launch', model.launch, ['launch']) : undefined;
}

function withoutNulls(data: unknown): Value | undefined {
  if (Array.isArray(data)) return data.flatMap((item) => withoutNulls(item) ?? []);
  return data === null || isRecord(data) ? undefined : (data as Value | undefined);
}
