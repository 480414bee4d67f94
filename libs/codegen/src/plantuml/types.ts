import {
  TYPE_KINDS,
  findType,
  parseFieldType,
  parseTypeName,
  partsOf,
  showTypeName,
  showValue,
  nestedType,
  type Body,
  type Catalog,
  type Entry,
  type NamedType,
} from '@roscatalog/models';
import { plantuml } from '../quote/plantuml.ts';

/** A class diagram. Types that these contain are drawn with their fields if `expand` is set, else by name alone. */
export function drawTypes(
  roots: readonly NamedType[],
  entry: Entry,
  catalog: Catalog,
  { expand }: { expand: boolean },
): string[] {
  const types = new Map<string, NamedType | undefined>(roots.map((type) => [showTypeName(type), type]));
  const links: { from: string; to: string }[] = [];
  for (const [from, type] of types) {
    const fields = (type ? partsOf(type) : []).flatMap(([, body]) => body.fields ?? []);
    for (const to of new Set(fields.flatMap((field) => nestedType(field.type) ?? []))) {
      if (!types.has(to)) types.set(to, expand ? findType(to, entry, catalog) : undefined);
      links.push({ from, to });
    }
  }
  const aliases = new Map([...types.keys()].map((name, index) => [name, `type${index}`]));
  return [
    'hide circle',
    'hide empty members',
    ...[...types].flatMap(([name, type]) => drawClass(name, aliases.get(name) ?? '', type, entry)),
    ...links.map(({ from, to }) => `${aliases.get(from) ?? ''} *-- ${aliases.get(to) ?? ''}`),
  ];
}

function drawClass(name: string, alias: string, type: NamedType | undefined, entry: Entry): string[] {
  const label = plantuml(type?.package === entry.name ? type.name : name);
  if (!type) return [`class "${label}" as ${alias} #FFFFFF`];
  const members = partsOf(type).flatMap(([part, body]) => [
    ...(type.kind === 'msg' ? [] : [`.. ${part} ..`]),
    ...drawMembers(body),
  ]);
  return [
    `class "${label}" as ${alias} <<${TYPE_KINDS[type.kind].noun}>> {`,
    ...members.map((line) => `  ${line}`),
    '}',
  ];
}

function drawMembers({ fields = [], constants = [] }: Body): string[] {
  return [
    ...fields.map(
      ({ name, type, unit }) =>
        `{field} ${plantuml(`${name} : ${shortType(type)}${unit ? ` in ${unit}` : ''}`)}`,
    ),
    ...constants.map(
      ({ name, type, value }) => `{field} {static} ${plantuml(`${name} : ${type} = ${showValue(value)}`)}`,
    ),
  ];
}

function shortType(written: string): string {
  const type = parseFieldType(written);
  const nested = type && parseTypeName(type.base);
  return nested ? nested.name + type.suffix : written;
}
