import { isStruct, type Struct, type Value } from '../value.ts';

/** The keys above `ros__parameters` make up a node's full name. */
export interface Section {
  keys: readonly string[];
  parameters: Struct;
}

export function nodeSectionsOf(content: Value, keys: readonly string[] = []): Section[] {
  return Object.entries(isStruct(content) ? content : {}).flatMap(([key, inner]) =>
    key === 'ros__parameters' && isStruct(inner)
      ? [{ keys, parameters: inner }]
      : nodeSectionsOf(inner, [...keys, key]),
  );
}

/** In a section's name, `*` stands for one step of a node's full name, and `**` for any number. */
export function matchesNode(section: string, fullName: string): boolean {
  const steps = fullName.split('/');
  let reached = new Set([0]);
  for (const pattern of section.split('/')) {
    const from = [...reached];
    reached = new Set(
      pattern === '**'
        ? [...steps.keys(), steps.length].filter((index) => index >= Math.min(...from))
        : from
            .filter((index) => index < steps.length && (pattern === '*' || pattern === steps[index]))
            .map((index) => index + 1),
    );
  }
  return reached.has(steps.length);
}
